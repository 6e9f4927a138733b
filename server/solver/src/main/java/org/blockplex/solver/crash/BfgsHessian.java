package org.blockplex.solver.crash;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A positive definite estimate of ∂(A0·x)/∂y, which is minus the Lagrangian's Hessian, by BFGS updates. */
final class BfgsHessian {
    private final DMatrixRMaj matrix;
    private final int size;
    private boolean updated;

    BfgsHessian(int size) {
        this.size = size;
        matrix = CommonOps_DDRM.identity(size);
    }

    boolean isUpdated() {
        return updated;
    }

    /** Makes the estimate agree with one observed change. */
    void update(double[] priceChange, double[] usageChange) {
        double observed = dot(priceChange, usageChange);
        double usageLength = dot(usageChange, usageChange);
        if (!(observed > 1e-8 * Math.sqrt(usageLength * dot(priceChange, priceChange)))) {
            return;
        }
        if (!updated) {
            CommonOps_DDRM.scale(observed / dot(priceChange, priceChange), matrix);
            updated = true;
        }
        DMatrixRMaj predicted = CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(size, 1, priceChange), null);
        double expected = dot(priceChange, predicted.data);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double gained = usageChange[i] * usageChange[j] / observed;
                matrix.add(i, j, gained - predicted.data[i] * predicted.data[j] / expected);
            }
        }
    }

    /** The change of the free prices that would change the usage of their rows by this much. */
    double[] step(double[] wanted, boolean[] free) {
        int[] rows = IntStream.range(0, size).filter(row -> free[row]).toArray();
        DMatrixRMaj part = new DMatrixRMaj(rows.length, rows.length);
        DMatrixRMaj right = new DMatrixRMaj(rows.length, 1);
        DMatrixRMaj solved = new DMatrixRMaj(rows.length, 1);
        for (int i = 0; i < rows.length; i++) {
            right.set(i, wanted[rows[i]]);
            for (int j = 0; j < rows.length; j++) {
                part.set(i, j, matrix.get(rows[i], rows[j]));
            }
        }
        double[] step = new double[size];
        if (rows.length > 0 && CommonOps_DDRM.solveSPD(part, right, solved)) {
            for (int i = 0; i < rows.length; i++) {
                step[rows[i]] = solved.get(i);
            }
        }
        return step;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }
}
