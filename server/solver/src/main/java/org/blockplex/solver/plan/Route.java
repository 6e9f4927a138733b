package org.blockplex.solver.plan;

import java.util.function.Supplier;

/**
 * One way to a verdict: the stages that find a starting basis, and the simplex method from there.
 *
 * @param dualPivots how many pivots the dual method may make before the primal method takes over
 * @param reason sentences on why it is taken, written only if it is; empty where there was no choice
 */
record Route(Opening opening, Factors factors, long dualPivots, Budget budget, Supplier<String> reason) {
    static final long PRIMAL_ONLY = 0;
    static final long DUAL_TO_THE_END = Long.MAX_VALUE;

    Route(Opening opening, Factors factors, long dualPivots) {
        this(opening, factors, dualPivots, Budget.UNLIMITED, () -> "");
    }

    Route within(Budget limit, Supplier<String> why) {
        return new Route(opening, factors, dualPivots, limit, why);
    }
}
