package org.blockplex.solver.simplex;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * The bounded dual simplex method. It shifts costs wherever that keeps the reduced costs feasible, so it always ends with
 * a feasible point or a proof that there is none; the primal method then finishes under the true costs.
 */
final class DualSimplex {
    /** The artificial bound of a free variable in phase 1, large so that it becomes basic. */
    private static final double FREE_BOUND = 1000;

    private static final int MOST_SETBACKS = 100;
    /** After this many updates, entries near the noise are no longer trusted. */
    private static final int FRESH_MOVES = 10;

    /** A job of fewer operations is done sooner than it is handed to another thread. */
    private static final int WORTH_SHARING = 500;

    final SteepestEdge pricing;
    /** The Farkas vector over the rows. */
    double[] certificate = new double[0];

    private final Iterate.Moves moves;
    private final Iterate iterate;
    private final Observer observer;
    private final ReducedCosts reducedCosts;
    private final PivotRow row;
    private final DualRatioTest ratioTest;
    private final SparseVector g;
    private final SparseVector flipped;
    private final Tandem tandem;
    private final Runnable solveForWeights;
    private final Runnable testRatios = this::testRatios;

    /** What goes into {@link #testRatios} and comes out of it, which may be on another thread. */
    private double excess;

    private int chosen;

    /** A running mean of the operations of the shorter of the two jobs. */
    private double sharedWork;

    private long movesLeft;
    private int setbacks;

    DualSimplex(Iterate.Moves moves, Observer observer, long mostMoves, Tandem tandem) {
        this.tandem = tandem;
        this.moves = moves;
        iterate = moves.iterate;
        this.observer = observer;
        pricing = new SteepestEdge(iterate.program.rows, iterate.basics, iterate.basis, iterate.tally.meter);
        reducedCosts = new ReducedCosts(iterate, moves.costs);
        row = new PivotRow(iterate);
        ratioTest = new DualRatioTest(iterate.nonbasics(), reducedCosts.value, iterate.tolerances);
        g = new SparseVector(iterate.program.rows);
        flipped = new SparseVector(iterate.program.rows);
        movesLeft = mostMoves;
        solveForWeights = pricing::solveForUpdate;
    }

    /** "Optimal" is for the shifted costs, and on updated values. Phase 1 would throw away a start that is nearly optimal, so there costs are shifted instead. */
    Outcome run(boolean isNearlyOptimal) {
        reducedCosts.compute();
        if (!isNearlyOptimal && reducedCosts.worstError() > Tolerances.COST_SHIFT) {
            runPhase1();
            reducedCosts.compute();
        }
        observer.entered(PhaseName.DUAL_PHASE_2);
        return pivotToTheEnd();
    }

    /**
     * Solves the program with its bounds replaced by 0 where they are finite and by ±1 where not. There every basis is
     * dual feasible after flips, and the optimum is minus the least sum of the true dual infeasibilities.
     */
    private void runPhase1() {
        observer.entered(PhaseName.DUAL_PHASE_1);
        double[] lower = new double[iterate.program.variables()];
        double[] upper = new double[lower.length];
        for (int variable = 0; variable < lower.length; variable++) {
            lower[variable] = iterate.lower(variable);
            upper[variable] = iterate.upper(variable);
            boolean noLower = lower[variable] == Double.NEGATIVE_INFINITY;
            boolean noUpper = upper[variable] == Double.POSITIVE_INFINITY;
            double bound = noLower && noUpper ? FREE_BOUND : 1;
            setBounds(variable, noLower ? -bound : 0, noUpper ? bound : 0);
        }
        pivotToTheEnd();
        for (int variable = 0; variable < lower.length; variable++) {
            setBounds(variable, lower[variable], upper[variable]);
        }
        rebuild();
    }

    private void setBounds(int variable, double lower, double upper) {
        moves.setBounds(variable, lower, upper, reducedCosts.value[variable] < 0);
    }

    private Outcome pivotToTheEnd() {
        makeDualFeasible();
        moves.computeValues();
        while (movesLeft-- > 0 && setbacks < MOST_SETBACKS) {
            iterate.tally.meter.checkpoint();
            if (iterate.needsRefresh()) {
                refresh();
            }
            int position = pricing.choose();
            if (position == SteepestEdge.NONE) {
                return Outcome.OPTIMAL;
            }
            if (!tryToPivot(position)) {
                certificate = farkas(position);
                return Outcome.INFEASIBLE;
            }
        }
        return Outcome.STUCK;
    }

    /** Mends every wrong sign: by a flip where there are two bounds, else by shifting the cost. */
    private void makeDualFeasible() {
        for (int variable = 0; variable < reducedCosts.value.length; variable++) {
            if (reducedCosts.error(variable) <= iterate.tolerances.optimality()) {
                continue;
            }
            if (iterate.isBoxed(variable)) {
                moves.flip(variable);
            } else {
                reducedCosts.shiftTo(variable, iterate.direction(variable) * Perturbation.of(0, variable));
            }
        }
    }

    private void rebuild() {
        if (moves.rebuild()) {
            row.followBasis();
            setbacks++;
        }
    }

    private void refresh() {
        rebuild();
        reducedCosts.compute();
        makeDualFeasible();
        moves.computeValues();
    }

    /** Makes this position's variable leave, or finds a reason not to; false if nothing can bring it to its bound. */
    private boolean tryToPivot(int position) {
        excess = iterate.basics.excess(position);
        Meter meter = iterate.tally.meter;
        long before = meter.operations;
        (sharedWork > WORTH_SHARING ? tandem : Tandem.IN_TURN).run(solveForWeights, testRatios);
        sharedWork += (Math.min(meter.operations - before, row.operations) - sharedWork) / 16;
        meter.operations += row.operations;
        int entering = chosen;
        if (entering == DualRatioTest.NONE && iterate.isFresh()) {
            return false;
        }
        if (entering == DualRatioTest.NONE || !solvesToSoundPivot(entering, position)) {
            rejectOrRefresh(position);
            return true;
        }
        if (excess * ratioTest.pivot * reducedCosts.value[entering] < 0) {
            reducedCosts.shiftTo(entering, 0);
        }
        pivot(position, entering, excess > 0);
        return true;
    }

    /** It needs no factors, so it can run beside the solve for the weights. */
    private void testRatios() {
        row.compute(pricing.rho);
        boolean nearlyFresh = iterate.movesSinceRefresh() < FRESH_MOVES;
        chosen = ratioTest.choose(row, excess, Tolerances.RATIO_ENTRY * (nearlyFresh ? 1 : 100));
    }

    /** The pivot is known from its row and from its column. */
    private boolean solvesToSoundPivot(int entering, int position) {
        iterate.basis.solveEntering(entering, g);
        double pivot = g.value[position];
        double error = Math.abs(pivot - ratioTest.pivot) / Math.abs(ratioTest.pivot);
        if (iterate.isFresh()) {
            return error < Math.sqrt(Tolerances.DRIFT);
        }
        return error < 10 * Tolerances.DRIFT && Math.abs(pivot) > Tolerances.SAFE_PIVOT;
    }

    private void rejectOrRefresh(int position) {
        if (iterate.isFresh()) {
            pricing.postpone(position);
            setbacks++;
        } else {
            refresh();
        }
    }

    private void pivot(int position, int entering, boolean leavesAtUpper) {
        observer.beforePivot();
        BasicValues basics = iterate.basics;
        int leaving = iterate.variableAt(position);
        pricing.updateSolved(position, g);
        flipPassedVariables();
        double reducedCost = reducedCosts.value[entering];
        double bound = leavesAtUpper ? basics.upper(position) : basics.lower(position);
        double step = (basics.value(position) - bound) / g.value[position];
        moves.begin(entering, step, reducedCost);
        moves.addToObjective(reducedCost * step);
        double dualStep = reducedCost / ratioTest.pivot;
        reducedCosts.update(row, dualStep);
        reducedCosts.value[entering] = 0;
        reducedCosts.value[leaving] = -dualStep;
        row.exchange(entering, leaving);
        moves.pivot(position, leavesAtUpper, g, iterate.cost(entering), dualStep == 0);
        observer.moved(iterate);
    }

    private void flipPassedVariables() {
        if (ratioTest.flipCount == 0) {
            return;
        }
        flipped.clear();
        for (int k = 0; k < ratioTest.flipCount; k++) {
            int variable = ratioTest.flips[k];
            double change = iterate.direction(variable) * iterate.range(variable);
            iterate.program.addColumn(variable, change, flipped);
            moves.addToObjective(reducedCosts.value[variable] * change);
            moves.flip(variable);
        }
        iterate.basis.solveRight(flipped);
        moves.followFlips(flipped, 1, ratioTest.flipCount);
    }

    private double[] farkas(int position) {
        double[] side = new double[iterate.program.rows];
        side[position] = Math.signum(iterate.basics.excess(position));
        return new IterativeRefinement(iterate).farkasVector(side);
    }
}
