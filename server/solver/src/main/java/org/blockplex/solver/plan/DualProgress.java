package org.blockplex.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;

/**
 * How the dual simplex method is faring. On a program that suits it, the number of infeasible basic variables soon falls
 * steadily from its peak; on others it stays there, while the pivots grow dearer.
 */
final class DualProgress {
    /** The pivots that each infeasible variable is taken to need while their number does not fall. */
    private static final double MOST_PIVOTS_EACH = 20;
    /** The cost of a pivot is a running mean over about this many. */
    private static final int WINDOW = 64;

    private static final int FEWEST_PIVOTS = 8;
    /** Above this share of its peak, the number is only fluctuating. */
    private static final double CLEAR_FALL = 0.8;
    /** Each stretch ends when the work has grown by this factor. */
    private static final double STRETCH = 1.3;

    private double stretchEnd;
    private double leastOfStretch = POSITIVE_INFINITY;
    private double leastOfLastStretch;
    private boolean fellInStretch;
    private boolean fellInLastStretch;
    private double spent;
    private double costPerPivot;
    private long pivots;
    private long pivotsAtPeak;
    private int peak;
    private int infeasible;

    /** Follows a pivot of this cost, which left so many basic variables infeasible. */
    void pivoted(long operations, int infeasibleCount) {
        pivots++;
        spent += operations;
        costPerPivot += (operations - costPerPivot) / Math.min(pivots, WINDOW);
        infeasible = infeasibleCount;
        if (infeasible >= peak) {
            peak = infeasible;
            pivotsAtPeak = pivots;
        }
        fellInStretch |= falls();
        leastOfStretch = Math.min(leastOfStretch, projection());
        if (pivots >= FEWEST_PIVOTS && spent >= stretchEnd) {
            leastOfLastStretch = leastOfStretch;
            fellInLastStretch = fellInStretch;
            fellInStretch = false;
            leastOfStretch = POSITIVE_INFINITY;
            stretchEnd = STRETCH * spent;
        }
    }

    /** The method has ended, or begun on another program. */
    void restart() {
        peak = 0;
        leastOfLastStretch = 0;
    }

    double spent() {
        return spent;
    }

    /** The operations projected until no variable is infeasible: the least over the last stretch, since the count jumps. */
    double remaining() {
        return leastOfLastStretch;
    }

    /** Whether the last stretch saw the number clearly below its peak. */
    boolean converges() {
        return fellInLastStretch;
    }

    private boolean falls() {
        return infeasible < CLEAR_FALL * peak;
    }

    private double projection() {
        double pivotsEach = falls() ? (double) (pivots - pivotsAtPeak) / (peak - infeasible) : MOST_PIVOTS_EACH;
        return infeasible * costPerPivot * Math.min(pivotsEach, MOST_PIVOTS_EACH);
    }
}
