package org.blockplex.solver.simplex;

import java.util.Arrays;
import org.blockplex.solver.program.Program;

/** The costs that the simplex method works with, per variable: the program's, unless the dual method has shifted them. */
final class WorkingCosts {
    private final Program program;
    private final double[] cost;

    WorkingCosts(Program program) {
        this.program = program;
        cost = Arrays.copyOf(program.cost, program.variables());
    }

    double of(int variable) {
        return cost[variable];
    }

    void shift(int variable, double change) {
        cost[variable] += change;
    }

    void copyFrom(double[] source) {
        System.arraycopy(source, 0, cost, 0, cost.length);
    }

    void copyTo(double[] target) {
        System.arraycopy(cost, 0, target, 0, cost.length);
    }

    void restore() {
        System.arraycopy(program.cost, 0, cost, 0, program.columns());
        Arrays.fill(cost, program.columns(), cost.length, 0);
    }
}
