package org.blockplex.solver.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.blockplex.solver.graph.DisjointSets;
import org.blockplex.solver.mip.program.IntList;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Order;
import org.blockplex.solver.mip.program.Row;

/** A program's rows and columns, sorted into a master part and blocks that meet nothing but that part. */
final class Split {
    private static final double WIDENING = 1.5;

    /** The widest of regular blocks, beside their mean. */
    private static final long IRREGULARITY = 3;

    final IntegerProgram program;
    final int[] masterRows;
    /** The linking columns, and those that meet no block. */
    final int[] masterColumns;

    /** Per block. */
    final List<int[]> blockRows = new ArrayList<>();

    final List<int[]> blockColumns = new ArrayList<>();

    /** Of the columns. */
    private final DisjointSets parts;

    /** The blocks are the connected parts of all else. A row that has only linking columns is the master's too. */
    Split(IntegerProgram program, IntPredicate isLinkingRow, IntPredicate isLinkingColumn) {
        this.program = program;
        parts = new DisjointSets(program.columns());
        int[] anchor = new int[program.rows.length];
        Arrays.setAll(anchor, row -> isLinkingRow.test(row) ? -1 : join(parts, program.rows[row], isLinkingColumn));
        Map<Integer, IntList> rows = new LinkedHashMap<>();
        Map<Integer, IntList> columns = new HashMap<>();
        for (int row = 0; row < anchor.length; row++) {
            rows.computeIfAbsent(anchor[row] < 0 ? -1 : parts.root(anchor[row]), part -> new IntList())
                    .add(row);
        }
        for (int column = 0; column < program.columns(); column++) {
            columns.computeIfAbsent(
                            rows.containsKey(parts.root(column)) ? parts.root(column) : -1, part -> new IntList())
                    .add(column);
        }
        masterRows = rows.getOrDefault(-1, new IntList()).toArray();
        masterColumns = columns.getOrDefault(-1, new IntList()).toArray();
        rows.remove(-1);
        rows.forEach((part, its) -> {
            blockRows.add(its.toArray());
            blockColumns.add(Objects.requireNonNull(columns.get(part)).toArray());
        });
    }

    /** Joins a row's columns, and returns one of them; −1 if all are linking ones. */
    private static int join(DisjointSets parts, Row row, IntPredicate isLinkingColumn) {
        int root = -1;
        for (int column : row.index) {
            int other = isLinkingColumn.test(column) ? root : parts.root(column);
            root = root < 0 || root == other ? other : parts.join(other, root);
        }
        return root;
    }

    /**
     * Gives back to the blocks, shortest first, the linking rows that make none much wider than the widest is now. Such a row
     * only cuts a block in two, which saves an inverse some entries but loosens the block's hull.
     */
    Split withLocalRowsInBlocks() {
        double widest = WIDENING * widestBlock();
        DisjointSets joined = parts.copy();
        boolean[] isLinking = new boolean[program.rows.length];
        int[] countedFor = new int[program.columns()];
        double[] length = Arrays.stream(masterRows)
                .mapToDouble(row -> program.rows[row].length())
                .toArray();
        for (int k : Order.rising(length, length.length)) {
            Row row = program.rows[masterRows[k]];
            int width = 0;
            for (int column : row.index) {
                int root = joined.root(column);
                width += countedFor[root] == k + 1 ? 0 : joined.size(root);
                countedFor[root] = k + 1;
            }
            isLinking[masterRows[k]] = width > widest;
            if (width <= widest) {
                join(joined, row, column -> false);
            }
        }
        return new Split(program, row -> isLinking[row], column -> false);
    }

    int blocks() {
        return blockRows.size();
    }

    /** Whether the blocks are of like width and hold most of the columns, as in a model that was written as blocks. */
    boolean isRegular() {
        return 2 * masterColumns.length < program.columns()
                && (long) widestBlock() * blocks() <= IRREGULARITY * program.columns();
    }

    private int widestBlock() {
        return blockColumns.stream().mapToInt(columns -> columns.length).max().orElse(0);
    }

    /** Whether there are several blocks, of which none is most of the program. */
    boolean isBalanced() {
        return blocks() > 1 && 3L * widestBlock() <= 2L * program.columns();
    }
}
