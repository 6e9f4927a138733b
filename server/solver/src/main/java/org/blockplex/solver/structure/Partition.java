package org.blockplex.solver.structure;

import java.util.Arrays;
import org.blockplex.solver.graph.DisjointSets;

/**
 * A decomposition in the making. Every row starts as a linking row. <em>Placing</em> a row puts it into the blocks,
 * which merges all the blocks that it meets; <em>pruning</em> takes back the merges that were not worth it.
 */
final class Partition {
    private static final int NOBODY = -1;

    private final Incidence matrix;
    private final DisjointSets blocks;
    private final MergeTree tree;
    private final Pruning pruning;
    private final boolean[] placed;

    /** Per column, the first placed row that meets it. */
    private final int[] owner;

    /** Per root, the tree's node for the block's last row. */
    private final int[] top;

    /** Per root, the last call of {@link #mergeCost} that met it. */
    private final int[] seenBy;

    private long squares;
    private int largestBlock;
    private int call;
    private int signature;

    Partition(Incidence matrix) {
        this.matrix = matrix;
        blocks = new DisjointSets(matrix.rows);
        tree = new MergeTree(matrix.rows);
        pruning = new Pruning(tree, matrix.effort);
        placed = new boolean[matrix.rows];
        top = new int[matrix.rows];
        seenBy = new int[matrix.rows];
        owner = new int[matrix.columns];
        Arrays.fill(owner, NOBODY);
        largestBlock = matrix.rows;
    }

    int linkingCount() {
        return matrix.rows - tree.nodes;
    }

    int[] linkingAmong(int[] rows) {
        int[] linking = new int[Math.min(rows.length, linkingCount())];
        int count = 0;
        for (int row : rows) {
            if (!placed[row]) {
                linking[count++] = row;
            }
        }
        return count == linking.length ? linking : Arrays.copyOf(linking, count);
    }

    /** Σ nj², which no placement lowers. */
    long squares() {
        return squares;
    }

    long cost() {
        return Cost.of(linkingCount(), squares);
    }

    /**
     * Makes every row linking again, but those too short to link anything.
     *
     * @param bound a cost to beat. Until {@link #prune}, a row whose block alone would cost more is not followed to its
     *     end, since it must be cut anyway; a long linking row shows that within a few entries.
     */
    void restart(long bound) {
        matrix.effort.poll();
        if (tree.nodes > 0) {
            blocks.clear();
            tree.nodes = 0;
            squares = 0;
            Arrays.fill(placed, false);
            Arrays.fill(owner, NOBODY);
        }
        largestBlock = (int) Math.min(matrix.rows, Math.max(1, Math.sqrt((double) bound)));
        placeAll(matrix.shortRows);
    }

    /** Places those of the rows that are still linking, in order. */
    void placeAll(int[] order) {
        matrix.effort.poll();
        for (int row : order) {
            if (!placed[row]) {
                place(row);
            }
        }
    }

    void place(int row) {
        int node = tree.nodes++;
        long added = 1;
        int root = row;
        int entry = matrix.start[row];
        for (int to = matrix.start[row + 1]; entry < to; entry++) {
            int column = matrix.column[entry];
            int neighbour = owner[column];
            if (neighbour == NOBODY) {
                owner[column] = row;
                continue;
            }
            int other = blocks.root(neighbour);
            if (other != root) {
                added += 2L * blocks.size(root) * blocks.size(other);
                tree.parent[top[other]] = node;
                root = blocks.join(root, other);
                if (blocks.size(root) > largestBlock) {
                    break;
                }
            }
        }
        tree.row[node] = row;
        tree.parent[node] = MergeTree.NONE;
        tree.added[node] = added;
        tree.cut[node] = blocks.size(root) > largestBlock;
        top[root] = node;
        placed[row] = true;
        squares += added;
        matrix.effort.spend(entry - matrix.start[row] + Effort.PER_ROW);
    }

    /** Moves to the cheapest decomposition that the order of placements holds. */
    void prune() {
        largestBlock = matrix.rows;
        pruning.markBestCut();
        boolean changed = false;
        for (int node = 0; node < tree.nodes; node++) {
            if (tree.cut[node]) {
                placed[tree.row[node]] = false;
                squares -= tree.added[node];
                changed = true;
            }
        }
        if (changed) {
            tree.removeCut();
            rejoinBlocks();
            releaseColumns();
        }
    }

    private void rejoinBlocks() {
        blocks.clear();
        for (int node = tree.nodes - 1; node >= 0; node--) {
            if (tree.parent[node] == MergeTree.NONE) {
                top[tree.row[node]] = node;
            } else {
                blocks.join(tree.row[node], blocks.root(tree.row[tree.parent[node]]));
            }
        }
        matrix.effort.spend(2 * tree.nodes);
    }

    /** A column's later rows are ancestors of its owner, so they were cut with it. */
    private void releaseColumns() {
        for (int column = 0; column < owner.length; column++) {
            if (owner[column] != NOBODY && !placed[owner[column]]) {
                owner[column] = NOBODY;
            }
        }
        matrix.effort.spend(owner.length / 2);
    }

    /** Whether a linking row meets no block, and so would be a block of its own. */
    boolean standsAlone(int row) {
        int entry = matrix.start[row];
        while (entry < matrix.start[row + 1] && owner[matrix.column[entry]] == NOBODY) {
            entry++;
        }
        matrix.effort.spend(entry - matrix.start[row] + Effort.PER_ROW);
        return entry == matrix.start[row + 1];
    }

    /**
     * What merging the blocks that a linking row meets adds to Σ nj²: zero if it meets one block or none. Counting
     * stops once the sum has passed the limit.
     */
    long mergeCost(int row, long limit) {
        int mark = ++call;
        long rows = 0;
        long added = 0;
        int hash = 0;
        int entry = matrix.start[row];
        for (int to = matrix.start[row + 1]; entry < to && added <= limit; entry++) {
            int neighbour = owner[matrix.column[entry]];
            if (neighbour != NOBODY) {
                int root = blocks.root(neighbour);
                if (seenBy[root] != mark) {
                    seenBy[root] = mark;
                    added += 2 * rows * blocks.size(root);
                    rows += blocks.size(root);
                    hash += Hashing.mix(root);
                }
            }
        }
        signature = hash;
        matrix.effort.spend(entry - matrix.start[row] + Effort.PER_ROW);
        return added;
    }

    /** A hash of the set of blocks that the last {@link #mergeCost} counted. */
    int signature() {
        return signature;
    }

    /** The block of every row, numbered in the order of their first rows. */
    int[] rowBlocks() {
        matrix.effort.poll();
        int[] rowBlock = new int[matrix.rows];
        int count = 0;
        for (int row = 0; row < rowBlock.length; row++) {
            if (placed[row]) {
                int root = blocks.root(row);
                if (rowBlock[root] == Decomposition.LINKING) {
                    rowBlock[root] = ++count;
                }
                rowBlock[row] = rowBlock[root];
            }
        }
        return rowBlock;
    }
}
