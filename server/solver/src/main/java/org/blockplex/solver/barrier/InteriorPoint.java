package org.blockplex.solver.barrier;

import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;

/**
 * A nearly optimal point of a program, made complementary: each variable is at a bound, or has a reduced cost of 0.
 * The equations hold only as well as the barrier method converged. All is per variable.
 */
public final class InteriorPoint {
    public final double[] value;
    public final double[] reducedCost;
    /** Θ: how much further the variable was from its bounds than its reduced cost from 0. Above 1, it is between them. */
    public final double[] weight;

    InteriorPoint(StandardForm form, PrimalDualPoint point, double[] theta) {
        BlockProgram program = form.program;
        Program given = program.program;
        value = given.lower.clone();
        reducedCost = new double[value.length];
        weight = new double[value.length];
        for (int row = 0; row < program.rows; row++) {
            reducedCost[program.columns + row] = form.dualUnit * point.y[row];
        }
        for (int column = 0; column < program.columns; column++) {
            if (program.isFixed(column)) {
                reducedCost[column] = given.cost[column] - form.dualUnit * program.matrix.dot(column, point.y);
            }
        }
        for (int column = 0; column < form.columns; column++) {
            round(form, point, column, theta[column]);
        }
    }

    private void round(StandardForm form, PrimalDualPoint point, int column, double theta) {
        int variable = form.variable[column];
        double lower = form.program.program.lower[variable];
        double upper = form.program.program.upper[variable];
        weight[variable] = theta;
        if (theta > 1 || column >= form.bounded) {
            value[variable] =
                    Math.min(Math.max(form.origin[column] + form.unit[column] * point.x[column], lower), upper);
            reducedCost[variable] = 0;
            return;
        }
        double z = point.z[column];
        double v = column < form.upper.length ? point.v[column] : 0;
        boolean atFarEnd = v > 0 && v / point.w[column] > z / point.x[column];
        boolean atUpper = atFarEnd == form.unit[column] > 0;
        double size = form.dualUnit * Math.max(0, (atFarEnd ? -1 : 1) * (z - v));
        value[variable] = atUpper ? upper : lower;
        reducedCost[variable] = atUpper ? -size : size;
    }
}
