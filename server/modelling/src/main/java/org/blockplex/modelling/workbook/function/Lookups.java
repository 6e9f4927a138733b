package org.blockplex.modelling.workbook.function;

import java.util.List;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Value;

/** Lookups. The key and the line that is searched must be constants; what is found may be a decision cell. */
final class Lookups {
    static final List<Definition> ALL = List.of(
            new Definition("INDEX", "avvv", Lookups::index),
            new Definition("MATCH", "vav", call -> Scalar.of(match(call) + 1.0)),
            new Definition("XMATCH", "vavv", call -> Scalar.of(extendedMatch(call, 2) + 1.0)),
            new Definition("VLOOKUP", "vavv", call -> inTable(call, false)),
            new Definition("HLOOKUP", "vavv", call -> inTable(call, true)),
            new Definition("LOOKUP", "vaa", Lookups::lookup),
            new Definition("XLOOKUP", "vaabvv", Lookups::extendedLookup));

    private Lookups() {}

    private static Value index(Arguments call) {
        Region table = call.value(0) instanceof Reference reference
                ? area(reference, call.integer(3, 1), call)
                : call.region(0);
        boolean alongRow = call.size() == 2 && table.rows() == 1;
        int row = alongRow ? 0 : call.integer(1);
        int column = call.integer(alongRow ? 1 : 2);
        Region rows = row == 0 ? table : table.line(true, row - 1L);
        return (column == 0 ? rows : rows.line(false, column - 1L)).value();
    }

    private static Region area(Reference reference, int number, Arguments call) {
        if (number < 1 || number > reference.areas().size()) {
            throw Fault.REF.raise();
        }
        return new Region.OfCells(reference.areas().get(number - 1), call.context());
    }

    private static long match(Arguments call) {
        Search search = new Search(call, call.region(1));
        int direction = call.size() < 3 ? 1 : Integer.signum(call.integer(2));
        return direction == 0 ? search.matching() : search.sorted(direction);
    }

    private static Value inTable(Arguments call, boolean keysInRow) {
        Region table = call.region(1);
        Search search = new Search(call, table.line(keysInRow, 0));
        long found = call.size() < 4 || call.truth(3) ? search.sorted(1) : search.matching();
        return table.line(!keysInRow, found)
                .line(keysInRow, call.integer(2) - 1L)
                .value();
    }

    private static Value lookup(Arguments call) {
        Region table = call.region(1);
        boolean keysInRow = table.columns() > table.rows();
        long found = new Search(call, table.line(keysInRow, 0)).sorted(1);
        Region results = call.size() > 2
                ? call.region(2)
                : table.line(keysInRow, (keysInRow ? table.rows() : table.columns()) - 1L);
        return results.line(results.columns() == 1, found).value();
    }

    private static Value extendedLookup(Arguments call) {
        try {
            return call.region(2)
                    .line(call.region(1).columns() == 1, extendedMatch(call, 4))
                    .value();
        } catch (Fault.Raised raised) {
            Value otherwise = raised.fault().isNotAvailable() ? call.value(3) : Blank.BLANK;
            return otherwise == Blank.BLANK ? raised.fault() : otherwise;
        }
    }

    /** @param modes the argument that says how to match; the next says in which order to search */
    private static long extendedMatch(Arguments call, int modes) {
        Search search = new Search(call, call.region(1));
        int mode = call.integer(modes, 0);
        if (call.integer(modes + 1, 1) != 1 || mode < -1 || mode > 2) {
            throw Fault.uncomputed("this mode of " + call.function()).raise();
        }
        return mode == 0 ? search.exact() : mode == 2 ? search.matching() : search.nearest(mode);
    }
}
