package org.blockplex.solver.barrier;

import org.blockplex.solver.program.SparseMatrix;

/**
 * Computes A·Θ·Aᵀ = Σ θ·a·aᵀ over the eliminated columns a, one column of its upper triangle at a time. A is held by rows
 * and by sorted columns, both in the factors' numbers, and each entry of a row knows the entries above it in its column.
 */
final class OuterProducts {
    /** Per number: its first entry by rows; and last their count. */
    final int[] start;

    private final int[] column;
    private final double[] value;
    /** Per entry by rows: the entries by columns from here up to {@link #self} lie above it. */
    private final int[] top;

    private final int[] self;
    private final int[] rowByColumns;
    private final double[] valueByColumns;

    OuterProducts(NormalGraph normal, int[] nodes) {
        int room = normal.matrix.nonzeros();
        start = new int[nodes.length + 1];
        column = new int[room];
        value = new double[room];
        top = new int[room];
        self = new int[room];
        rowByColumns = new int[room];
        valueByColumns = new double[room];
        int[] next = normal.matrix.start.clone();
        for (int k = 0; k < nodes.length; k++) {
            start[k + 1] = nodes[k] < normal.matrix.rows ? copyRow(normal, nodes[k], k, next) : start[k];
        }
    }

    /** Adds the entries above the diagonal of column k to a dense vector, and returns the diagonal. */
    double addColumn(int k, double[] theta, double[] sum) {
        double diagonal = 0;
        for (int entry = start[k], end = start[k + 1]; entry < end; entry++) {
            double multiple = theta[column[entry]] * value[entry];
            diagonal += multiple * value[entry];
            int above = top[entry];
            int stop = self[entry];
            if (stop - above == 1) {
                sum[rowByColumns[above]] += multiple * valueByColumns[above];
                continue;
            }
            for (; above < stop; above++) {
                sum[rowByColumns[above]] += multiple * valueByColumns[above];
            }
        }
        return diagonal;
    }

    private int copyRow(NormalGraph normal, int row, int k, int[] next) {
        SparseMatrix byRows = normal.byRows;
        int to = start[k];
        for (int entry = byRows.start[row], end = byRows.start[row + 1]; entry < end; entry++) {
            int j = byRows.index[entry];
            if (normal.placeInKept[j] < 0) {
                int place = next[j]++;
                rowByColumns[place] = k;
                valueByColumns[place] = byRows.value[entry];
                column[to] = j;
                value[to] = byRows.value[entry];
                top[to] = normal.matrix.start[j];
                self[to++] = place;
            }
        }
        return to;
    }
}
