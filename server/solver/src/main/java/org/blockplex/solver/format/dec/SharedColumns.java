package org.blockplex.solver.format.dec;

import java.util.Arrays;
import java.util.List;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.model.Model;

/**
 * Repairs a decomposition in which columns meet several blocks. There are two ways: merge those blocks, or leave each
 * such column to one block and make its rows in the others linking rows. The one with the smaller n0² + Σ nj² is taken.
 */
public final class SharedColumns {
    private static final int LINKING = 0;

    private SharedColumns() {}

    public static void repair(Model model, int[] blocks, int blockCount, List<String> notices) {
        Examples shared = new Examples();
        int[] merged = merged(model, blocks, blockCount, shared);
        if (Arrays.equals(merged, blocks)) {
            return;
        }
        int[] linked = linked(model, blocks, blockCount);
        boolean merge = inverseEntries(merged, blockCount) < inverseEntries(linked, blockCount);
        Examples moved = new Examples();
        for (int row = 0; row < blocks.length; row++) {
            if (linked[row] != blocks[row]) {
                moved.add(model.rowName(row));
            }
        }
        notices.add("The decomposition has columns in more than one block: " + shared + ". To repair it, "
                + (merge
                        ? "the blocks that share a column are merged."
                        : "these rows become linking rows: " + moved + "."));
        System.arraycopy(merge ? merged : linked, 0, blocks, 0, blocks.length);
    }

    private static int[] merged(Model model, int[] blocks, int blockCount, Examples shared) {
        int[] parent = new int[blockCount + 1];
        Arrays.setAll(parent, block -> block);
        for (int column = 0; column < model.columnCount(); column++) {
            int own = LINKING;
            boolean isShared = false;
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int block = blocks[model.entryRow(entry)];
                if (own == LINKING) {
                    own = block;
                } else if (block != LINKING && block != own) {
                    isShared = true;
                    parent[root(parent, block)] = root(parent, own);
                }
            }
            if (isShared) {
                shared.add(model.columnName(column));
            }
        }
        return Arrays.stream(blocks).map(block -> root(parent, block)).toArray();
    }

    private static int root(int[] parent, int block) {
        int root = block;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** Each column stays with the block in which it has most rows. */
    private static int[] linked(Model model, int[] blocks, int blockCount) {
        int[] linked = blocks.clone();
        int[] rowsIn = new int[blockCount + 1];
        for (int column = 0; column < model.columnCount(); column++) {
            int own = LINKING;
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int block = linked[model.entryRow(entry)];
                if (block != LINKING && ++rowsIn[block] > rowsIn[own]) {
                    own = block;
                }
            }
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int row = model.entryRow(entry);
                rowsIn[linked[row]] = 0;
                linked[row] = linked[row] == own ? own : LINKING;
            }
        }
        return linked;
    }

    private static long inverseEntries(int[] blocks, int blockCount) {
        long[] rowsIn = new long[blockCount + 1];
        for (int block : blocks) {
            rowsIn[block]++;
        }
        return Arrays.stream(rowsIn).map(rows -> rows * rows).sum();
    }
}
