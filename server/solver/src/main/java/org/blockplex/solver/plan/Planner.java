package org.blockplex.solver.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.blockplex.solver.program.Figures;

/**
 * The one place that decides how a program is solved: a function from its {@link Shape} to a {@link Plan}.
 *
 * <p>The barrier method's work can be foreseen, and the simplex method's hardly. So the simplex routes that may be cheaper
 * go first, under {@link Budgets} that are measured against the barrier's work. A wrong guess then costs a budget.
 */
final class Planner {
    /** What is being solved. */
    enum Occasion {
        COLD,
        /** From nothing, on a program that has a feasible point, and is of a shape that the barrier method was chosen for. */
        KNOWN_FEASIBLE,
        /** From nothing, for the proof that there is no optimum, which the barrier method cannot give. */
        PROOF,
        GIVEN_BASIS,
        /** From a basis that failed verification. */
        RETRY,
        PRIMAL_RETRY
    }

    /** The dual and the primal method's work is seldom below its forecast by more than this factor. */
    private static final double SPREAD = 9;

    private static final int DUAL_PIVOTS_PER_LINKING_ROW = 5;
    /** The passes over the matrix that a dual pivot on block factors may take, with its pricing. */
    private static final int PASSES_PER_DUAL_PIVOT = 16;

    private static final Route PRIMAL = new Route(Opening.LOGICAL_COLUMNS, Factors.BLOCKS, Route.PRIMAL_ONLY);

    private final Shape shape;
    private final Forecast forecast;
    private final Budgets budgets;

    private Planner(Shape shape) {
        this.shape = shape;
        forecast = new Forecast(shape);
        budgets = new Budgets(forecast);
    }

    static Plan plan(Shape shape, Policy policy, Occasion occasion) {
        boolean cold = occasion == Occasion.COLD || occasion == Occasion.KNOWN_FEASIBLE || occasion == Occasion.PROOF;
        Opening opening = cold ? Opening.LOGICAL_COLUMNS : Opening.GIVEN_BASIS;
        long dualPivots = occasion == Occasion.PRIMAL_RETRY ? Route.PRIMAL_ONLY : Route.DUAL_TO_THE_END;
        return new Plan(
                switch (policy) {
                    // Linking columns make the dual of the paper's program, so there its method is the dual one.
                    case PAPER ->
                        List.of(new Route(
                                opening, Factors.PAPER, shape.linkingColumns > 0 ? dualPivots : Route.PRIMAL_ONLY));
                    case FULL -> List.of(new Route(opening, Factors.FULL_INVERSE, Route.PRIMAL_ONLY));
                    case SPARSE -> List.of(new Route(opening, Factors.SPARSE_LU, dualPivots));
                    case AUTO, BARRIER -> new Planner(shape).choose(policy, occasion, dualPivots);
                },
                occasion == Occasion.KNOWN_FEASIBLE);
    }

    private List<Route> choose(Policy policy, Occasion occasion, long dualPivots) {
        List<Route> routes = new ArrayList<>();
        if (occasion == Occasion.RETRY || occasion == Occasion.PRIMAL_RETRY) {
            return List.of(warm(dualPivots));
        }
        if (occasion == Occasion.GIVEN_BASIS) {
            routes.add(warm(dualPivots).within(budgets.forGivenBasis(), () -> ""));
        }
        if (shape.rows > 0 && policy == Policy.AUTO && occasion != Occasion.KNOWN_FEASIBLE) {
            routes.addAll(simplexRoutes());
        }
        if (shape.rows > 0 && occasion != Occasion.PROOF) {
            routes.add(barrier().within(Budget.UNLIMITED, () -> policy == Policy.AUTO ? barrierReason() : ""));
        }
        routes.add(forecast.favoursPrimal() ? PRIMAL : dual());
        return List.copyOf(routes);
    }

    private List<Route> simplexRoutes() {
        List<Route> routes = new ArrayList<>();
        double primal = forecast.primalOnBlocks;
        double priced = forecast.lagrangianCrash;
        if (forecast.favoursPrimal() && priced < primal && beatsBarrier(priced)) {
            Route crash = new Route(Opening.LAGRANGIAN_PRICES, Factors.BLOCKS, Route.PRIMAL_ONLY);
            routes.add(crash.within(budgets.forCrash(), reason("A Lagrangian crash", priced, crash)));
        }
        if (primal < SPREAD * forecast.leastBarrier || (forecast.favoursPrimal() && beatsBarrier(primal))) {
            routes.add(PRIMAL.within(budgets.forPrimal(), reason("The primal method", primal, PRIMAL)));
        }
        // On a small program the dual method's trial costs about what the analysis that might spare it does.
        if (!forecast.favoursPrimal()
                && (forecast.leastBarrier < Budgets.SHORTEST_TRIAL * 4
                        || beatsBarrier(forecast.dualSimplex / SPREAD))) {
            routes.add(dual().within(budgets.forDual(), reason("The dual method", forecast.dualSimplex, dual())));
        }
        return routes;
    }

    /** The barrier's analysis is only made where its lower bound does not decide. */
    private boolean beatsBarrier(double work) {
        return work < Math.max(Budgets.NEGLIGIBLE_WORK, forecast.leastBarrier) || work < forecast.barrier();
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
                ? new Route(
                        Opening.BARRIER,
                        Factors.BLOCKS,
                        shape.linkingColumns > 0 ? Route.DUAL_TO_THE_END : Route.PRIMAL_ONLY)
                : new Route(Opening.BARRIER, Factors.SPARSE_LU, Route.DUAL_TO_THE_END);
    }

    private Route warm(long dualPivots) {
        return forecast.favoursPrimal()
                ? new Route(Opening.GIVEN_BASIS, Factors.BLOCKS, Math.min(dualPivots, shortWay()))
                : new Route(Opening.GIVEN_BASIS, dual().factors(), dualPivots);
    }

    /** A dual pivot visits every block and a primal one only a few, so among many blocks the dual method gets few pivots. */
    private long shortWay() {
        double affordable = budgets.ofGivenBasis() / (PASSES_PER_DUAL_PIVOT * shape.nonzeros);
        return (long) Math.min(DUAL_PIVOTS_PER_LINKING_ROW * (1 + shape.linkingRows), affordable);
    }

    private Supplier<String> reason(String name, double work, Route route) {
        return () -> name + " was tried, being predicted at " + Figures.operations(work) + ". "
                + factorReason(route.factors());
    }

    private String barrierReason() {
        return Double.isInfinite(forecast.barrier())
                ? ""
                : "The barrier method was predicted at " + Figures.operations(forecast.barrier())
                        + ", and no untried simplex route was likely to take fewer.";
    }

    private String factorReason(Factors factors) {
        if (!shape.hasBlocks()) {
            return "Blocks do not pay here: the rows to solve do not fall into several blocks of like size.";
        }
        String count = Figures.grouped(shape.program.linkingRows) + " of the " + Figures.grouped(shape.program.rows)
                + " rows to solve are linking rows"
                + (shape.linkingColumns == 0
                        ? "."
                        : ", and each pivot that moves one of the "
                                + Figures.counted(shape.program.linkingColumns, "linking column")
                                + " visits every block.");
        return (factors == Factors.BLOCKS
                        ? "Block factors pay here: only "
                        : "Block factors do not pay in its pivots: ")
                + count;
    }
}
