package org.blockplex.solver.plan;

import static java.lang.Double.POSITIVE_INFINITY;

import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.linalg.Meter;

/**
 * The operations that each way of solving a program is predicted to take. The barrier method's follow from its symbolic
 * analysis, and are off by as much as its count of iterations. The simplex method's are fitted to public and generated models.
 */
final class Forecast {
    /** What setting up the barrier method and crossover costs, however small the program. */
    private static final double BARRIER_SET_UP = 50_000;
    /** The tableaus of a Lagrangian crash may hold this many numbers for each nonzero of the program. */
    private static final int MOST_TABLEAU_FILL = 16;
    /** The crash's simplex pivots cost what the primal method would on this many blocks for each linking row. */
    private static final int CORE_BLOCKS_PER_ROW = 4;

    private static final int SMOOTH_BLOCKS_PER_ROW = 16;
    private static final int PRICE_ROUNDS = 20;

    final double dualSimplex;
    /** These two are infinite where they do not apply. */
    final double primalOnBlocks;

    final double lagrangianCrash;
    /** The primal method, if a pivot or two for each row will do and these leave the working inverse alone. */
    final double bestCasePrimal;
    /** A bound on {@link #barrier} from below, which needs no analysis. */
    final double leastBarrier;

    private final Shape shape;

    Forecast(Shape shape) {
        this.shape = shape;
        dualSimplex = dualSimplex();
        primalOnBlocks = primalOnBlocks();
        lagrangianCrash = lagrangianCrash();
        bestCasePrimal = shape.rows * (1000 + 2 * shape.nonzeros / Math.max(1, shape.blocks));
        leastBarrier = BARRIER_SET_UP + BarrierAnalysis.leastWork(shape.program);
    }

    /** Whether primal pivots on block factors, with or without a crash, are predicted to beat the dual method. */
    boolean favoursPrimal() {
        return Math.min(primalOnBlocks, lagrangianCrash) < dualSimplex;
    }

    /**
     * About a pivot for each row, which visits a fifth of the matrix; more where linking rows are dense, since they spread
     * each pivot row over all blocks. Models lie ten times above this and below it.
     */
    private double dualSimplex() {
        double density = shape.linkingNonzeros / Math.max(1, shape.linkingRows * shape.columns);
        return shape.rows * shape.nonzeros * Math.min(4, 0.2 + 100 * density * density);
    }

    /** A few pivots for each row, each of which prices one block and updates the working inverse. */
    private double primalOnBlocks() {
        if (shape.linkingColumns > 0 || !blockFactorsPayInPrimalPivots() || 2 * shape.linkingRows > shape.rows) {
            return POSITIVE_INFINITY;
        }
        return shape.rows * (1000 + 12 * (shape.linkingRows * shape.linkingRows + shape.nonzeros / shape.blocks));
    }

    /** Every tableau solved once and priced in every round, and then primal pivots among the core's blocks. */
    private double lagrangianCrash() {
        if (!shape.hasBlocks()
                || shape.linkingRows == 0
                || shape.linkingColumns > 0
                || shape.tableauEntries > MOST_TABLEAU_FILL * shape.nonzeros) {
            return POSITIVE_INFINITY;
        }
        // With fewer blocks the Lagrangian may have coarse kinks, which is worth risking only where a round costs a
        // mere sweep.
        if (shape.blocks < SMOOTH_BLOCKS_PER_ROW * shape.linkingRows && shape.tableauEntries > shape.nonzeros) {
            return POSITIVE_INFINITY;
        }
        double tableaus = (2 * shape.tableauWork + PRICE_ROUNDS * shape.tableauEntries) / Meter.STREAMED_PER_OPERATION;
        double coreShare = Math.min(1, CORE_BLOCKS_PER_ROW * shape.linkingRows / shape.blocks);
        return tableaus + PRICE_ROUNDS * shape.nonzeros + coreShare * primalOnBlocks();
    }

    void anticipateBarrier() {
        shape.anticipateBarrier();
    }

    /** Infinite if it would not fit in memory. */
    double barrier() {
        return BARRIER_SET_UP
                + shape.barrier().map(BarrierAnalysis::predictedWork).orElse(POSITIVE_INFINITY);
    }

    /** Whether a primal pivot's update of the dense working inverse is cheaper than a whole LU's solves with dense vectors. */
    boolean blockFactorsPayInPrimalPivots() {
        double border = shape.linkingRows + shape.linkingColumns;
        return shape.hasBlocks() && border * border <= 2 * shape.nonzeros;
    }

    /** The same for a dual pivot, whose solves with a whole LU are sparse. A small working inverse costs next to nothing. */
    boolean blockFactorsPayInDualPivots() {
        return blocksAloneSavePivots() && shape.linkingRows * shape.linkingRows <= 10_000 + shape.nonzeros / 6;
    }

    /** Many linking rows, or many that hold much of the matrix, undo what the blocks find alone. So do linking columns. */
    boolean blocksAloneSavePivots() {
        boolean heavy = shape.linkingRows > 100 && shape.linkingNonzeros > shape.nonzeros / 4;
        return shape.hasBlocks()
                && shape.linkingColumns == 0
                && !heavy
                && shape.linkingRows <= Math.max(10, shape.rows / 10);
    }
}
