package org.blockplex.solver.analysis;

import org.blockplex.solver.program.Tolerances;

/** A ratio test in both directions: the steps δ around zero that every condition so far allows. */
final class RatioTest {
    private double down = Double.POSITIVE_INFINITY;
    private double up = Double.POSITIVE_INFINITY;

    /** Demands {@code room + rate·δ ≥ 0}. Room that rounding has made negative counts as none. */
    void keep(double room, double rate) {
        double step = Math.max(room, 0) / Math.abs(rate);
        if (rate > 0) {
            down = Math.min(down, step);
        } else {
            up = Math.min(up, step);
        }
    }

    Range around(double centre) {
        return new Range(moved(centre, -down), moved(centre, up));
    }

    /** An end that is zero but for the rounding of this sum is given as zero. */
    private static double moved(double centre, double step) {
        return Math.abs(centre + step) <= Tolerances.ROUNDING * Math.abs(centre) ? 0 : centre + step;
    }
}
