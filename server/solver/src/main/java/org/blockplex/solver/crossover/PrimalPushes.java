package org.blockplex.solver.crossover;

import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * Moves each nonbasic variable that lies between its bounds to the nearer one, or until a basic variable blocks and
 * leaves the basis to it. Its reduced cost is 0, so the objective stays. On block factors this is the paper's pivot.
 */
final class PrimalPushes {
    private static final int NONE = -1;

    private final PushBasis basis;
    private final double[] value;
    private final double[] reducedCost;
    private final double[] lower;
    private final double[] upper;
    private final SparseVector g;

    PrimalPushes(PushBasis basis, InteriorPoint point) {
        this.basis = basis;
        value = point.value;
        reducedCost = point.reducedCost;
        lower = basis.program.program.lower;
        upper = basis.program.program.upper;
        g = new SparseVector(basis.program.rows);
    }

    /** Returns how many variables were pushed. The linking columns go last: until one is basic, a push stays in its block. */
    int run() {
        int pushes = 0;
        for (int k = 0; k < value.length; k++) {
            int variable = (basis.program.linkingColumns + k) % value.length;
            if (value[variable] != target(variable) && !basis.isBasic(variable)) {
                push(variable);
                pushes++;
            }
        }
        return pushes;
    }

    private double target(int variable) {
        boolean preferUpper = upper[variable] - value[variable] < value[variable] - lower[variable];
        byte side = BasicSolution.nonbasicStatus(lower[variable], upper[variable], preferUpper);
        return BasicSolution.nonbasicValue(side, lower[variable], upper[variable]);
    }

    private void push(int variable) {
        basis.tally.meter.checkpointIfDue();
        basis.factors.solveEntering(variable, g);
        basis.tally.meter.operations += 3L * g.count;
        double target = target(variable);
        int sign = target > value[variable] ? 1 : -1;
        double distance = Math.abs(target - value[variable]);
        int position = blockingPosition(sign, distance);
        if (position == NONE) {
            moveBasics(sign * distance);
            value[variable] = target;
            return;
        }
        int leaving = basis.variableAt(position);
        double rate = -sign * g.value[position];
        double step = room(leaving, rate) / Math.abs(rate);
        double bound = reducedCost[leaving] != 0 ? value[leaving] : rate > 0 ? upper[leaving] : lower[leaving];
        moveBasics(sign * step);
        value[variable] += sign * step;
        value[leaving] = bound;
        basis.exchange(position, variable, g, step == 0);
    }

    /** Harris's two passes: the largest pivot among those that block within the longest tolerable step. */
    private int blockingPosition(int sign, double distance) {
        double longest = distance;
        for (int k = 0; k < g.count; k++) {
            double rate = -sign * g.value[g.index[k]];
            double room = room(basis.variableAt(g.index[k]), rate) + Tolerances.PUSH;
            if (Math.abs(rate) > Tolerances.CROSSOVER_PIVOT && room < longest * Math.abs(rate)) {
                longest = room / Math.abs(rate);
            }
        }
        int blocking = NONE;
        double largest = Tolerances.CROSSOVER_PIVOT;
        for (int k = 0; longest < distance && k < g.count; k++) {
            double rate = -sign * g.value[g.index[k]];
            if (Math.abs(rate) > largest && room(basis.variableAt(g.index[k]), rate) <= longest * Math.abs(rate)) {
                largest = Math.abs(rate);
                blocking = g.index[k];
            }
        }
        return blocking;
    }

    /** A variable with a reduced cost must stay at its bound. */
    private double room(int variable, double rate) {
        if (reducedCost[variable] != 0) {
            return 0;
        }
        return rate > 0 ? upper[variable] - value[variable] : value[variable] - lower[variable];
    }

    private void moveBasics(double step) {
        for (int k = 0; step != 0 && k < g.count; k++) {
            int variable = basis.variableAt(g.index[k]);
            if (reducedCost[variable] == 0) {
                double moved = value[variable] - step * g.value[g.index[k]];
                value[variable] =
                        moved < lower[variable] ? lower[variable] : moved > upper[variable] ? upper[variable] : moved;
            }
        }
    }
}
