package org.blockplex.solver.simplex;

import static org.blockplex.solver.program.BasicSolution.FREE;

import java.util.BitSet;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;

/**
 * Chooses the primal method's entering variable from one block at a time, in rotation: the one whose reduced cost is
 * largest for the length of its column. Only the last sweep, which proves that there is none, sees every block.
 */
final class BlockPricing {
    static final int NONE = -1;
    /** Tiny blocks are priced together, until there is this much to choose from. */
    private static final int FEWEST_VARIABLES = 60;

    /** A block that keeps offering nothing is priced in every second sweep, then every fourth, up to this power of 2. */
    private static final int LONGEST_SKIP = 4;

    /** The reduced cost of the variable chosen last. */
    double reducedCost;
    /** Variables that are passed over. */
    final BitSet rejected = new BitSet();

    private final Iterate iterate;
    private final BlockProgram program;
    private final double tolerance;
    /** Per block: how many times in a row it has offered nothing. */
    private final int[] emptyPricings;

    private int sweep;
    private int nextBlock;
    private boolean offered;
    private int best;
    private double bestScore;

    BlockPricing(Iterate iterate) {
        this.iterate = iterate;
        program = iterate.program;
        tolerance = iterate.tolerances.optimalityFor(program.program.cost);
        emptyPricings = new int[program.blocks + 1];
    }

    /** In phase 1 a nonbasic variable costs nothing. */
    int choose(boolean phase1) {
        best = NONE;
        bestScore = 0;
        priceLogicals(0, iterate.basis.duals(0), phase1);
        boolean someSkipped = sweep(true, phase1);
        if (best == NONE && someSkipped) {
            sweep(false, phase1);
        }
        return best;
    }

    /** Goes round the blocks, at most once, until there is enough to choose from; says whether it skipped any. */
    private boolean sweep(boolean maySkip, boolean phase1) {
        boolean someSkipped = false;
        int priced = 0;
        for (int visited = 0; visited <= program.blocks && (best == NONE || priced < FEWEST_VARIABLES); visited++) {
            int block = nextBlock;
            nextBlock = block == program.blocks ? 0 : block + 1;
            sweep += block == 0 ? 1 : 0;
            int period = 1 << Math.min(emptyPricings[block] / 2, LONGEST_SKIP);
            iterate.tally.meter.operations++;
            if (!maySkip || ((sweep + block) & (period - 1)) == 0) {
                priceBlock(block, phase1);
                priced += program.columnsIn(block) + program.rowsIn(block);
            } else {
                someSkipped = true;
            }
        }
        return someSkipped;
    }

    private void priceBlock(int block, boolean phase1) {
        offered = false;
        double[] y = iterate.basis.duals(block);
        priceColumns(block, y, phase1);
        if (block != 0) {
            priceLogicals(block, y, phase1);
        }
        emptyPricings[block] = offered ? 0 : Math.min(emptyPricings[block] + 1, 2 * LONGEST_SKIP);
    }

    private void priceColumns(int block, double[] y, boolean phase1) {
        SparseMatrix matrix = program.matrix;
        int first = program.firstColumn[block];
        int end = program.firstColumn[block + 1];
        for (int column = first; column < end; column++) {
            if (canMove(column)) {
                consider(column, (phase1 ? 0 : iterate.cost(column)) - matrix.dot(column, y));
            }
        }
        iterate.tally.meter.operations += matrix.start[end] - matrix.start[first];
    }

    private void priceLogicals(int block, double[] y, boolean phase1) {
        for (int row = program.firstRow[block]; row < program.firstRow[block + 1]; row++) {
            int variable = program.columns + row;
            if (canMove(variable)) {
                consider(variable, (phase1 ? 0 : iterate.cost(variable)) + y[row]);
            }
        }
        iterate.tally.meter.operations += program.rowsIn(block);
    }

    private boolean canMove(int variable) {
        return iterate.direction(variable) != 0 || iterate.status(variable) == FREE;
    }

    private void consider(int variable, double d) {
        int direction = iterate.direction(variable);
        double gain = direction == 0 ? Math.abs(d) : -direction * d;
        offered |= gain > tolerance;
        if (gain > tolerance && gain * gain > bestScore && !rejected.get(variable)) {
            double score = gain * gain / (1 + squaredLength(variable));
            if (score > bestScore) {
                best = variable;
                bestScore = score;
                reducedCost = d;
            }
        }
    }

    private double squaredLength(int variable) {
        if (variable >= program.columns) {
            return 1;
        }
        SparseMatrix matrix = program.matrix;
        double sum = 0;
        for (int entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
            sum += matrix.value[entry] * matrix.value[entry];
        }
        return sum;
    }
}
