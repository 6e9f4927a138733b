package org.blockplex.solver.barrier;

import java.util.Optional;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Ranges;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/**
 * The primal-dual interior point method: Mehrotra's predictor and corrector, then Gondzio's correctors, from an infeasible
 * start. It gives no verdict. It ends near an optimum or where it stalls, as it does if there is none.
 */
public final class Barrier {
    private static final int MOST_ITERATIONS = 300;
    /** A step goes between these shares of the way to the boundary: the more, the nearer it is to a full one. */
    private static final double LEAST_STEP_SHARE = 0.95;

    private static final double MOST_STEP_SHARE = 0.9995;
    /** The target for the products lies between these shares of their mean. */
    private static final double LEAST_CENTRING = 1e-4;

    private static final double MOST_CENTRING = 0.3;
    /** A shorter predictor says little about the second-order term, which is then scaled down. */
    private static final double TRUSTED_PREDICTOR = 0.01;
    /** Gondzio's corrector aims at steps that are longer by this. */
    private static final double HOPED_GAIN = 0.3;

    /** Steps of this length are not worth correcting. */
    private static final double LONG_ENOUGH = 0.9;

    /** So many short steps in a row, this early, show that the optimum lies far beyond the near start. */
    private static final int SHORT_STEPS = 3;

    private static final double SHORT = 0.2;
    private static final int EARLY = 10;

    /** Hears of each iterate, and may stop the method by throwing. */
    public interface Listener {
        /** The gap and the residuals are relative. */
        void reached(double objective, double gap, double primalResidual, double dualResidual);
    }

    /**
     * How a run ended.
     *
     * @param point the one reached, unless it is too far from an optimum to be of use
     * @param hasDiverged whether the duals were running off along what looks like a Farkas vector
     */
    public record Ending(Optional<InteriorPoint> point, boolean hasDiverged) {}

    private final StandardForm form;
    private final NewtonSystem system;
    private final Ranges columns;
    private final OptimalityConditions conditions;
    private final PrimalDualPoint point;
    private final Refinement refinement;
    private final int correctors;
    private final Meter meter;
    private NewtonStep step;
    private NewtonStep trial;

    private Barrier(BarrierAnalysis analysis, WorkerPool pool, Meter meter) {
        this.meter = meter;
        form = analysis.form;
        system = new NormalEquations(analysis.dissection, pool, meter);
        SparseMatrix byRows = analysis.dissection.normal.byRows;
        Ranges rows = Ranges.of(byRows.start, pool);
        columns = Ranges.of(form.matrix.start, pool);
        conditions = new OptimalityConditions(form, byRows, rows, columns);
        point = new PrimalDualPoint(form);
        refinement = new Refinement(byRows, system, rows, meter);
        correctors = analysis.correctors();
        step = new NewtonStep(form, point, conditions, system, columns);
        trial = new NewtonStep(form, point, conditions, system, columns);
    }

    public static Ending run(
            BarrierAnalysis analysis, boolean isKnownFeasible, WorkerPool pool, Meter meter, Listener listener) {
        return new Barrier(analysis, pool, meter).iterate(isKnownFeasible, listener);
    }

    private Ending iterate(boolean isKnownFeasible, Listener listener) {
        new StartingPoint(form, system, point).placeNear();
        boolean isNear = true;
        int shortSteps = 0;
        StallTest stall = new StallTest();
        for (int iteration = 0; ; iteration++) {
            meter.checkpoint();
            conditions.measure(point);
            meter.countStreamed(2L * form.matrix.nonzeros() + 8L * form.columns);
            listener.reached(
                    conditions.primalObjective, conditions.gap(), conditions.primalError, conditions.dualError);
            double error = conditions.largestError();
            if (!isKnownFeasible && conditions.suggestsInfeasibility()) {
                return new Ending(Optional.empty(), true);
            }
            if (error <= Tolerances.INTERIOR_END
                    || iteration == MOST_ITERATIONS
                    || stall.isMet(conditions)
                    || !takeStep()) {
                boolean isOfUse = error <= Tolerances.ROUGH_INTERIOR;
                return new Ending(
                        isOfUse ? Optional.of(new InteriorPoint(form, point, conditions.theta)) : Optional.empty(),
                        false);
            }
            shortSteps = Math.max(step.primalLength, step.dualLength) < SHORT ? shortSteps + 1 : 0;
            if (isNear && shortSteps == SHORT_STEPS && iteration < EARLY) {
                new StartingPoint(form, system, point).placeFar();
                isNear = false;
                stall = new StallTest();
            }
        }
    }

    /** False if rounding has made the step worthless. */
    private boolean takeStep() {
        system.factor(conditions.theta);
        double target = predictAndCorrect();
        int corrected = 0;
        while (corrected < correctors && recentre(target)) {
            corrected++;
        }
        if (!refine()) {
            return false;
        }
        double share =
                Math.max(LEAST_STEP_SHARE, Math.min(MOST_STEP_SHARE, Math.min(step.primalLength, step.dualLength)));
        point.add(step.d, Math.min(1, share * step.primalLength), Math.min(1, share * step.dualLength), columns);
        return true;
    }

    /** Returns the target for the products: μ times the cube of what the predictor alone would leave of it. */
    private double predictAndCorrect() {
        step.predict();
        double primal = Math.min(1, step.primalLength);
        double dual = Math.min(1, step.dualLength);
        double left = step.muAfter(primal, dual) / conditions.mu;
        double centring =
                left > 0 ? Math.min(MOST_CENTRING, Math.max(LEAST_CENTRING, left * left * left)) : LEAST_CENTRING;
        step.correct(centring * conditions.mu, Math.min(1, Math.min(primal, dual) / TRUSTED_PREDICTOR));
        meter.countStreamed(12L * form.columns);
        return centring * conditions.mu;
    }

    /** Tries one of Gondzio's correctors, and says whether it gained enough to try another. */
    private boolean recentre(double target) {
        double primal = Math.min(1, step.primalLength);
        double dual = Math.min(1, step.dualLength);
        if (Math.min(primal, dual) > LONG_ENOUGH) {
            return false;
        }
        trial.recentre(step, target, Math.min(1, primal + HOPED_GAIN), Math.min(1, dual + HOPED_GAIN));
        meter.countStreamed(6L * form.columns);
        double gain = Math.min(1, trial.primalLength) + Math.min(1, trial.dualLength) - primal - dual;
        if (gain > 0) {
            NewtonStep better = trial;
            trial = step;
            step = better;
        }
        return gain > HOPED_GAIN / 5;
    }

    /** False if the step is not a number, or would spoil a point that is nearly optimal. */
    private boolean refine() {
        double allowed = conditions.allowedStepError();
        if (refinement.improve(step.d.x, step.d.y, conditions.primal, allowed)) {
            step.complete();
        }
        boolean spoils = refinement.error > 1000 * allowed && conditions.largestError() <= Tolerances.NEAR_INTERIOR;
        return Double.isFinite(refinement.error) && !spoils;
    }
}
