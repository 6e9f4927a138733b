package org.blockplex.solver.basis;

import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.DenseInverse;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Factor;
import org.blockplex.solver.linalg.Inverter;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.SparseLu;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;

/** The factors of the blocks' key columns, Kj. Key μ of block j goes with the block's row μ. */
final class Keys {
    private static final int NONE = -1;

    /** Turning to another block's factor misses the cache, which takes as long as so many operations. */
    private static final int PER_BLOCK = 40;

    private final BlockProgram program;
    private final Roles roles;
    private final Meter meter;
    private final Factor.Exchanging[] factor;
    private final boolean[] updated;
    private final Columns columns = new Columns();
    private final SparseVector local;
    /** The nonzeros of one vector, chained by block. */
    private final int[] firstInBlock;

    private final int[] nextInBlock;
    private final int[] blocksMet;
    private long entries;

    Keys(BlockProgram program, Roles roles, FactorChoice choice, Elimination elimination, Meter meter) {
        this.program = program;
        this.roles = roles;
        this.meter = meter;
        factor = new Factor.Exchanging[program.blocks + 1];
        updated = new boolean[factor.length];
        firstInBlock = new int[factor.length];
        nextInBlock = new int[program.rows];
        blocksMet = new int[factor.length];
        Inverter inverter = new Inverter(elimination, meter);
        int mostRows = 0;
        for (int block = 1; block <= program.blocks; block++) {
            int rows = program.rowsIn(block);
            if (rows == 1 && hasOnlySigns(block)) {
                factor[block] = new Sign();
            } else if (choice.holdsBlockDense(rows)) {
                factor[block] = new DenseInverse(inverter, meter);
            } else {
                factor[block] = new SparseLu(rows, elimination, meter);
            }
            entries += factor[block].entries();
            firstInBlock[block] = NONE;
            mostRows = Math.max(mostRows, rows);
        }
        local = new SparseVector(mostRows);
    }

    private boolean hasOnlySigns(int block) {
        SparseMatrix matrix = program.matrix;
        for (int column = program.firstColumn[block]; column < program.firstColumn[block + 1]; column++) {
            if (Math.abs(matrix.value[program.ownStart[column]]) != 1) {
                return false;
            }
        }
        return true;
    }

    /** A vector that can hold any block's rows. */
    SparseVector newLocalVector() {
        return new SparseVector(local.value.length);
    }

    boolean isSign(int block) {
        return factor[block] instanceof Sign;
    }

    boolean isSparse(int block) {
        return factor[block] instanceof SparseLu;
    }

    boolean needsRefactorization(int block) {
        return factor[block].needsRefactorization();
    }

    boolean isUpdated(int block) {
        return updated[block];
    }

    long entries() {
        return entries;
    }

    int variable(int block, int key) {
        return roles.variableOfRow[program.firstRow[block] + key];
    }

    /** Factors a block's keys afresh; false if they are dependent. */
    boolean rebuild(int block) {
        columns.clear(program.rowsIn(block));
        for (int key = 0; key < columns.rows; key++) {
            columns.addBlockPart(program, variable(block, key), block);
        }
        entries -= factor[block].entries();
        boolean sound = factor[block].factor(columns);
        entries += factor[block].entries();
        updated[block] = false;
        meter.rebuilds++;
        return sound;
    }

    /** λ = Kj⁻¹·(the variable's block part), which is empty for a column of the linking part. */
    void expand(int variable, SparseVector lambda) {
        int block = program.blockOf(variable);
        if (block == 0) {
            lambda.clear();
        } else {
            program.loadBlockPart(variable, block, lambda);
            factor[block].solveEntering(lambda);
        }
    }

    /** Makes the variable that was expanded last in its block, into λ, a key. */
    void replace(int block, int key, int variable, SparseVector lambda) {
        entries -= factor[block].entries();
        factor[block].replace(key, lambda);
        entries += factor[block].entries();
        updated[block] = true;
        roles.putInRow(variable, program.firstRow[block] + key);
    }

    void solveLeft(int block, SparseVector vector) {
        factor[block].solveLeft(vector);
    }

    /** Appends Kj⁻¹·aj, or with {@code left} cj·Kj⁻¹, for every block that a vector over the blocks' rows meets. */
    void solveEachBlock(SparseVector given, boolean left, SparseVector result) {
        int met = 0;
        for (int k = 0; k < given.count; k++) {
            int row = given.index[k];
            int block = program.blockOfRow(row);
            if (firstInBlock[block] == NONE) {
                blocksMet[met++] = block;
            }
            nextInBlock[row] = firstInBlock[block];
            firstInBlock[block] = row;
        }
        for (int k = 0; k < met; k++) {
            solveBlock(blocksMet[k], given, left, result);
        }
        meter.operations += 3L * (given.count + result.count) + (long) PER_BLOCK * met;
    }

    private void solveBlock(int block, SparseVector given, boolean left, SparseVector result) {
        int firstRow = program.firstRow[block];
        local.clear();
        for (int row = firstInBlock[block]; row != NONE; row = nextInBlock[row]) {
            local.append(row - firstRow, given.value[row]);
        }
        firstInBlock[block] = NONE;
        if (left) {
            factor[block].solveLeft(local);
        } else {
            factor[block].solveRight(local);
        }
        for (int k = 0; k < local.count; k++) {
            result.appendSignificant(firstRow + local.index[k], local.value[local.index[k]]);
        }
    }
}
