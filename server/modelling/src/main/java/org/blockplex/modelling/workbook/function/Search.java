package org.blockplex.modelling.workbook.function;

import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/** Finds a constant key in one row or one column. A search that finds nothing raises #N/A. */
final class Search {
    private final Grid list;
    private final Scalar key;
    private final KeyIndex index;
    private final Budget budget;

    /** The key is the call's first argument. */
    Search(Arguments call, Region region) {
        key = call.constant(0);
        list = region.read();
        budget = call.budget();
        index = KeyIndex.of(list, budget);
        index.requireComparable(key, call);
        if (!list.isVector() || key == Blank.BLANK) {
            throw Fault.NA.raise();
        }
    }

    /** The first position of the key itself. */
    long exact() {
        for (long position : index.candidates(key)) {
            if (Coercion.sameKind(list.at(position), key) && Coercion.compare(list.at(position), key) == 0) {
                return position;
            }
        }
        throw Fault.NA.raise();
    }

    /** The first position that the key matches, with its wildcards if it has any. */
    long matching() {
        if (!Wildcards.occurIn(key)) {
            return exact();
        }
        Wildcards pattern = new Wildcards(Coercion.text(key));
        for (int entry = 0; entry < list.entries(); entry++) {
            budget.spend(1);
            if (list.value(entry) instanceof Text text && pattern.matches(text.text(), budget)) {
                return list.position(entry);
            }
        }
        throw Fault.NA.raise();
    }

    /**
     * The last position whose value is not past the key, by bisection. As in Excel, values of another kind are passed over.
     *
     * @param direction 1 for a rising list, -1 for a falling one
     */
    long sorted(int direction) {
        int found = -1;
        for (int low = 0, high = list.entries() - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            int probe = middle;
            for (; probe <= high && !Coercion.sameKind(list.value(probe), key); probe++) {
                budget.spend(1);
            }
            if (probe <= high && direction * Coercion.compare(list.value(probe), key) <= 0) {
                found = probe;
                low = probe + 1;
            } else {
                high = middle - 1;
            }
        }
        return positionOf(found);
    }

    /**
     * The first position of the key or else of its nearest neighbour, in a list of any order.
     *
     * @param direction 1 for the next larger value, -1 for the next smaller
     */
    long nearest(int direction) {
        budget.spend(list.entries());
        int found = -1;
        for (int entry = 0; entry < list.entries(); entry++) {
            Scalar value = list.value(entry);
            if (Coercion.sameKind(value, key)
                    && direction * Coercion.compare(value, key) >= 0
                    && (found < 0 || direction * Coercion.compare(value, list.value(found)) < 0)) {
                found = entry;
            }
        }
        return positionOf(found);
    }

    private long positionOf(int entry) {
        if (list.restCount() > 0 && Coercion.sameKind(list.rest(), key)) {
            throw Fault.uncomputed("an inexact lookup in an array computed from blank cells")
                    .raise();
        } else if (entry < 0) {
            throw Fault.NA.raise();
        }
        return list.position(entry);
    }
}
