package org.blockplex.solver.structure;

/** The cost 4·n0² + Σ nj² by which decompositions are ranked. A linking column counts in n0 as a linking row does. */
final class Cost {
    private static final long LINKING_WEIGHT = 4;

    private Cost() {}

    static long of(long linkingRows, long blockSquares) {
        return LINKING_WEIGHT * linkingRows * linkingRows + blockSquares;
    }

    /** The cost of one block that holds every row. */
    static long ofSingleBlock(long rows) {
        return rows * rows;
    }

    /** Whether a decomposition is worth its bookkeeping: it saves at least a quarter of the cost of one block. */
    static boolean isUseful(long cost, int rows) {
        return rows > 1 && cost <= 0.75 * ofSingleBlock(rows);
    }

    /** What one more linking row adds to the cost. */
    static long slope(long linkingRows) {
        return LINKING_WEIGHT * (2 * linkingRows + 1);
    }

    /** What the cost falls by when some of the linking rows stop linking. */
    static long saving(long linkingRows, long fewer) {
        return of(linkingRows, 0) - of(Math.max(0, linkingRows - fewer), 0);
    }
}
