package org.blockplex.solver.basis;

import org.blockplex.solver.program.SparseVector;

/**
 * The paper's scheme II, which solves B·g = a:
 *
 * <pre>
 *   λj = Kj⁻¹·aj        g0 = S⁻¹·(a0 − Σ Lj·λj)        gj = λj − Σ Λl·g0[l]
 * </pre>
 */
final class RightSolve extends OnBlockFactors {
    /** a0. */
    private final SparseVector linking;
    /** The aj, by row. */
    private final SparseVector inBlocks;
    /** The λj and then the gj, by row. */
    private final SparseVector atKeys;

    private final SparseVector remainder;

    RightSolve(BlockFactors factors) {
        super(factors);
        linking = new SparseVector(program.linkingRows);
        inBlocks = new SparseVector(program.rows);
        atKeys = new SparseVector(program.rows);
        remainder = new SparseVector(program.linkingRows);
    }

    /** For an entering column, which meets one block: sets λ over that block's keys, g0 by slot, and g by position. */
    void entering(int variable, SparseVector lambda, SparseVector g0, SparseVector g) {
        keys.expand(variable, lambda);
        int firstRow = program.firstRow[program.blockOf(variable)];
        atKeys.clear();
        for (int k = 0; k < lambda.count; k++) {
            atKeys.append(firstRow + lambda.index[k], lambda.value[lambda.index[k]]);
        }
        linking.clear();
        program.addLinkingPart(variable, 1, linking);
        finish(g0, g);
    }

    /** For any vector, in place. */
    void any(SparseVector vector, SparseVector g0) {
        linking.clear();
        inBlocks.clear();
        for (int k = 0; k < vector.count; k++) {
            int row = vector.index[k];
            (row < program.linkingRows ? linking : inBlocks).append(row, vector.value[row]);
        }
        atKeys.clear();
        keys.solveEachBlock(inBlocks, false, atKeys);
        finish(g0, vector);
    }

    private void finish(SparseVector g0, SparseVector g) {
        remainder.copyOf(linking);
        for (int k = 0; k < atKeys.count; k++) {
            program.addLinkingPart(roles.variableOfRow[atKeys.index[k]], -atKeys.value[atKeys.index[k]], remainder);
        }
        meter.operations += 6L * atKeys.count;
        g0.clear();
        working.addToLines(remainder, g0);
        working.factor.solveRight(g0);
        g.clear();
        for (int k = 0; k < g0.count; k++) {
            int slot = g0.index[k];
            g.appendSignificant(roles.positionOf[roles.variableOfSlot[slot]], g0.value[slot]);
            expansions.addTo(slot, -g0.value[slot], atKeys, program.firstRow[expansions.block[slot]]);
            meter.operations += expansions.count(slot);
        }
        for (int k = 0; k < atKeys.count; k++) {
            int row = atKeys.index[k];
            g.appendSignificant(roles.positionOf[roles.variableOfRow[row]], atKeys.value[row]);
        }
        if (working.hasReleasedRows()) {
            appendReleased(g);
        }
    }

    /** The logical column of a released row takes up whatever the other columns leave of a0. */
    private void appendReleased(SparseVector g) {
        for (int k = 0; k < g.count; k++) {
            program.addLinkingPart(roles.variableAt[g.index[k]], -g.value[g.index[k]], linking);
        }
        meter.operations += 6L * g.count;
        for (int k = 0; k < linking.count; k++) {
            int row = linking.index[k];
            if (working.lineOfRow[row] == WorkingBasis.RELEASED) {
                g.appendSignificant(roles.positionOf[program.columns + row], -linking.value[row]);
            }
        }
    }
}
