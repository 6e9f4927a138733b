package org.blockplex.solver.exact;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;
import static org.blockplex.solver.program.BasicSolution.BASIC;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.basis.Update;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The bounded primal simplex method in fractions, which needs no tolerance. Phase 1 minimises the sum of infeasibilities.
 * It prices by Dantzig's rule, and by Bland's while it stalls, so it cannot cycle.
 */
final class ExactSimplex {
    private static final int NONE = -1;
    private static final int STALL_LENGTH = 200;

    /** A move's length, and the position that blocks it at which bound; {@link #NONE} if the entering variable's own does. */
    private record Block(BigFraction distance, int position, boolean atUpper) {}

    /** After "unbounded": the ray, by variable. */
    BigFraction[] ray = new BigFraction[0];

    private final ExactIterate iterate;
    private final int[] variableAt;
    private final Arithmetic arithmetic;
    private final Tally tally;
    private final Observer observer;
    private int stalledPivots;

    ExactSimplex(ExactIterate iterate, Arithmetic arithmetic, Tally tally, Observer observer) {
        this.iterate = iterate;
        this.arithmetic = arithmetic;
        this.tally = tally;
        this.observer = observer;
        variableAt = iterate.basis.variableAt;
    }

    /** Phase 1. If it fails, the duals are a Farkas vector. */
    boolean findFeasiblePoint() {
        for (int variable : variableAt) {
            iterate.setCost(variable, BigFraction.of(iterate.brokenSide(variable)));
        }
        while (Arrays.stream(variableAt).anyMatch(variable -> !Arithmetic.isZero(iterate.cost[variable]))) {
            iterate.priceOut();
            int entering = chooseEntering();
            if (entering == NONE) {
                return false;
            }
            move(entering, true);
        }
        return true;
    }

    /** Phase 2; false if there is a {@link #ray}. */
    boolean findOptimum() {
        for (int variable = 0; variable < iterate.cost.length; variable++) {
            iterate.setCost(variable, iterate.program.cost[variable]);
        }
        while (true) {
            iterate.priceOut();
            int entering = chooseEntering();
            if (entering == NONE) {
                return true;
            }
            if (!move(entering, false)) {
                return false;
            }
        }
    }

    private int chooseEntering() {
        arithmetic.spend(iterate.cost.length);
        int best = NONE;
        double steepest = -1;
        for (int variable = 0; variable < iterate.cost.length; variable++) {
            if (iterate.improves(variable)) {
                if (stalledPivots >= STALL_LENGTH) {
                    return variable;
                }
                arithmetic.spend(20);
                double slope = Math.abs(iterate.reducedCost[variable].doubleValue());
                if (slope > steepest) {
                    steepest = slope;
                    best = variable;
                }
            }
        }
        return best;
    }

    /** False if nothing blocks. */
    private boolean move(int entering, boolean phase1) {
        int sign = -iterate.reducedCost[entering].signum();
        BigFraction[] column = iterate.solveEntering(entering);
        ExactLine g = ExactLine.nonzerosOf(column);
        Block block = ratioTest(entering, sign, g, phase1);
        if (block == null) {
            setRay(entering, sign, g);
            return false;
        }
        iterate.move(entering, block.distance.multiply(sign), g);
        for (int k = 0; phase1 && k < g.index.length; k++) {
            int variable = variableAt[g.index[k]];
            iterate.setCost(variable, BigFraction.of(iterate.brokenSide(variable)));
        }
        boolean degenerate = Arithmetic.isZero(block.distance);
        stalledPivots = degenerate ? stalledPivots + 1 : 0;
        if (block.position == NONE) {
            iterate.status[entering] = block.atUpper ? AT_UPPER : AT_LOWER;
            tally.boundFlips++;
        } else {
            observer.beforePivot();
            iterate.status[variableAt[block.position]] = block.atUpper ? AT_UPPER : AT_LOWER;
            iterate.status[entering] = BASIC;
            iterate.basis.replace(block.position, entering, column);
            tally.countPivot(iterate.program.given.blockOf(entering), Update.WHOLE, degenerate);
        }
        return true;
    }

    /** An infeasible variable blocks where it becomes feasible, and not at all while it gets worse. */
    private @Nullable Block ratioTest(int entering, int sign, ExactLine g, boolean phase1) {
        BigFraction own = iterate.bound(entering, sign > 0);
        Block first = own == null
                ? null
                : new Block(own.subtract(iterate.value[entering]).abs(), NONE, sign > 0);
        for (int k = 0; k < g.index.length; k++) {
            int variable = variableAt[g.index[k]];
            int direction = -sign * g.value[k].signum();
            int broken = phase1 ? iterate.cost[variable].signum() : 0;
            boolean upper = (broken == 0 ? direction : broken) > 0;
            BigFraction bound = iterate.bound(variable, upper);
            if (bound != null && broken != direction) {
                BigFraction distance = arithmetic
                        .quotient(bound.subtract(iterate.value[variable]), g.value[k])
                        .abs();
                if (first == null || precedes(distance, variable, first)) {
                    first = new Block(distance, g.index[k], upper);
                }
            }
        }
        return first;
    }

    private boolean precedes(BigFraction distance, int variable, Block other) {
        int order = distance.subtract(other.distance).signum();
        return order < 0 || (order == 0 && other.position != NONE && variable < variableAt[other.position]);
    }

    private void setRay(int entering, int sign, ExactLine g) {
        ray = Arithmetic.zeros(iterate.cost.length);
        ray[entering] = BigFraction.of(sign);
        for (int k = 0; k < g.index.length; k++) {
            ray[variableAt[g.index[k]]] = g.value[k].multiply(-sign);
        }
    }
}
