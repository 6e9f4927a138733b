package org.blockplex.solver.simplex;

import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * The bounded primal simplex method. Phase 1 minimises the sum of infeasibilities, from any basis. A pivot costs what one
 * block's pricing and the nonzeros of g cost, and nothing in it runs over all rows or columns.
 *
 * <p>Once it stalls, it widens each bound that would block a step of zero. The objective then falls at every pivot, so
 * no basis can return. The bounds are restored before a verdict.
 */
final class PrimalSimplex {
    private static final int STALL_LENGTH = 30;
    private static final int MOST_ROUNDS = 12;

    /** The Farkas vector over the rows, or the ray over the columns. */
    double[] certificate = new double[0];

    private final Iterate.Moves moves;
    private final Iterate iterate;
    private final BasicValues basics;
    private final Observer observer;
    private final BlockPricing pricing;
    private final PrimalRatioTest ratioTest;
    private final SparseVector g;
    /** The present phase's cost of each basic variable. */
    private final double[] costAt;

    private boolean phase1;
    private boolean boundsAreWidened;
    private boolean takesSmallPivots;
    private int stalledPivots;
    private double wideningScale = 1;
    private long movesLeft;

    PrimalSimplex(Iterate.Moves moves, Observer observer) {
        this.moves = moves;
        iterate = moves.iterate;
        this.observer = observer;
        basics = iterate.basics;
        pricing = new BlockPricing(iterate);
        ratioTest = new PrimalRatioTest(iterate);
        g = new SparseVector(iterate.program.rows);
        costAt = new double[iterate.program.rows];
        movesLeft = Simplex.iterationLimit(iterate.program);
    }

    Outcome run() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boundsAreWidened = false;
            stalledPivots = 0;
            Outcome outcome = pivotToTheEnd();
            if (!boundsAreWidened) {
                return outcome;
            }
            moves.restoreBounds();
            moves.computeValues();
            // What is infeasible within wider bounds is infeasible.
            if (outcome == Outcome.INFEASIBLE) {
                return outcome;
            }
            wideningScale /= 4;
        }
        return Outcome.STUCK;
    }

    private Outcome pivotToTheEnd() {
        refresh();
        while (movesLeft-- > 0) {
            iterate.tally.meter.checkpoint();
            if (iterate.needsRefresh()) {
                refresh();
            } else if (phase1 && basics.infeasibleCount() == 0) {
                enterPhase();
            }
            int entering = pricing.choose(phase1);
            if (entering != BlockPricing.NONE) {
                if (!tryToMove(entering)) {
                    return Outcome.UNBOUNDED;
                }
            } else if (!iterate.isFresh()) {
                refresh();
            } else if (!pricing.rejected.isEmpty() && !takesSmallPivots) {
                pricing.rejected.clear();
                takesSmallPivots = true;
            } else if (phase1) {
                certificate = new IterativeRefinement(iterate).farkasVector(costAt);
                return Outcome.INFEASIBLE;
            } else {
                return Outcome.OPTIMAL;
            }
        }
        return Outcome.STUCK;
    }

    private void refresh() {
        moves.rebuild();
        moves.computeValues();
        enterPhase();
    }

    private void enterPhase() {
        phase1 = basics.infeasibleCount() > 0;
        for (int position = 0; position < costAt.length; position++) {
            costAt[position] =
                    phase1 ? Math.signum(basics.excess(position)) : iterate.cost(iterate.variableAt(position));
        }
        iterate.basis.setCosts(costAt);
        observer.entered(phase1 ? PhaseName.PRIMAL_PHASE_1 : PhaseName.PRIMAL_PHASE_2);
    }

    /** Moves the variable, or finds a reason not to; false if it can move for ever. */
    private boolean tryToMove(int entering) {
        iterate.basis.solveEntering(entering, g);
        int sign = pricing.reducedCost < 0 ? 1 : -1;
        double reducedCost = (phase1 ? 0 : iterate.cost(entering)) - g.dot(costAt);
        if (-sign * reducedCost < Math.abs(pricing.reducedCost) / 2) {
            rejectOrRefresh(entering);
            return true;
        }
        if (stalledPivots >= STALL_LENGTH) {
            widenBlockingBounds(sign);
        }
        ratioTest.run(g, sign, phase1, Math.abs(reducedCost));
        double range = iterate.range(entering);
        if (range < Double.POSITIVE_INFINITY && range <= ratioTest.distance) {
            flip(entering, sign * range, reducedCost);
        } else if (ratioTest.position == PrimalRatioTest.NONE && !phase1 && iterate.isFresh()) {
            certificate = ray(entering, sign);
            return false;
        } else if (ratioTest.position == PrimalRatioTest.NONE || isUnsafe(g.value[ratioTest.position])) {
            rejectOrRefresh(entering);
        } else {
            pivot(entering, sign * ratioTest.distance, reducedCost);
        }
        return true;
    }

    private boolean isUnsafe(double pivot) {
        return Math.abs(pivot) < Tolerances.SAFE_PIVOT && !takesSmallPivots;
    }

    private void rejectOrRefresh(int entering) {
        if (iterate.isFresh()) {
            pricing.rejected.set(entering);
        } else {
            refresh();
        }
    }

    private void flip(int entering, double step, double reducedCost) {
        beginMove(entering, step, reducedCost);
        moves.flip(entering);
        moves.followFlips(g, step, 1);
        endMove();
    }

    private void pivot(int entering, double step, double reducedCost) {
        observer.beforePivot();
        int position = ratioTest.position;
        boolean degenerate = Math.abs(step * g.value[position]) <= iterate.tolerances.feasibility();
        if (stalledPivots < STALL_LENGTH) {
            stalledPivots = degenerate ? stalledPivots + 1 : 0;
        }
        if (step == 0) {
            // It leaves from where it is, which may be just outside its bound.
            widen(position, ratioTest.atUpper, 0);
        }
        beginMove(entering, step, reducedCost);
        costAt[position] = phase1 ? 0 : iterate.cost(entering);
        moves.pivot(position, ratioTest.atUpper, g, costAt[position], degenerate);
        endMove();
    }

    private void beginMove(int entering, double step, double reducedCost) {
        moves.begin(entering, step, reducedCost);
        double trueReducedCost = phase1 ? iterate.cost(entering) : reducedCost;
        for (int k = 0; phase1 && k < g.count; k++) {
            trueReducedCost -= iterate.cost(iterate.variableAt(g.index[k])) * g.value[g.index[k]];
        }
        moves.addToObjective(trueReducedCost * step);
    }

    private void endMove() {
        for (int k = 0; phase1 && k < g.count; k++) {
            int position = g.index[k];
            double cost = Math.signum(basics.excess(position));
            if (cost != costAt[position]) {
                costAt[position] = cost;
                iterate.basis.setCost(position, cost);
            }
        }
        pricing.rejected.clear();
        takesSmallPivots = false;
        observer.moved(iterate);
    }

    private void widenBlockingBounds(int sign) {
        for (int k = 0; k < g.count; k++) {
            int position = g.index[k];
            boolean rises = sign * g.value[position] < 0;
            double bound = rises ? basics.upper(position) : basics.lower(position);
            boolean blocks = Math.abs(bound - basics.value(position)) <= iterate.tolerances.feasibility();
            // A fixed variable may block: once it has left, it never returns.
            if (blocks && !iterate.program.isFixed(iterate.variableAt(position))) {
                widen(position, rises, wideningScale * Perturbation.of(bound, iterate.tally.pivots + position));
            }
        }
    }

    /** Moves a bound outwards until it is at least this far from the value. */
    private void widen(int position, boolean upper, double room) {
        int variable = iterate.variableAt(position);
        double value = basics.value(position);
        double bound = upper ? iterate.upper(variable) : iterate.lower(variable);
        double widened = upper ? Math.max(bound, value + room) : Math.min(bound, value - room);
        if (Math.abs(widened - bound) > Tolerances.NOISE) {
            moves.setBasicBounds(
                    position, upper ? iterate.lower(variable) : widened, upper ? widened : iterate.upper(variable));
            boundsAreWidened = true;
        }
    }

    private double[] ray(int entering, int sign) {
        double[] ray = new double[iterate.program.variables()];
        ray[entering] = sign;
        for (int k = 0; k < g.count; k++) {
            ray[iterate.variableAt(g.index[k])] = -sign * g.value[g.index[k]];
        }
        return new IterativeRefinement(iterate).right(ray);
    }
}
