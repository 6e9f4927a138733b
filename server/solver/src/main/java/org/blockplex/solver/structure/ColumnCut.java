package org.blockplex.solver.structure;

import java.util.Arrays;
import java.util.Optional;
import org.blockplex.solver.graph.DisjointSets;
import org.blockplex.solver.model.Model;

/**
 * Blocks as the components that are left without some linking columns and rows. The columns join in by rising length,
 * since one that ties many blocks is long, and the cheapest stage on the way is kept.
 */
final class ColumnCut {
    /** Beyond this many for each linking column, rows that have no other column are the blocks' own. */
    private static final int BORDER_ROWS_PER_COLUMN = 2;

    /** A row that meets several blocks, and one that meets linking columns alone. */
    private static final int LINKS = -1;

    private static final int BARE = -2;

    private final Model model;
    private final Effort effort;
    private final boolean[] setAside;
    private final int rowsSetAside;
    private final DisjointSets components;
    private long squares;

    /** The rows that are set aside link, unless they turn out to lie within one block. */
    ColumnCut(Model model, int[] rows, Effort effort) {
        this.model = model;
        this.effort = effort;
        setAside = new boolean[model.rowCount()];
        for (int row : rows) {
            setAside[row] = true;
        }
        rowsSetAside = rows.length;
        components = new DisjointSets(model.rowCount());
        squares = (long) model.rowCount() - rows.length;
    }

    /** The cheapest decomposition whose linking columns are the last of this order; none if it costs the bound or more. */
    Optional<Decomposition> cheapest(int[] byLength, long bound) {
        long least = bound;
        DisjointSets best = null;
        int bestEnd = 0;
        for (int at = 0; at < byLength.length && squares < least; at++) {
            long cost = Cost.of((long) rowsSetAside + byLength.length - at, squares);
            if (cost < least && at > 0 && length(byLength[at]) > length(byLength[at - 1])) {
                least = cost;
                best = components.copy();
                bestEnd = at;
                effort.spend(model.rowCount() / 8);
            }
            join(byLength[at]);
        }
        return best == null ? Optional.empty() : Optional.of(decomposition(best, Arrays.copyOf(byLength, bestEnd)));
    }

    /** The decomposition in which all other columns may link. */
    Decomposition joining(int[] columns) {
        for (int column : columns) {
            join(column);
        }
        return decomposition(components, columns);
    }

    private int length(int column) {
        return model.columnStart(column + 1) - model.columnStart(column);
    }

    private void join(int column) {
        int root = -1;
        for (int entry = model.columnStart(column), end = model.columnStart(column + 1); entry < end; entry++) {
            int row = model.entryRow(entry);
            int other = setAside[row] ? root : components.root(row);
            if (root < 0) {
                root = other;
            } else if (other != root) {
                squares += 2L * components.size(root) * components.size(other);
                root = components.join(other, root);
            }
        }
        effort.spend(length(column) + 1);
    }

    private Decomposition decomposition(DisjointSets blocks, int[] joined) {
        int[] home = homes(blocks, joined);
        int bare = 0;
        for (int place : home) {
            bare += place == BARE ? 1 : 0;
        }
        boolean bareRowsLink = bare <= BORDER_ROWS_PER_COLUMN * (model.columnCount() - joined.length);
        int[] number = new int[home.length];
        int[] rowBlock = new int[home.length];
        for (int row = 0, count = 0; row < home.length; row++) {
            int root = home[row] != BARE ? home[row] : bareRowsLink ? LINKS : row;
            if (root != LINKS) {
                number[root] = number[root] == 0 ? ++count : number[root];
                rowBlock[row] = number[root];
            }
        }
        return Decomposition.withLinkingColumns(model, rowBlock);
    }

    /** Per row: the root of its block, {@link #LINKS} or {@link #BARE}. */
    private int[] homes(DisjointSets blocks, int[] joined) {
        int[] home = new int[model.rowCount()];
        Arrays.fill(home, BARE);
        for (int column : joined) {
            int root = -1;
            int end = model.columnStart(column + 1);
            for (int entry = model.columnStart(column); root < 0 && entry < end; entry++) {
                root = setAside[model.entryRow(entry)] ? -1 : blocks.root(model.entryRow(entry));
            }
            for (int entry = model.columnStart(column); entry < end; entry++) {
                int row = model.entryRow(entry);
                home[row] = root >= 0 && (home[row] == BARE || home[row] == root) ? root : LINKS;
            }
            effort.spend(length(column) + 1);
        }
        return home;
    }
}
