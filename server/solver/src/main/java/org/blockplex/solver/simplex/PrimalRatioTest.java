package org.blockplex.solver.simplex;

import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * Finds how far the entering variable can move, by Harris's two passes: first the longest step that keeps every basic
 * variable within the tolerance of its bounds, then the largest pivot among those that block within that step. In phase
 * 1 the step goes on past variables that become feasible, for as long as the sum of infeasibilities falls.
 */
final class PrimalRatioTest {
    static final int NONE = -1;
    private static final int MOST_BREAKPOINTS = 64;

    /** The position that blocks, or {@link #NONE}. */
    int position;

    boolean atUpper;
    /** Never negative; infinite if nothing blocks. */
    double distance;

    private final BasicValues basics;
    private final double tolerance;
    private final int[] breakpoints;

    PrimalRatioTest(Iterate iterate) {
        basics = iterate.basics;
        tolerance = iterate.tolerances.feasibility();
        breakpoints = new int[iterate.program.rows];
    }

    /** The basic values change by {@code −sign·g} per unit, while the phase's objective falls by {@code slope}. */
    void run(SparseVector g, int sign, boolean phase1, double slope) {
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < g.count; k++) {
            int at = g.index[k];
            double size = Math.abs(g.value[at]);
            if (size > Tolerances.RATIO_ENTRY) {
                double room = room(at, sign * g.value[at] < 0, phase1) + tolerance;
                longest = room < longest * size ? room / size : longest;
            }
        }
        position = NONE;
        distance = Double.POSITIVE_INFINITY;
        if (longest < Double.POSITIVE_INFINITY) {
            takeLargestPivot(g, sign, phase1, Math.max(longest, 0));
        }
        if (phase1) {
            stopWhereInfeasibilityIsLeast(g, sign, slope);
        }
    }

    /** How far a basic variable may rise or fall. In phase 1, one that is getting worse is paid for, not held. */
    private double room(int at, boolean rises, boolean phase1) {
        if (phase1 && (rises ? basics.excess(at) > 0 : basics.excess(at) < 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return rises ? basics.upper(at) - basics.value(at) : basics.value(at) - basics.lower(at);
    }

    private void takeLargestPivot(SparseVector g, int sign, boolean phase1, double longest) {
        double largest = Tolerances.RATIO_ENTRY;
        for (int k = 0; k < g.count; k++) {
            int at = g.index[k];
            double size = Math.abs(g.value[at]);
            if (size > largest) {
                boolean rises = sign * g.value[at] < 0;
                double ratio = room(at, rises, phase1) / size;
                if (ratio <= longest) {
                    largest = size;
                    choose(at, rises, Math.max(ratio, 0));
                }
            }
        }
    }

    private void stopWhereInfeasibilityIsLeast(SparseVector g, int sign, double slope) {
        int count = 0;
        for (int k = 0; k < g.count; k++) {
            int at = g.index[k];
            boolean improves = sign * g.value[at] * basics.excess(at) > 0;
            if (improves && Math.abs(g.value[at]) > Tolerances.RATIO_ENTRY && breakpoint(g, at) <= distance) {
                breakpoints[count++] = at;
            }
        }
        int stop = NONE;
        double largest = 0;
        double remaining = slope;
        int passed = 0;
        for (; passed < Math.min(count, MOST_BREAKPOINTS) && remaining > 0; passed++) {
            int at = moveNearestTo(passed, count, g);
            double size = Math.abs(g.value[at]);
            remaining -= size;
            largest = Math.max(largest, size);
            stop = size >= Tolerances.PIVOT_SHARE * largest ? at : stop;
        }
        boolean blockerIsBetter = passed == count
                && remaining > 0
                && position != NONE
                && Math.abs(g.value[position]) >= Tolerances.PIVOT_SHARE * largest;
        if (stop != NONE && !blockerIsBetter) {
            choose(stop, basics.excess(stop) > 0, breakpoint(g, stop));
        }
    }

    private int moveNearestTo(int first, int end, SparseVector g) {
        int nearest = first;
        for (int k = first + 1; k < end; k++) {
            nearest = breakpoint(g, breakpoints[k]) < breakpoint(g, breakpoints[nearest]) ? k : nearest;
        }
        int at = breakpoints[nearest];
        breakpoints[nearest] = breakpoints[first];
        return at;
    }

    private double breakpoint(SparseVector g, int at) {
        return Math.abs(basics.excess(at) / g.value[at]);
    }

    private void choose(int at, boolean upper, double ratio) {
        position = at;
        atUpper = upper;
        distance = ratio;
    }
}
