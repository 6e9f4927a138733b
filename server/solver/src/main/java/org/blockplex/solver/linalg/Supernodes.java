package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseMatrix;

/**
 * The columns of a Cholesky factor, in runs that share their rows. With nodes numbered as in an {@link EliminationTree},
 * the columns of a supernode differ only in their length, so entry i of each lies in the same row:
 *
 * <pre>
 *   rows[s]      columns first[s], +1, +2
 *      2              x   x   x              outer rows: those of its ancestors
 *      5              x   x   x
 *      7              d   x   x              its own nodes
 *      8                  d   x
 *      9                      d
 * </pre>
 */
final class Supernodes {
    /** Wider runs are cut into panels, which stay in the cache and which threads can share. */
    static final int WIDEST = 48;

    final int count;
    /** Per supernode: its lowest node; and last the order. */
    final int[] first;

    final int[] ofNode;
    /** In rising order. */
    final int[][] rows;
    /** Per supernode: those whose columns have entries in its own rows, in rising order. */
    final Pattern updaters;

    final int mostRows;

    /** The matrix is an upper triangle by columns, in the tree's numbers. */
    Supernodes(EliminationTree tree, SparseMatrix matrix) {
        first = partition(tree);
        count = first.length - 1;
        ofNode = new int[tree.order()];
        for (int s = 0; s < count; s++) {
            Arrays.fill(ofNode, first[s], first[s + 1], s);
        }
        rows = new int[count][];
        int[] mark = new int[tree.order()];
        int[] firstChild = new int[count];
        int[] sibling = new int[count];
        int most = 0;
        for (int s = count - 1; s >= 0; s--) {
            rows[s] = new int[tree.count[first[s]] + width(s)];
            collectRows(s, matrix, firstChild[s], sibling, mark);
            most = Math.max(most, rows[s].length);
            if (parent(s) != EliminationTree.NONE) {
                sibling[s] = firstChild[parent(s)];
                firstChild[parent(s)] = s;
            }
        }
        mostRows = most;
        updaters = targets().transpose(count);
    }

    int width(int s) {
        return first[s + 1] - first[s];
    }

    int outerRows(int s) {
        return rows[s].length - width(s);
    }

    int parent(int s) {
        return outerRows(s) == 0 ? EliminationTree.NONE : ofNode[rows[s][outerRows(s) - 1]];
    }

    /** A child joins its parent's run if that stores few zeros, for longer loops are worth some waste. */
    private static int[] partition(EliminationTree tree) {
        int[] first = new int[tree.order() + 1];
        int count = 0;
        int zeros = 0;
        for (int node = 0, head = 0; node < tree.order(); node++) {
            int width = node - head;
            int height = tree.count[head] + width;
            zeros += height - tree.count[node];
            boolean joins = node > 0 && tree.parent[node] == node - 1 && width < WIDEST;
            if (!joins || zeros > (height < 4 ? 0 : 4) + (width + 1) * height / 8) {
                first[count++] = node;
                head = node;
                zeros = 0;
            }
        }
        first[count] = tree.order();
        return Arrays.copyOf(first, count + 1);
    }

    /** The outer rows are those of the matrix's columns and of the children's. Supernode 0 is nobody's child. */
    private void collectRows(int s, SparseMatrix matrix, int firstChild, int[] sibling, int[] mark) {
        int found = addOuterRows(s, 0, matrix.index, matrix.start[first[s]], matrix.start[first[s + 1]], mark);
        for (int child = firstChild; child != 0; child = sibling[child]) {
            found = addOuterRows(s, found, rows[child], 0, outerRows(child), mark);
        }
        if (found > 1) {
            Arrays.sort(rows[s], 0, found);
        }
        for (int k = 0; k < width(s); k++) {
            rows[s][found + k] = first[s] + k;
        }
    }

    private int addOuterRows(int s, int before, int[] candidates, int from, int to, int[] mark) {
        int found = before;
        for (int k = from; k < to; k++) {
            int row = candidates[k];
            if (row < first[s] && mark[row] != s) {
                mark[row] = s;
                rows[s][found++] = row;
            }
        }
        return found;
    }

    private Pattern targets() {
        Pattern.Builder targets = new Pattern.Builder(count);
        for (int s = 0; s < count; s++) {
            int previous = EliminationTree.NONE;
            for (int k = 0, end = outerRows(s); k < end; k++) {
                if (ofNode[rows[s][k]] != previous) {
                    previous = ofNode[rows[s][k]];
                    targets.add(previous);
                }
            }
            targets.endList();
        }
        return targets.build();
    }
}
