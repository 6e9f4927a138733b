package org.blockplex.solver.basis;

import static org.blockplex.solver.linalg.Elimination.UNPIVOTED;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.program.SparseVector;

/** Builds block factors from nothing: chooses the keys among the basic variables, and repairs a singular basis.
 * It drops linking columns as it does dependent ones. */
final class BlockLoader extends OnBlockFactors {
    private final Elimination elimination;
    private final Columns columns = new Columns();
    private final SparseVector lambda;

    BlockLoader(BlockFactors factors, Elimination elimination) {
        super(factors);
        this.elimination = elimination;
        lambda = keys.newLocalVector();
    }

    void load(int[] variableAt) {
        roles.variableAt = variableAt;
        roles.clear();
        int[] sorted = new int[variableAt.length];
        int[] first = sortByBlock(variableAt, sorted);
        for (int block = 1; block <= program.blocks; block++) {
            loadKeys(block, Arrays.copyOfRange(sorted, first[block], first[block + 1]));
        }
        int[] nonKeys = Arrays.stream(sorted)
                .filter(variable -> roles.place[variable] == Roles.NONBASIC && variable >= program.linkingColumns)
                .toArray();
        for (int attempt = 0; nonKeys.length != program.linkingRows || !loadNonKeys(nonKeys); attempt++) {
            SingularBasis.allowRepair(attempt);
            nonKeys = independentNonKeys(nonKeys);
        }
        assignPositions();
    }

    /** Factors a block afresh and expands its non-key columns again; false if its keys are dependent. */
    boolean rebuildBlock(int block) {
        if (!keys.rebuild(block)) {
            return false;
        }
        for (int slot = 0; expansions.existIn(block) && slot < working.size; slot++) {
            if (expansions.block[slot] == block) {
                expand(slot);
            }
        }
        return true;
    }

    private int[] sortByBlock(int[] variables, int[] sorted) {
        int[] first = new int[program.blocks + 2];
        for (int variable : variables) {
            first[program.blockOf(variable)]++;
        }
        for (int block = 0; block <= program.blocks; block++) {
            first[block + 1] += first[block];
        }
        for (int position = variables.length - 1; position >= 0; position--) {
            sorted[--first[program.blockOf(variables[position])]] = variables[position];
        }
        return first;
    }

    private void loadKeys(int block, int[] candidates) {
        meter.checkpoint();
        int[] chosen = candidates;
        for (int attempt = 0; chosen.length != program.rowsIn(block) || !tryKeys(block, chosen); attempt++) {
            SingularBasis.allowRepair(attempt);
            chosen = independentKeys(block, chosen, attempt == 0);
        }
    }

    private boolean tryKeys(int block, int[] variables) {
        for (int key = 0; key < variables.length; key++) {
            roles.putInRow(variables[key], program.firstRow[block] + key);
        }
        return keys.rebuild(block);
    }

    /** Eliminating the transpose makes each key large in its row beside the columns left over, so Λ stays small. */
    private int[] independentKeys(int block, int[] candidates, boolean transposed) {
        columns.clear(program.rowsIn(block));
        for (int variable : candidates) {
            columns.addBlockPart(program, variable, block);
        }
        if (transposed) {
            columns.transpose();
        }
        elimination.run(columns);
        return transposed
                ? completed(candidates, elimination.stepOfRow, elimination.stepOfColumn, block)
                : completed(candidates, elimination.stepOfColumn, elimination.stepOfRow, block);
    }

    private int[] independentNonKeys(int[] candidates) {
        columns.clear(program.linkingRows);
        for (int variable : candidates) {
            keys.expand(variable, lambda);
            columns.add(working.columnOf(variable, lambda));
        }
        elimination.run(columns);
        return completed(candidates, elimination.stepOfColumn, elimination.stepOfRow, 0);
    }

    /** The candidates that got a pivot, and the logical columns of the block's rows that got none. */
    private int[] completed(int[] candidates, int[] stepOfCandidate, int[] stepOfRow, int block) {
        for (int variable : candidates) {
            roles.place[variable] = Roles.NONBASIC;
        }
        IntStream pivoted = IntStream.range(0, candidates.length)
                .filter(candidate -> stepOfCandidate[candidate] != UNPIVOTED)
                .map(candidate -> candidates[candidate]);
        IntStream logicals = IntStream.range(0, program.rowsIn(block))
                .filter(row -> stepOfRow[row] == UNPIVOTED)
                .map(row -> program.columns + program.firstRow[block] + row);
        return IntStream.concat(pivoted, logicals).toArray();
    }

    private boolean loadNonKeys(int[] variables) {
        working.coverAllRows();
        for (int slot = 0; slot < variables.length; slot++) {
            roles.putInSlot(variables[slot], slot);
            expand(slot);
        }
        return working.rebuild();
    }

    private void expand(int slot) {
        int variable = roles.variableOfSlot[slot];
        keys.expand(variable, lambda);
        expansions.set(slot, program.blockOf(variable), lambda);
    }

    /** The logical columns that a repair brought in take the positions of the columns that it dropped. */
    private void assignPositions() {
        int[] variableAt = roles.variableAt;
        for (int position = 0; position < variableAt.length; position++) {
            roles.positionOf[variableAt[position]] = position;
        }
        int free = 0;
        for (int logical = program.columns; logical < program.variables(); logical++) {
            if (roles.place[logical] != Roles.NONBASIC && variableAt[roles.positionOf[logical]] != logical) {
                while (roles.place[variableAt[free]] != Roles.NONBASIC) {
                    free++;
                }
                roles.putAt(logical, free);
            }
        }
    }
}
