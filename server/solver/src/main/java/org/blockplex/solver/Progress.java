package org.blockplex.solver;

/**
 * A moment of a solve.
 *
 * @param pivots all pivots so far
 * @param objective the objective of the current iterate in the user's sense; NaN in a phase that has no iterate
 * @param infeasibility the sum by which that iterate breaks its limits, in the scaled model; NaN likewise, and in the barrier
 * @param storedEntries the numbers held in factors
 * @param seconds since the solve began
 */
public record Progress(
        Phase phase, long pivots, double objective, double infeasibility, long storedEntries, double seconds) {}
