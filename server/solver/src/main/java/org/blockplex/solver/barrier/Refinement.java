package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Ranges;
import org.blockplex.solver.program.SparseMatrix;

/**
 * Mends the error in A·dx = ry that an ill-conditioned factor leaves in a step, by conjugate gradients on A·Θ·Aᵀ with that
 * factor as the preconditioner. A solve with rx = 0 gives dx = Θ·Aᵀ·dy beside dy, so A·dx is the product that is needed.
 */
final class Refinement {
    private static final int MOST_ROUNDS = 6;

    /** The largest error that the last step was left with. */
    double error;

    private final SparseMatrix byRows;
    private final NewtonSystem system;
    private final Ranges rows;
    private final Meter meter;
    private final double[] residual;
    private final double[] product;

    Refinement(SparseMatrix byRows, NewtonSystem system, Ranges rows, Meter meter) {
        this.byRows = byRows;
        this.system = system;
        this.rows = rows;
        this.meter = meter;
        residual = new double[byRows.columns];
        product = new double[byRows.columns];
    }

    /** Corrects dx and dy while the error is above what is allowed, and says whether it changed them. */
    boolean improve(double[] dx, double[] dy, double[] ry, double allowed) {
        multiply(dx);
        System.arraycopy(ry, 0, residual, 0, ry.length);
        DenseKernels.addMultiple(residual, -1, product, ry.length);
        error = DenseKernels.largest(residual, ry.length);
        double before = error;
        if (error > allowed) {
            iterate(dx, dy, allowed);
        }
        return error < before;
    }

    /** The error need not fall at every round, so the step takes over only the improvements. */
    private void iterate(double[] dx, double[] dy, double allowed) {
        double[] sumX = dx.clone();
        double[] sumY = dy.clone();
        double[] searchX = new double[dx.length];
        double[] searchY = new double[dy.length];
        double[] solvedX = new double[dx.length];
        double[] solvedY = new double[dy.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < 2 && error > allowed; round++) {
            Arrays.fill(solvedX, 0);
            system.solve(solvedX, residual, solvedY);
            double energy = DenseKernels.dot(residual, solvedY, dy.length);
            DenseKernels.scale(searchX, energy / previous, dx.length);
            DenseKernels.scale(searchY, energy / previous, dy.length);
            DenseKernels.addMultiple(searchX, 1, solvedX, dx.length);
            DenseKernels.addMultiple(searchY, 1, solvedY, dy.length);
            previous = energy;
            multiply(searchX);
            double length = energy / DenseKernels.dot(searchY, product, dy.length);
            DenseKernels.addMultiple(sumX, length, searchX, dx.length);
            DenseKernels.addMultiple(sumY, length, searchY, dy.length);
            DenseKernels.addMultiple(residual, -length, product, dy.length);
            double now = DenseKernels.largest(residual, dy.length);
            idle = now < error / 2 ? 0 : idle + 1;
            if (now < error) {
                error = now;
                System.arraycopy(sumX, 0, dx, 0, dx.length);
                System.arraycopy(sumY, 0, dy, 0, dy.length);
            }
            meter.countStreamed(2L * (dx.length + dy.length));
        }
    }

    private void multiply(double[] x) {
        rows.each((from, to, range, worker) -> {
            for (int row = from; row < to; row++) {
                product[row] = byRows.dot(row, x);
            }
        });
        meter.countStreamed(byRows.nonzeros());
    }
}
