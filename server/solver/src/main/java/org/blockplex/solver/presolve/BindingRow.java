package org.blockplex.solver.presolve;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;
import static org.blockplex.solver.program.BasicSolution.BASIC;

/** A row whose dual cannot be zero becomes an equation at the limit that the dual's sign names. */
record BindingRow(int row, byte side) implements Step {
    /** Takes bounds on the row's dual that hold whatever the row's limits are. */
    static void apply(Workspace work, int row, double dualLower, double dualUpper) {
        boolean positive = Rounded.clearlyAbove(dualLower, 0);
        if (work.isEquation(row) || !(positive || Rounded.clearlyAbove(0, dualUpper))) {
            return;
        }
        byte side = positive ? AT_LOWER : AT_UPPER;
        double limit = work.bound(work.firstRow + row, side);
        work.setBounds(work.firstRow + row, limit, limit);
        work.steps.add(new BindingRow(row, side));
    }

    @Override
    public void undo(Postsolution solution) {
        if (solution.status[solution.firstRow + row] != BASIC) {
            solution.status[solution.firstRow + row] = side;
        }
    }
}
