package org.blockplex.solver;

/**
 * A point that the barrier method reached. The gap and the residuals are relative, and all head for 0.
 *
 * @param iteration the steps so far in this solve, so 0 at the starting point
 * @param objective in the user's sense
 * @param seconds since the solve began
 */
public record BarrierIterate(
        int iteration, double objective, double gap, double primalResidual, double dualResidual, double seconds) {}
