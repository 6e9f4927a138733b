package org.blockplex.solver.plan;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.crash.LagrangianCrash;
import org.blockplex.solver.program.Figures;

/**
 * The one place that decides how a program is solved: a function from its {@link Shape} to a {@link Plan}.
 *
 * <p>The barrier method's work can be foreseen, and the simplex method's hardly. So the most promising simplex route goes
 * first, with at most the barrier's work as its budget, unless it is hopeless. A wrong guess then costs that budget.
 */
final class Planner {
    /** What is being solved. */
    enum Occasion {
        COLD,
        /** From nothing, for the proof that there is no optimum, which the barrier method cannot give. */
        PROOF,
        GIVEN_BASIS,
        /** From a basis that failed verification. */
        RETRY,
        PRIMAL_RETRY
    }

    /** A simplex route, whose work is seldom off its forecast by more than a factor of {@code spread}. */
    private record Candidate(Route route, String name, double forecast, double spread) {
        /** Whether its pivots cost about the same throughout, as primal ones on block factors do. */
        boolean isSteady() {
            return route.dualPivots() != Route.DUAL_TO_THE_END;
        }
    }

    private static final double DUAL_SPREAD = 8;
    private static final double PRIMAL_SPREAD = 2;
    /** The dual method gets this share of the barrier's work before its progress is judged. */
    private static final double DUAL_TRIAL = 0.05;

    /** And so many operations more, but at most half: less than starting the barrier method in a new JVM costs. */
    private static final double SHORTEST_TRIAL = 4e6;

    private static final double SMALLEST_WARM_BUDGET = 200_000;

    private final Shape shape;
    private final Forecast forecast;

    private Planner(Shape shape) {
        this.shape = shape;
        forecast = new Forecast(shape);
    }

    static Plan plan(Shape shape, Policy policy, Occasion occasion) {
        Planner planner = new Planner(shape);
        boolean cold = occasion == Occasion.COLD || occasion == Occasion.PROOF;
        Opening opening = cold ? Opening.LOGICAL_COLUMNS : Opening.GIVEN_BASIS;
        long dualPivots = occasion == Occasion.PRIMAL_RETRY ? Route.PRIMAL_ONLY : Route.DUAL_TO_THE_END;
        return new Plan(
                switch (policy) {
                    case PAPER -> List.of(new Route(opening, Factors.PAPER, Route.PRIMAL_ONLY));
                    case FULL -> List.of(new Route(opening, Factors.FULL_INVERSE, Route.PRIMAL_ONLY));
                    case SPARSE -> List.of(new Route(opening, Factors.SPARSE_LU, dualPivots));
                    case AUTO, BARRIER -> planner.choose(policy, occasion, dualPivots);
                });
    }

    private List<Route> choose(Policy policy, Occasion occasion, long dualPivots) {
        Candidate best = bestSimplex();
        return switch (occasion) {
            case COLD -> cold(policy, best);
            case PROOF -> toTheEnd(best);
            case GIVEN_BASIS -> then(warm(best, dualPivots).within(warmBudget(best), () -> ""), cold(policy, best));
            case RETRY, PRIMAL_RETRY -> List.of(warm(best, dualPivots));
        };
    }

    private List<Route> cold(Policy policy, Candidate best) {
        if (shape.rows == 0) {
            return toTheEnd(best);
        }
        if (policy == Policy.BARRIER) {
            return then(barrier(), toTheEnd(best));
        }
        if (isHopeless(best)) {
            return then(barrier().within(Budget.UNLIMITED, () -> comparison(best)), toTheEnd(best));
        }
        String first = best.name + " was the most promising simplex route, predicted at "
                + Figures.operations(best.forecast) + ". " + factorReason(best.route.factors());
        Route fallback = barrier()
                .within(
                        Budget.UNLIMITED,
                        () -> "The barrier method, predicted at " + Figures.operations(forecast.barrier())
                                + ", was next in the plan.");
        return then(best.route.within(budget(best), () -> first), then(fallback, toTheEnd(best)));
    }

    private Candidate bestSimplex() {
        // A dual pivot visits every block and a primal one only a few, so among many blocks the dual method gets a
        // short way.
        long shortWay = LagrangianCrash.dualPivots(shape.program);
        Candidate best = new Candidate(dual(), "The dual method", forecast.dualSimplex(), DUAL_SPREAD);
        for (Candidate other : List.of(
                new Candidate(
                        new Route(Opening.LOGICAL_COLUMNS, Factors.BLOCKS, Route.PRIMAL_ONLY),
                        "The primal method",
                        forecast.primalOnBlocks(),
                        PRIMAL_SPREAD),
                new Candidate(
                        new Route(Opening.LAGRANGIAN_PRICES, Factors.BLOCKS, shortWay),
                        "A Lagrangian crash",
                        forecast.lagrangianCrash(),
                        PRIMAL_SPREAD))) {
            best = other.forecast < best.forecast ? other : best;
        }
        return best;
    }

    private Route dual() {
        return new Route(
                forecast.blocksAloneSavePivots() ? Opening.BLOCKS_ALONE : Opening.LOGICAL_COLUMNS,
                forecast.blockFactorsPayInDualPivots() ? Factors.BLOCKS : Factors.SPARSE_LU,
                Route.DUAL_TO_THE_END);
    }

    /** Crossover's pushes are mostly primal pivots, and so on block factors are the few that follow it. */
    private Route barrier() {
        return forecast.blockFactorsPayInPrimalPivots()
                ? new Route(Opening.BARRIER, Factors.BLOCKS, Route.PRIMAL_ONLY)
                : new Route(Opening.BARRIER, Factors.SPARSE_LU, Route.DUAL_TO_THE_END);
    }

    private Route warm(Candidate best, long dualPivots) {
        long mostDualPivots =
                best.isSteady() ? Math.min(dualPivots, LagrangianCrash.dualPivots(shape.program)) : dualPivots;
        return new Route(Opening.GIVEN_BASIS, best.route.factors(), mostDualPivots);
    }

    /** The routes of last resort. Only a Lagrangian crash can give up. */
    private List<Route> toTheEnd(Candidate best) {
        return best.route.opening() == Opening.LAGRANGIAN_PRICES ? List.of(best.route, dual()) : List.of(best.route);
    }

    private boolean isHopeless(Candidate candidate) {
        double luckiest = candidate.forecast / candidate.spread;
        return luckiest > forecast.leastBarrier() && luckiest > forecast.barrier();
    }

    /** The analysis is only made once the route would be given up under the least that it could find. */
    private Budget budget(Candidate candidate) {
        double least = forecast.leastBarrier();
        return (spent, dual) ->
                mayGoOn(candidate, least, spent, dual) || mayGoOn(candidate, forecast.barrier(), spent, dual);
    }

    /** A steady route that has far outrun its forecast does not get all of the barrier's work, but the geometric mean of the two. */
    private static boolean mayGoOn(Candidate candidate, double barrier, double spent, DualProgress dual) {
        double limit = candidate.isSteady()
                ? Math.min(barrier, Math.sqrt(candidate.forecast * candidate.spread * barrier))
                : barrier;
        boolean onTrial = dual.spent() < Math.min(barrier / 2, SHORTEST_TRIAL + DUAL_TRIAL * barrier);
        return spent <= limit && (onTrial || dual.remaining() <= barrier);
    }

    /** A start that is far from the optimum is dropped once it has cost what solving from nothing may. */
    private Budget warmBudget(Candidate best) {
        double least = forecast.leastBarrier();
        return (spent, dual) -> (!best.isSteady() || spent <= SMALLEST_WARM_BUDGET + best.forecast * best.spread)
                && (spent <= least || spent <= forecast.barrier());
    }

    private String comparison(Candidate best) {
        return "The barrier method was predicted at " + Figures.operations(forecast.barrier())
                + ", and the most promising simplex route at " + Figures.operations(best.forecast) + ".";
    }

    private String factorReason(Factors factors) {
        if (!shape.hasBlocks()) {
            return "Blocks do not pay here: the rows to solve do not fall into several blocks of like size.";
        }
        String count = Figures.grouped(shape.program.linkingRows) + " of the " + Figures.grouped(shape.program.rows)
                + " rows to solve are linking rows";
        return factors == Factors.BLOCKS
                ? "Block factors pay here: only " + count + "."
                : "Block factors do not pay in its pivots: " + count + ".";
    }

    private static List<Route> then(Route first, List<Route> rest) {
        List<Route> routes = new ArrayList<>(List.of(first));
        routes.addAll(rest);
        return routes;
    }
}
