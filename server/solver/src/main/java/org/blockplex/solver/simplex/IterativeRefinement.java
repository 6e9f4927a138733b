package org.blockplex.solver.simplex;

import org.apache.commons.numbers.core.Sum;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Magnitudes;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;

/**
 * Solves with the basis to the last digit of a double: the residual is summed in twice that precision, and the solution
 * of the same system for it is added.
 */
final class IterativeRefinement {
    /** A residual is scaled up to this size, since a solve drops small entries as noise. */
    private static final int MAGNIFIED_EXPONENT = 30;

    private static final int MOST_STEPS = 3;
    /** After a step that changes no entry by more than this share, the next would change nothing. */
    private static final double SETTLED = 1e-8;
    /** An entry below this share of the largest correction cannot be told from 0. */
    private static final double ERROR_OF_CORRECTION = 1e-13;

    private final Iterate iterate;
    private final BlockProgram program;
    private final SparseMatrix matrix;

    IterativeRefinement(Iterate iterate) {
        this.iterate = iterate;
        program = iterate.program;
        matrix = program.matrix;
    }

    /** Corrects the basic entries of z, which is by variable, until {@code [A −I]·z = 0}. */
    double[] right(double[] z) {
        double[] basic = new double[program.rows];
        for (int position = 0; position < basic.length; position++) {
            basic[position] = z[iterate.variableAt(position)];
        }
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            settled = correct(basic, rightResidual(z), false);
            for (int position = 0; position < basic.length; position++) {
                z[iterate.variableAt(position)] = basic[position];
            }
        }
        return z;
    }

    /** Corrects y until {@code y·B = c}. */
    double[] left(double[] c, double[] y) {
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            settled = correct(y, leftResidual(c, y), true);
        }
        return y;
    }

    /**
     * The solution of y·B = c, where c is 1 for chosen basic variables above their bounds and −1 for those below. If no
     * nonbasic variable can lower c·(basic values), y proves that there is no feasible point.
     */
    double[] farkasVector(double[] c) {
        return left(c, new double[c.length]);
    }

    private double[] rightResidual(double[] z) {
        Sum[] sums = new Sum[program.rows];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Sum.of(z[program.columns + row]);
        }
        for (int column = 0; column < program.columns; column++) {
            for (int entry = matrix.start[column]; z[column] != 0 && entry < matrix.start[column + 1]; entry++) {
                sums[matrix.index[entry]].addProduct(matrix.value[entry], -z[column]);
            }
        }
        double[] residual = new double[program.rows];
        for (int row = 0; row < sums.length; row++) {
            residual[row] = sums[row].getAsDouble();
        }
        return residual;
    }

    private double[] leftResidual(double[] c, double[] y) {
        double[] residual = new double[c.length];
        for (int position = 0; position < c.length; position++) {
            int variable = iterate.variableAt(position);
            residual[position] = variable < program.columns
                    ? reducedCost(variable, c[position], y)
                    : c[position] + y[variable - program.columns];
        }
        return residual;
    }

    private double reducedCost(int column, double cost, double[] y) {
        Sum sum = Sum.of(cost);
        for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
            double dual = y[matrix.index[entry]];
            if (dual != 0) {
                sum.addProduct(matrix.value[entry], -dual);
            }
        }
        return sum.getAsDouble();
    }

    /** Adds the solution for this residual, and says whether that has settled the vector. */
    private boolean correct(double[] vector, double[] residual, boolean isLeft) {
        double size = Magnitudes.largest(residual);
        if (size < Double.MIN_NORMAL * 0x1p64 || !Double.isFinite(size)) {
            return true;
        }
        double magnification = Math.scalb(1.0, MAGNIFIED_EXPONENT - Math.getExponent(size));
        SparseVector correction = new SparseVector(residual.length);
        for (int k = 0; k < residual.length; k++) {
            correction.appendSignificant(k, magnification * residual[k]);
        }
        if (isLeft) {
            iterate.basis.solveLeft(correction);
        } else {
            iterate.basis.solveRight(correction);
        }
        double largest = Magnitudes.largest(correction.value) / magnification;
        for (int k = 0; k < correction.count; k++) {
            int at = correction.index[k];
            double corrected = vector[at] + correction.value[at] / magnification;
            vector[at] = Math.abs(corrected) <= ERROR_OF_CORRECTION * largest ? 0 : corrected;
        }
        return largest <= SETTLED * Math.min(1, Magnitudes.largest(vector));
    }
}
