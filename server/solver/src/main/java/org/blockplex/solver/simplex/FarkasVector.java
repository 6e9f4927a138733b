package org.blockplex.solver.simplex;

import java.util.Arrays;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseVector;

/**
 * The solution y of y·B = c, where c is 1 for chosen basic variables above their bounds and −1 for those below. If no
 * nonbasic variable can lower c·(basic values), y proves that there is no feasible point.
 */
final class FarkasVector {
    /** Lifts a residual above the size at which a solve drops entries as noise. */
    private static final double MAGNIFICATION = 0x1p30;

    private FarkasVector() {}

    /** A proof needs even the small entries of y to be accurate, so y gets one step of iterative refinement. */
    static double[] of(Iterate iterate, double[] c) {
        double[] y = new double[c.length];
        addCorrection(iterate, c, 1, y);
        addCorrection(iterate, c, MAGNIFICATION, y);
        return y;
    }

    private static void addCorrection(Iterate iterate, double[] c, double magnification, double[] y) {
        BlockProgram program = iterate.program;
        SparseVector residual = new SparseVector(c.length);
        for (int position = 0; position < c.length; position++) {
            int variable = iterate.variableAt(position);
            double product =
                    variable < program.columns ? program.matrix.dot(variable, y) : -y[variable - program.columns];
            residual.appendSignificant(position, magnification * (c[position] - product));
        }
        iterate.basis.solveLeft(residual);
        Arrays.setAll(y, row -> y[row] + residual.value[row] / magnification);
    }
}
