package org.blockplex.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;

import org.blockplex.solver.plan.Budget.Spending;

/**
 * How long each simplex route may run before the next route takes over. The routes of one plan share the barrier method's
 * predicted work, so where all fail the solve takes about twice that, and where one would soon have won little is lost.
 */
final class Budgets {
    /** The dual method gets at least this share of the barrier's work before its progress is judged. */
    private static final double LEAST_TRIAL = 0.05;
    /** And at least so many operations, within which most small programs end. */
    static final double SHORTEST_TRIAL = 8e6;
    /** It gets this much of the barrier's work while it shows that it converges. */
    private static final double WHILE_CONVERGING = 1.5;

    /** A given basis gets this share of a Lagrangian crash's work. */
    private static final double SHARE_OF_CRASH = 0.25;

    /** Work that is not worth a change of route: a few milliseconds. */
    static final double NEGLIGIBLE_WORK = 500_000;

    /** Once the routes have spent this share of the least that the barrier method could, another core begins its analysis. */
    private static final double ANTICIPATION = 0.02;

    /** A budget, given the barrier's work. It allows more, the more that is. */
    private interface Rule {
        boolean allows(double barrier, Spending spending);
    }

    private final Forecast forecast;

    Budgets(Forecast forecast) {
        this.forecast = forecast;
    }

    Budget forCrash() {
        return against((barrier, spending) -> spending.byPlan() <= Math.max(NEGLIGIBLE_WORK, barrier));
    }

    /** Unless it is the clear favourite, it only gets the chance that few of its pivots involve the linking rows. */
    Budget forPrimal() {
        return against((barrier, spending) -> spending.byRoute() <= NEGLIGIBLE_WORK
                || (spending.byPlan() <= barrier
                        && (2 * forecast.primalOnBlocks < barrier || spending.byRoute() <= forecast.bestCasePrimal)));
    }

    /** Its pivots are not judged before they have cost as much as the crash that they follow. */
    Budget forDual() {
        return against((barrier, spending) ->
                spending.byPlan() <= (spending.dual().converges() ? WHILE_CONVERGING : 1) * barrier
                        && (spending.dual().spent()
                                        < spending.byRoute() - spending.dual().spent()
                                || dualMayGoOn(barrier, spending.dual())));
    }

    /** A start that is far from the optimum is dropped once it has cost what solving from nothing may. */
    Budget forGivenBasis() {
        return against((barrier, spending) ->
                spending.sinceFirstPivot() <= Math.min(ofGivenBasis(), NEGLIGIBLE_WORK + barrier));
    }

    /** Apart from the barrier's work. Among many blocks, a change that needs more than a few pivots needs thousands. */
    double ofGivenBasis() {
        return forecast.favoursPrimal()
                ? NEGLIGIBLE_WORK + Math.min(forecast.lagrangianCrash * SHARE_OF_CRASH, forecast.primalOnBlocks)
                : POSITIVE_INFINITY;
    }

    /** The barrier's analysis is only made once a route would be given up under the least that it could find. */
    private Budget against(Rule rule) {
        return spending -> {
            if (spending.byPlan() > Math.max(NEGLIGIBLE_WORK, ANTICIPATION * forecast.leastBarrier)) {
                forecast.anticipateBarrier();
            }
            return rule.allows(forecast.leastBarrier, spending) || rule.allows(forecast.barrier(), spending);
        };
    }

    /** The forecast sets how long it goes unjudged, and counts against a projection that rests on no sign of convergence. */
    private boolean dualMayGoOn(double barrier, DualProgress dual) {
        double odds = forecast.dualSimplex / barrier;
        double trial = Math.max(SHORTEST_TRIAL, Math.min(0.5, Math.max(LEAST_TRIAL, 1 / (odds * odds))) * barrier);
        return dual.spent() < trial || dual.remaining() * (dual.converges() ? 1 : Math.max(1, odds)) <= barrier;
    }
}
