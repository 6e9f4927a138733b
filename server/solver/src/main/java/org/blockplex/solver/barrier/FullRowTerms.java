package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.program.SparseMatrix;

/** The Schur terms e·eᵀ/m of one-row blocks that touch most of a dense border, summed a batch at a time in dense loops. */
final class FullRowTerms {
    private static final int BATCH = 32;
    private static final int SHORTEST = 12;

    private final int order;
    private final double[][] rows;
    private final double[] inversePivot = new double[BATCH];
    private final double[] multiple = new double[BATCH];
    /** The upper triangle, by columns. */
    private final double[][] sum;

    private int count;

    FullRowTerms(int order) {
        this.order = order;
        rows = new double[BATCH][order];
        sum = new double[order][];
        Arrays.setAll(sum, column -> new double[column + 1]);
    }

    static boolean suits(int touched, int order) {
        return touched >= SHORTEST && 2 * touched > order;
    }

    void add(SparseMatrix coupling, int node, double inverse) {
        Arrays.fill(rows[count], 0);
        coupling.addTo(rows[count], node, 1);
        inversePivot[count++] = inverse;
        if (count == BATCH) {
            sumBatch();
        }
    }

    /** Subtracts all that was added from a full triangle. */
    void flush(SparseMatrix border, double[] schur) {
        sumBatch();
        for (int column = 0; column < order; column++) {
            for (int row = 0; row <= column; row++) {
                schur[border.start[column] + row] -= sum[column][row];
            }
            Arrays.fill(sum[column], 0);
        }
    }

    private void sumBatch() {
        for (int column = 0; column < order; column++) {
            for (int k = 0; k < count; k++) {
                multiple[k] = inversePivot[k] * rows[k][column];
            }
            DenseKernels.addCombination(sum[column], multiple, rows, 0, count, column + 1);
        }
        count = 0;
    }
}
