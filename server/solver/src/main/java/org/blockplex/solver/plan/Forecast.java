package org.blockplex.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;

import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.linalg.Meter;

/**
 * The operations that each way of solving a program is predicted to take. The barrier method's follow from its symbolic
 * analysis, and are seldom off by a factor of two. The simplex method's are fitted to public and generated models.
 */
final class Forecast {
    /** What setting up the barrier method and crossover costs, however small the program. */
    private static final double BARRIER_SET_UP = 200_000;
    /** The tableaus of a Lagrangian crash may hold this many numbers for each nonzero of the program. */
    private static final int MOST_TABLEAU_FILL = 16;
    /** The crash's simplex pivots involve about this many blocks for each linking row. */
    private static final int CORE_BLOCKS_PER_ROW = 16;

    private static final int PRICE_ROUNDS = 20;

    private final Shape shape;

    Forecast(Shape shape) {
        this.shape = shape;
    }

    /**
     * About a pivot for each row, which visits a fifth of the matrix; more where linking rows are dense, since they spread
     * each pivot row over all blocks. Models lie ten times above this and below it.
     */
    double dualSimplex() {
        double density = shape.linkingNonzeros / Math.max(1, shape.linkingRows * shape.columns);
        return shape.rows * shape.nonzeros * Math.min(4, 0.2 + 100 * density * density);
    }

    /** A few pivots for each row, each of which prices one block and updates the working inverse. */
    double primalOnBlocks() {
        if (!shape.hasBlocks()) {
            return POSITIVE_INFINITY;
        }
        return shape.rows * (1000 + 8 * (shape.linkingRows * shape.linkingRows + shape.nonzeros / shape.blocks));
    }

    /** Every tableau solved once and priced in every round, and then primal pivots among the core's blocks. */
    double lagrangianCrash() {
        if (!shape.hasBlocks() || shape.linkingRows == 0 || shape.tableauEntries > MOST_TABLEAU_FILL * shape.nonzeros) {
            return POSITIVE_INFINITY;
        }
        double tableaus = (2 * shape.tableauWork + PRICE_ROUNDS * shape.tableauEntries) / Meter.STREAMED_PER_OPERATION;
        double coreShare = Math.min(1, CORE_BLOCKS_PER_ROW * shape.linkingRows / shape.blocks);
        return tableaus + 1.5 * PRICE_ROUNDS * shape.nonzeros + coreShare * primalOnBlocks();
    }

    /** A bound on {@link #barrier} from below, which needs no analysis. */
    double leastBarrier() {
        return BARRIER_SET_UP + BarrierAnalysis.leastWork(shape.program);
    }

    /** Infinite if it would not fit in memory. */
    double barrier() {
        return BARRIER_SET_UP
                + shape.barrier().map(BarrierAnalysis::predictedWork).orElse(POSITIVE_INFINITY);
    }

    /** Whether a primal pivot's update of the dense working inverse is cheaper than a whole LU's solves with dense vectors. */
    boolean blockFactorsPayInPrimalPivots() {
        return shape.hasBlocks() && shape.linkingRows * shape.linkingRows <= 2 * shape.nonzeros;
    }

    /** The same for a dual pivot, whose solves with a whole LU are sparse. A small working inverse costs next to nothing. */
    boolean blockFactorsPayInDualPivots() {
        return blocksAloneSavePivots() && shape.linkingRows * shape.linkingRows <= 10_000 + shape.nonzeros / 6;
    }

    /** Many linking rows, or many that hold much of the matrix, undo what the blocks find alone. */
    boolean blocksAloneSavePivots() {
        boolean heavy = shape.linkingRows > 100 && shape.linkingNonzeros > shape.nonzeros / 4;
        return shape.hasBlocks() && !heavy && shape.linkingRows <= Math.max(10, shape.rows / 10);
    }
}
