package org.blockplex.solver.crossover;

import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Moves each basic variable's reduced cost to 0, or until a nonbasic one's would change its sign and that variable takes
 * its place. The duals move along the basic variable's row of B⁻¹. It is at a bound, so no value changes.
 */
final class DualPushes {
    private static final int NONE = -1;

    private final PushBasis basis;
    private final BlockProgram program;
    private final double[] value;
    private final double[] reducedCost;
    private final SparseVector rho;
    private final SparseVector alpha;
    private final SparseVector g;
    private @Nullable SparseMatrix byRows;

    DualPushes(PushBasis basis, InteriorPoint point) {
        this.basis = basis;
        program = basis.program;
        value = point.value;
        reducedCost = point.reducedCost;
        rho = new SparseVector(program.rows);
        alpha = new SparseVector(program.variables());
        g = new SparseVector(program.rows);
    }

    /** Pushes the basic variables of the blocks from this one on, where 0 is the linking part; returns how many. */
    int run(int firstBlock) {
        int pushes = 0;
        for (int variable = reducedCost.length - 1; variable >= 0; variable--) {
            if (reducedCost[variable] != 0 && basis.isBasic(variable) && program.blockOf(variable) >= firstBlock) {
                push(variable);
                pushes++;
            }
        }
        return pushes;
    }

    /** The reduced costs change by −step·α, where α is the tableau's row and has 1 for the variable itself. */
    private void push(int variable) {
        basis.tally.meter.checkpointIfDue();
        int position = basis.positionOf(variable);
        computeRow(position);
        int sign = reducedCost[variable] > 0 ? 1 : -1;
        double distance = Math.abs(reducedCost[variable]);
        int entering = blockingVariable(sign, distance);
        if (entering == NONE) {
            moveReducedCosts(sign * distance);
            reducedCost[variable] = 0;
            return;
        }
        double pivot = alpha.value[entering];
        if (!(Math.abs(basis.factors.solvePivot(entering, position, g) - pivot)
                < Math.sqrt(Tolerances.DRIFT) * Math.abs(pivot))) {
            // The row and the column disagree about the pivot, so this push is left to the simplex method.
            basis.rebuild();
            return;
        }
        double step = reducedCost[entering] / pivot;
        moveReducedCosts(step);
        reducedCost[variable] -= step;
        reducedCost[entering] = 0;
        basis.exchange(position, entering, g, true);
    }

    private void computeRow(int position) {
        if (byRows == null) {
            byRows = program.matrix.transpose();
        }
        rho.setUnit(position, 1);
        basis.factors.solveLeft(rho);
        alpha.clear();
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            alpha.append(program.columns + row, -rho.value[row]);
            for (int entry = byRows.start[row], end = byRows.start[row + 1]; entry < end; entry++) {
                alpha.add(byRows.index[entry], rho.value[row] * byRows.value[entry]);
            }
            basis.tally.meter.operations += byRows.length(row);
        }
        basis.tally.meter.operations += 3L * alpha.count;
    }

    /** Harris's two passes, as in {@link PrimalPushes}. */
    private int blockingVariable(int sign, double distance) {
        double longest = distance;
        for (int k = 0; k < alpha.count; k++) {
            int j = alpha.index[k];
            double rate = -sign * alpha.value[j];
            if (Math.abs(rate) > Tolerances.CROSSOVER_PIVOT
                    && room(j, rate) + Tolerances.PUSH < longest * Math.abs(rate)
                    && !basis.isBasic(j)) {
                longest = (room(j, rate) + Tolerances.PUSH) / Math.abs(rate);
            }
        }
        int blocking = NONE;
        double largest = Tolerances.CROSSOVER_PIVOT;
        for (int k = 0; longest < distance && k < alpha.count; k++) {
            int j = alpha.index[k];
            double rate = -sign * alpha.value[j];
            if (Math.abs(rate) > largest && room(j, rate) <= longest * Math.abs(rate) && !basis.isBasic(j)) {
                largest = Math.abs(rate);
                blocking = j;
            }
        }
        return blocking;
    }

    /** A reduced cost may be positive only at a lower bound, and negative only at an upper one. */
    private double room(int variable, double rate) {
        double bound = rate > 0 ? program.program.lower[variable] : program.program.upper[variable];
        return value[variable] == bound ? Double.POSITIVE_INFINITY : Math.abs(reducedCost[variable]);
    }

    private void moveReducedCosts(double step) {
        for (int k = 0; step != 0 && k < alpha.count; k++) {
            int j = alpha.index[k];
            if (!basis.isBasic(j)) {
                double moved = reducedCost[j] - step * alpha.value[j];
                double bound = moved > 0 ? program.program.lower[j] : program.program.upper[j];
                reducedCost[j] = value[j] == bound ? moved : 0;
            }
        }
    }
}
