package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.Ranges;

/** A Newton step of a {@link PrimalDualPoint}, towards feasibility and towards targets for its products x∘z and w∘v. */
final class NewtonStep {
    final PrimalDualPoint d;
    /** The longest steps, up to 2, that keep the point positive. */
    double primalLength;

    double dualLength;

    private final PrimalDualPoint point;
    private final OptimalityConditions conditions;
    private final NewtonSystem system;
    private final Ranges columns;
    private final PartialSums sums;
    private final ComplementaryPairs lower;
    private final ComplementaryPairs upper;

    NewtonStep(
            StandardForm form,
            PrimalDualPoint point,
            OptimalityConditions conditions,
            NewtonSystem system,
            Ranges columns) {
        this.point = point;
        this.conditions = conditions;
        this.system = system;
        this.columns = columns;
        d = new PrimalDualPoint(form);
        sums = new PartialSums(columns);
        lower = new ComplementaryPairs(form.bounded, point.x, point.z, d.x, d.z);
        upper = new ComplementaryPairs(form.upper.length, point.w, point.v, d.w, d.v);
    }

    /** Mehrotra's predictor: every product aims at 0. */
    void predict() {
        correct(0, 0);
    }

    /** Mehrotra's corrector: every product aims at the target, allowing for a share of the predictor's second-order term. */
    void correct(double target, double share) {
        columns.each((from, to, range, worker) -> {
            lower.aim(from, to, target, share);
            upper.aim(from, to, target, share);
            setRightSide(from, to);
        });
        solve();
    }

    /** Gondzio's corrector of another step, for which these lengths are hoped. */
    void recentre(NewtonStep other, double target, double primal, double dual) {
        columns.each((from, to, range, worker) -> {
            lower.recentre(from, to, other.lower, target, primal, dual);
            upper.recentre(from, to, other.upper, target, primal, dual);
            setRightSide(from, to);
        });
        solve();
    }

    /** Works out dw, dz and dv from dx, and how far the step can go. */
    void complete() {
        columns.each((from, to, range, worker) -> {
            setBoundSteps(from, Math.min(to, d.w.length));
            lower.complete(from, to);
            upper.complete(from, to);
            sums.put(
                    range,
                    Math.max(lower.primalRate(from, to), upper.primalRate(from, to)),
                    Math.max(lower.dualRate(from, to), upper.dualRate(from, to)));
        });
        primalLength = 1 / Math.max(sums.largest(0), 0.5);
        dualLength = 1 / Math.max(sums.largest(1), 0.5);
    }

    /** The mean product after steps of these lengths. */
    double muAfter(double primal, double dual) {
        columns.each((from, to, range, worker) -> sums.put(
                range, lower.productsAfter(from, to, primal, dual) + upper.productsAfter(from, to, primal, dual)));
        return sums.sum(0) / conditions.pairs;
    }

    private void solve() {
        system.solve(d.x, conditions.primal, d.y);
        complete();
    }

    /** Eliminating dz, dw and dv leaves rx = (dual residual) − change/x + (change − v∘(bound residual))/w. */
    private void setRightSide(int from, int to) {
        double[] rx = d.x;
        System.arraycopy(conditions.dual, from, rx, from, to - from);
        subtractQuotients(rx, lower.change, point.x, from, Math.min(to, lower.change.length));
        addBoundTerms(rx, from, Math.min(to, upper.change.length));
    }

    private static void subtractQuotients(double[] rx, double[] change, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            rx[j] -= change[j] / x[j];
        }
    }

    private void addBoundTerms(double[] rx, int from, int to) {
        for (int j = from; j < to; j++) {
            rx[j] += (upper.change[j] - point.v[j] * conditions.bound[j]) / point.w[j];
        }
    }

    private void setBoundSteps(int from, int to) {
        for (int j = from; j < to; j++) {
            d.w[j] = conditions.bound[j] - d.x[j];
        }
    }
}
