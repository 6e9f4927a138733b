package org.blockplex.solver.barrier;

import static java.lang.Double.POSITIVE_INFINITY;

import org.blockplex.solver.program.Tolerances;

/** Tells when the barrier method has stopped getting anywhere, as on a program without an optimum or at its precision. */
final class StallTest {
    private static final int IDLE_ITERATIONS = 15;
    /** The same near an optimum, where crossover can take over. */
    private static final int LATE_IDLE_ITERATIONS = 5;
    /** Progress is a fall below this share of the best so far. */
    private static final double PROGRESS = 0.9;
    /** A gap below this share of the residuals no longer helps them fall. */
    private static final double USEFUL_GAP = 1e-3;

    private double leastMu = POSITIVE_INFINITY;
    private double leastResidual = POSITIVE_INFINITY;
    private int idle;

    /** To be asked once for each iterate. */
    boolean isMet(OptimalityConditions now) {
        double residual = Math.max(now.primalError, now.dualError);
        idle++;
        if (residual < PROGRESS * leastResidual) {
            leastResidual = residual;
            idle = residual > Tolerances.INTERIOR ? 0 : idle;
        }
        if (now.mu < PROGRESS * leastMu) {
            leastMu = now.mu;
            idle = now.gap() > USEFUL_GAP * residual ? 0 : idle;
        }
        boolean late = now.largestError() <= Tolerances.NEAR_INTERIOR;
        return !Double.isFinite(now.largestError()) || idle >= (late ? LATE_IDLE_ITERATIONS : IDLE_ITERATIONS);
    }
}
