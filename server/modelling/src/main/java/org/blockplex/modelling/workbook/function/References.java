package org.blockplex.modelling.workbook.function;

import java.util.List;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Formula;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Value;

/** Functions that make references, and those that ask where a reference is. */
final class References {
    static final List<Definition> ALL = List.of(
            new Definition("OFFSET", "r*v", References::offset),
            new Definition("INDIRECT", "vv", References::indirect),
            new Definition("ANCHORARRAY", "r", References::spilled),
            new Definition("SINGLE", "r", call -> call.context().operand(call.value(0), false)),
            new Definition("ROW", "r", call -> numbers(call, true)),
            new Definition("COLUMN", "r", call -> numbers(call, false)),
            new Definition("ROWS", "a", call -> Scalar.of(call.region(0).rows())),
            new Definition("COLUMNS", "a", call -> Scalar.of(call.region(0).columns())));

    private References() {}

    private static Value offset(Arguments call) {
        Area base = call.area(0);
        long top = (long) base.top() + call.integer(1);
        long left = (long) base.left() + call.integer(2);
        int height = call.integer(3, base.rows());
        int width = call.integer(4, base.columns());
        if (height == 0 || width == 0) {
            return Fault.REF;
        }
        // A negative height or width reaches up or to the left.
        return new Reference(Area.between(
                cell(base.sheet(), top, left),
                cell(base.sheet(), top + height - Integer.signum(height), left + width - Integer.signum(width))));
    }

    private static Address cell(int sheet, long row, long column) {
        if (row < 0 || row >= Address.ROWS || column < 0 || column >= Address.COLUMNS) {
            throw Fault.REF.raise();
        }
        return new Address(sheet, (int) row, (int) column);
    }

    private static Value indirect(Arguments call) {
        String text = Coercion.text(call.constant(0));
        return call.size() < 2 || call.truth(1)
                ? call.context().referenceNamed(text)
                : Fault.uncomputed("INDIRECT in R1C1 style");
    }

    /** What Excel shows as {@code B4#}: the cells that the formula in B4 fills. */
    private static Value spilled(Arguments call) {
        Cell anchor = call.context().workbook().cell(call.area(0).first());
        Formula formula = anchor == null ? null : anchor.formula();
        Area array = formula == null ? null : formula.array();
        return array == null ? Fault.REF : new Reference(array);
    }

    private static Value numbers(Arguments call, boolean ofRows) {
        Area area = call.size() == 0 ? call.context().caller() : call.area(0);
        Area taken = call.asArray() ? area : Area.of(area.first());
        return ofRows
                ? Grid.dense(taken.rows(), 1, call.budget(), (row, column) -> Scalar.of(taken.top() + row + 1))
                : Grid.dense(1, taken.columns(), call.budget(), (row, column) -> Scalar.of(taken.left() + column + 1));
    }
}
