package org.blockplex.solver.barrier;

/**
 * All that the barrier method asks of its algebra: to solve, for a positive diagonal Θ,
 *
 * <pre>
 *   | −Θ⁻¹  Aᵀ | | dx |   | rx |
 *   |  A    0  | | dy | = | ry |
 * </pre>
 *
 * The first equation holds to rounding. The second may be off where A·Θ·Aᵀ is nearly singular.
 */
interface NewtonSystem {
    /** The array is kept, and must not change until the last solve. */
    void factor(double[] theta);

    /** Turns rx into dx, and sets dy. */
    void solve(double[] rx, double[] ry, double[] dy);
}
