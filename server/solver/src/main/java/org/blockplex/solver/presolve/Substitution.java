package org.blockplex.solver.presolve;

/**
 * Solves a row, held at one limit, for a column whose bounds cannot bind, and puts the result into the other rows and the
 * objective: one step of Gaussian elimination. The column comes back basic, and the row with the dual that makes it so.
 *
 * <pre>
 *   pivot·x + rowEntries·others = limit
 * </pre>
 */
record Substitution(
        int row, int column, byte side, double limit, double pivot, double cost, Line rowEntries, Line columnEntries)
        implements Step {
    /** Eliminates the column of a row's entry. The caller logs the step. */
    static Substitution apply(Workspace work, int row, int pivotEntry, byte side) {
        int column = work.rows.index[pivotEntry];
        double pivot = work.rows.value[pivotEntry];
        double limit = work.bound(work.firstRow + row, side);
        work.matrix.remove(row, pivotEntry);
        Line rowEntries = work.rows.copy(row);
        Line columnEntries = work.columns.copy(column);
        work.removeRow(row);
        work.removeColumn(column);
        for (int down = 0; down < columnEntries.length(); down++) {
            int target = columnEntries.index[down];
            double multiple = columnEntries.value[down] / pivot;
            work.moveToLimits(target, multiple * limit);
            for (int along = 0; along < rowEntries.length(); along++) {
                work.matrix.add(target, rowEntries.index[along], -multiple * rowEntries.value[along]);
            }
        }
        work.subtractFromObjective(work.cost[column] / pivot, rowEntries, limit);
        return new Substitution(row, column, side, limit, pivot, work.cost[column], rowEntries, columnEntries);
    }

    /** Whether no column would come to meet two blocks, as it could if the row or the column links. */
    static boolean keepsBlocks(Workspace work, int row, int column) {
        boolean links = work.linkingColumns.get(column);
        int block = work.rowBlock[row] == 0 && !links ? blockOf(work, column) : 0;
        if (block == 0 && !links) {
            return true;
        }
        for (int entry = work.rows.start[row]; entry < work.rows.end[row]; entry++) {
            if (work.linkingColumns.get(work.rows.index[entry])) {
                continue;
            }
            int other = blockOf(work, work.rows.index[entry]);
            if (links || (other != 0 && other != block)) {
                return false;
            }
        }
        return true;
    }

    private static int blockOf(Workspace work, int column) {
        int start = work.columns.start[column];
        int block = 0;
        int entry = start;
        while (block == 0 && entry < work.columns.end[column]) {
            block = work.rowBlock[work.columns.index[entry++]];
        }
        work.effort.spend(entry - start);
        return block;
    }

    @Override
    public void undo(Postsolution solution) {
        solution.value[column] = (limit - solution.activity(rowEntries)) / pivot;
        solution.makeBasic(column);
        solution.status[solution.firstRow + row] = side;
        solution.reducedCost[solution.firstRow + row] = (cost - solution.price(columnEntries)) / pivot;
    }
}
