package org.blockplex.solver.simplex;

import static org.blockplex.solver.program.BasicSolution.BASIC;
import static org.blockplex.solver.program.BasicSolution.FREE;

import org.blockplex.solver.program.BlockProgram;

/** d = c − y·[A −I] for the dual method, which keeps each on the side that its variable's bound asks for. */
final class ReducedCosts {
    /** Per variable; not kept up for fixed ones. */
    final double[] value;

    private final Iterate iterate;
    private final BlockProgram program;
    private final WorkingCosts costs;

    ReducedCosts(Iterate iterate, WorkingCosts costs) {
        this.costs = costs;
        this.iterate = iterate;
        program = iterate.program;
        value = new double[program.variables()];
    }

    void compute() {
        double[] y = iterate.computeDuals();
        for (int column = 0; column < program.columns; column++) {
            boolean basic = iterate.status(column) == BASIC;
            value[column] = basic ? 0 : iterate.cost(column) - program.matrix.dot(column, y);
        }
        for (int row = 0; row < program.rows; row++) {
            int logical = program.columns + row;
            value[logical] = iterate.status(logical) == BASIC ? 0 : iterate.cost(logical) + y[row];
        }
        iterate.tally.meter.operations += program.matrix.nonzeros();
    }

    /** The most by which a reduced cost is wrong where no flip can mend it. */
    double worstError() {
        double worst = 0;
        for (int variable = 0; variable < value.length; variable++) {
            double error = error(variable);
            worst = error > worst && !iterate.isBoxed(variable) ? error : worst;
        }
        return worst;
    }

    void shiftTo(int variable, double reducedCost) {
        costs.shift(variable, reducedCost - value[variable]);
        value[variable] = reducedCost;
    }

    /** d −= step·α. */
    void update(PivotRow row, double step) {
        for (int k = 0; step != 0 && k < row.count; k++) {
            value[row.variable[k]] -= step * row.alpha[k];
        }
    }

    /** By how much a reduced cost has the wrong sign. */
    double error(int variable) {
        return iterate.status(variable) == FREE
                ? Math.abs(value[variable])
                : -iterate.direction(variable) * value[variable];
    }
}
