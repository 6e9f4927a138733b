package org.blockplex.solver.revision;

import static org.blockplex.solver.naming.Names.ABSENT;
import static org.blockplex.solver.structure.Decomposition.LINKING;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.structure.Decomposition;

/**
 * A decomposition of one version of a model, fitted to another. A known row keeps its block. A new row joins the block
 * whose columns it uses, links if it uses those of several, and otherwise forms a new block with its like.
 */
public final class CarriedBlocks {
    private final Model model;
    private final int knownBlocks;
    private final int[] namesakes;

    /** Per row: its old block, or {@code knownBlocks + 1 + row} for a new row that has not been placed. */
    private final int[] label;

    /** Union-find over the labels. The smaller label is the root, so an old block absorbs new ones. */
    private final int[] parent;

    private CarriedBlocks(Decomposition blocks, Model model, int[] namesakes) {
        this.model = model;
        this.namesakes = namesakes;
        knownBlocks = blocks.blockCount();
        label = new int[namesakes.length];
        Arrays.setAll(
                label, row -> namesakes[row] == ABSENT ? knownBlocks + 1 + row : blocks.blockOfRow(namesakes[row]));
        parent = IntStream.rangeClosed(0, knownBlocks + namesakes.length).toArray();
    }

    /** Empty if most rows are new, or if a column now ties blocks that only rows tied before. */
    public static Optional<Decomposition> of(Model earlier, Decomposition blocks, Model later) {
        int[] namesakes = Names.ofRows(later).namesakesIn(Names.ofRows(earlier));
        if (CarriedBasis.isMostlyNew(namesakes)) {
            return Optional.empty();
        }
        CarriedBlocks carried = new CarriedBlocks(blocks, later, namesakes);
        carried.placeNewRows();
        return Optional.of(carried.numbered(blocks.blockNames()))
                .filter(fitted -> fitted.linkingColumnCount() == 0 || blocks.linkingColumnCount() > 0);
    }

    private void placeNewRows() {
        BitSet linksBlocks = new BitSet();
        int[] home = new int[label.length];
        int[] columnBlock =
                IntStream.range(0, model.columnCount()).map(this::knownBlockOf).toArray();
        for (int column = 0; column < columnBlock.length; column++) {
            for (int row : columnBlock[column] > 0 ? newRowsOf(column) : new int[0]) {
                if (home[row] != 0 && home[row] != columnBlock[column]) {
                    linksBlocks.set(row);
                }
                home[row] = columnBlock[column];
            }
        }
        for (int row = 0; row < label.length; row++) {
            label[row] = linksBlocks.get(row) ? LINKING : home[row] > 0 ? home[row] : label[row];
        }
        for (int column = 0; column < columnBlock.length; column++) {
            if (columnBlock[column] == 0) {
                int[] rows = Arrays.stream(newRowsOf(column))
                        .filter(row -> label[row] != LINKING)
                        .toArray();
                Arrays.stream(rows).forEach(row -> join(label[rows[0]], label[row]));
            }
        }
    }

    /** The one old block that the column meets; 0 if it meets none, and −1 if several. */
    private int knownBlockOf(int column) {
        int[] met = rowsOf(column)
                .filter(row -> namesakes[row] != ABSENT && label[row] != LINKING)
                .map(row -> label[row])
                .distinct()
                .limit(2)
                .toArray();
        return met.length == 1 ? met[0] : met.length == 0 ? 0 : -1;
    }

    private int[] newRowsOf(int column) {
        return rowsOf(column).filter(row -> namesakes[row] == ABSENT).toArray();
    }

    private IntStream rowsOf(int column) {
        return IntStream.range(model.columnStart(column), model.columnStart(column + 1))
                .map(model::entryRow);
    }

    /** Two old blocks stay apart. */
    private void join(int one, int other) {
        int larger = Math.max(root(one), root(other));
        if (larger > knownBlocks) {
            parent[larger] = Math.min(root(one), root(other));
        }
    }

    private int root(int start) {
        int at = start;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Closes the gaps that removed blocks leave. A new block among named ones is named after its first row. */
    private Decomposition numbered(List<String> oldNames) {
        int[] roots = Arrays.stream(label).map(this::root).toArray();
        int[] used = Arrays.stream(roots)
                .filter(root -> root != LINKING)
                .distinct()
                .sorted()
                .toArray();
        int[] rowBlocks = Arrays.stream(roots)
                .map(root -> root == LINKING ? LINKING : 1 + Arrays.binarySearch(used, root))
                .toArray();
        List<String> names = oldNames.isEmpty()
                ? List.of()
                : Arrays.stream(used)
                        .mapToObj(root ->
                                root <= knownBlocks ? oldNames.get(root - 1) : model.rowName(root - knownBlocks - 1))
                        .toList();
        return Decomposition.withLinkingColumns(model, rowBlocks).named(names);
    }
}
