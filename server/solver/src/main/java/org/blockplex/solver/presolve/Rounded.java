package org.blockplex.solver.presolve;

import org.blockplex.solver.program.Tolerances;

/** Comparisons and sums that allow for rounding. */
final class Rounded {
    private Rounded() {}

    /** Whether {@code a ≤ b} but for rounding. */
    static boolean atMost(double a, double b) {
        return a <= b || a - b < Tolerances.ROUNDING * (1 + Math.min(Math.abs(a), Math.abs(b)));
    }

    /** Whether {@code a > b} by more than a solver would tolerate. */
    static boolean clearlyAbove(double a, double b) {
        return a > b && a - b >= Tolerances.CONTRADICTION * (1 + Math.min(Math.abs(a), Math.abs(b)));
    }

    /** {@code a + b} for a finite b, and exactly zero where the two cancel. */
    static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) <= Tolerances.ROUNDING * Math.abs(b) ? 0 : sum;
    }

    /** Whether a bound is finite, yet too large to calculate with. */
    static boolean isHuge(double bound) {
        return Math.abs(bound) > Tolerances.HUGE && Double.isFinite(bound);
    }
}
