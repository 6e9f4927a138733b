package org.blockplex.solver.presolve;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;

import org.blockplex.solver.linalg.Lines;
import org.blockplex.solver.program.Tolerances;

/**
 * A row that just reaches one of its limits when all its columns are at a bound fixes them there. It comes back with the
 * smallest dual that gives their reduced costs the right signs; the column that decides this dual becomes basic.
 *
 * @param side the limit that the row just reaches
 */
record ForcingRow(int row, byte side, Line entries) implements Step {
    /** Takes the range of the row's activity. */
    static void apply(Workspace work, int row, double least, double most) {
        if (Rounded.clearlyAbove(least, work.rowUpper(row)) || Rounded.clearlyAbove(work.rowLower(row), most)) {
            throw new NoOptimum();
        }
        if (Rounded.atMost(work.rowUpper(row), least)) {
            force(work, row, AT_UPPER);
        } else if (Rounded.atMost(most, work.rowLower(row))) {
            force(work, row, AT_LOWER);
        }
    }

    private static void force(Workspace work, int row, byte side) {
        Line entries = work.rows.copy(row);
        work.removeRow(row);
        work.steps.add(new ForcingRow(row, side, entries));
        for (int entry = 0; entry < entries.length(); entry++) {
            FixedColumn.apply(work, entries.index[entry], Postsolution.sideTimes(side, -entries.value[entry]));
        }
    }

    @Override
    public void undo(Postsolution solution) {
        double dual = 0;
        int deciding = Lines.NONE;
        for (int entry = 0; entry < entries.length(); entry++) {
            double reducedCost = solution.reducedCost[entries.index[entry]];
            double needed = reducedCost / entries.value[entry];
            if (Math.abs(reducedCost) > Tolerances.ROUNDING && (side == AT_LOWER ? needed > dual : needed < dual)) {
                dual = needed;
                deciding = entries.index[entry];
            }
        }
        if (deciding == Lines.NONE) {
            return;
        }
        for (int entry = 0; entry < entries.length(); entry++) {
            solution.reducedCost[entries.index[entry]] -= dual * entries.value[entry];
        }
        solution.makeBasic(deciding);
        solution.status[solution.firstRow + row] = side;
        solution.reducedCost[solution.firstRow + row] = dual;
    }
}
