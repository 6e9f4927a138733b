package org.blockplex.solver.basis;

import java.util.Arrays;
import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/** Scheme I (see {@link Prices}) for a sparse c and all blocks at once, as the dual simplex method needs it. */
final class LeftSolve extends OnBlockFactors {
    private final SparseVector atKeys;
    private final SparseVector gamma;
    private final SparseVector releasedPrices;
    private final boolean[] blockIsMet;
    private @Nullable SparseMatrix linkingRows;

    LeftSolve(BlockFactors factors) {
        super(factors);
        atKeys = new SparseVector(program.rows);
        gamma = new SparseVector(program.linkingRows);
        releasedPrices = new SparseVector(program.linkingRows);
        blockIsMet = new boolean[program.blocks + 1];
    }

    void solve(SparseVector vector) {
        split(vector);
        vector.clear();
        for (int k = 0; k < releasedPrices.count; k++) {
            int row = releasedPrices.index[k];
            vector.append(row, releasedPrices.value[row]);
            charge(row, releasedPrices.value[row], true);
        }
        subtractKeyCosts();
        working.factor.solveLeft(gamma);
        for (int k = 0; k < gamma.count; k++) {
            double price = gamma.value[gamma.index[k]];
            if (Math.abs(price) > Tolerances.NOISE) {
                vector.append(working.rowOfLine[gamma.index[k]], price);
                charge(working.rowOfLine[gamma.index[k]], price, false);
            }
        }
        keys.solveEachBlock(atKeys, true, vector);
    }

    private void split(SparseVector costs) {
        atKeys.clear();
        gamma.clear();
        releasedPrices.clear();
        for (int k = 0; k < costs.count; k++) {
            double cost = costs.value[costs.index[k]];
            int place = roles.place[roles.variableAt[costs.index[k]]];
            if (place < 0) {
                gamma.append(~place, cost);
            } else if (place < program.linkingRows) {
                releasedPrices.append(place, -cost);
            } else {
                atKeys.append(place, cost);
            }
        }
    }

    /** Takes what a linking row costs them at a price from the costs of the keys, and perhaps of the non-keys. */
    private void charge(int row, double price, boolean nonKeysToo) {
        SparseMatrix rows = linkingRows();
        for (int entry = rows.start[row], end = rows.start[row + 1]; entry < end; entry++) {
            int place = roles.place[rows.index[entry]];
            if (place >= 0) {
                atKeys.add(place, -price * rows.value[entry]);
            } else if (nonKeysToo && place != Roles.NONBASIC) {
                gamma.add(~place, -price * rows.value[entry]);
            }
        }
        meter.operations += rows.start[row + 1] - rows.start[row];
    }

    private void subtractKeyCosts() {
        markBlocks(true);
        for (int slot = 0; slot < working.size; slot++) {
            int block = expansions.block[slot];
            if (blockIsMet[block]) {
                double product = expansions.dot(slot, atKeys.value, program.firstRow[block]);
                if (product != 0) {
                    gamma.add(slot, -product);
                }
                meter.operations += expansions.count(slot);
            }
        }
        markBlocks(false);
        meter.operations += working.size;
    }

    private void markBlocks(boolean met) {
        for (int k = 0; k < atKeys.count; k++) {
            blockIsMet[program.blockOfRow(atKeys.index[k])] = met;
        }
    }

    private SparseMatrix linkingRows() {
        if (linkingRows == null) {
            SparseMatrix matrix = program.matrix;
            Columns parts = new Columns();
            SparseVector part = new SparseVector(program.linkingRows);
            parts.clear(program.linkingRows);
            for (int column = 0; column < matrix.columns; column++) {
                part.clear();
                program.addLinkingPart(column, 1, part);
                parts.add(part);
            }
            int[] start = Arrays.copyOf(parts.start, parts.count + 1);
            linkingRows = new SparseMatrix(parts.rows, start, parts.index, parts.value).transpose();
        }
        return linkingRows;
    }
}
