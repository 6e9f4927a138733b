package org.blockplex.solver.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** A limit that a row cannot pass is dropped, and a row without limits is removed. Neither needs to be undone. */
final class RedundantLimits {
    private RedundantLimits() {}

    /** Given the range of the row's activity, returns whether the row is gone. */
    static boolean apply(Workspace work, int row, double least, double most) {
        double lower = Rounded.atMost(work.rowLower(row), least) ? NEGATIVE_INFINITY : work.rowLower(row);
        double upper = Rounded.atMost(most, work.rowUpper(row)) ? POSITIVE_INFINITY : work.rowUpper(row);
        if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
            work.removeRow(row);
            return true;
        }
        if (!work.isEquation(row) && (lower != work.rowLower(row) || upper != work.rowUpper(row))) {
            work.setBounds(work.firstRow + row, lower, upper);
            work.revisitColumnsOf(row);
        }
        return false;
    }
}
