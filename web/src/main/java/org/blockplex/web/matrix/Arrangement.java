package org.blockplex.web.matrix;

import java.util.function.IntUnaryOperator;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/** A model's rows and columns in the order of its file, or sorted by block with the linking part first. */
public final class Arrangement {
    /** What a cell of a picture shows. Where entries of several kinds fall into one cell, the largest code wins. */
    static final byte EMPTY = 0;

    static final byte ODD_BLOCK = 1;
    static final byte EVEN_BLOCK = 2;
    static final byte LINKING = 3;

    final Model model;
    final Decomposition decomposition;
    final boolean byBlock;

    /** The row or column at each place, and the place of each. */
    final int[] rowAt;

    final int[] columnAt;
    final int[] placeOfRow;
    final int[] placeOfColumn;

    /** Hears of an entry and where it stands. */
    interface Visitor {
        void visit(int rowPlace, int columnPlace, int entry);
    }

    public Arrangement(Model model, Decomposition decomposition, boolean byBlock) {
        this.model = model;
        this.decomposition = decomposition;
        this.byBlock = byBlock;
        int blocks = decomposition.blockCount();
        placeOfRow = places(model.rowCount(), blocks, row -> byBlock ? decomposition.blockOfRow(row) : 0);
        placeOfColumn =
                places(model.columnCount(), blocks, column -> byBlock ? decomposition.blockOfColumn(column) : 0);
        rowAt = inverse(placeOfRow);
        columnAt = inverse(placeOfColumn);
    }

    Window whole() {
        return new Window(0, 0, model.rowCount(), model.columnCount());
    }

    void forEachEntry(Window window, Visitor visitor) {
        for (int place = window.left(); place < window.right(); place++) {
            int column = columnAt[place];
            for (int entry = model.columnStart(column), end = model.columnStart(column + 1); entry < end; entry++) {
                int rowPlace = placeOfRow[model.entryRow(entry)];
                if (rowPlace >= window.top() && rowPlace < window.bottom()) {
                    visitor.visit(rowPlace, place, entry);
                }
            }
        }
    }

    /** The window on a grid, row by row. On a grid finer than the window, an entry fills several cells. */
    byte[] cells(Window window, int width, int height) {
        byte[] cells = new byte[width * height];
        int[] tops = edges(window.rows(), height);
        int[] lefts = edges(window.columns(), width);
        forEachEntry(window, (rowPlace, columnPlace, entry) -> {
            int block = decomposition.blockOfRow(model.entryRow(entry));
            boolean links = block == Decomposition.LINKING || decomposition.isLinkingColumn(columnAt[columnPlace]);
            byte kind = links ? LINKING : block % 2 == 1 ? ODD_BLOCK : EVEN_BLOCK;
            int row = rowPlace - window.top();
            int column = columnPlace - window.left();
            int bottom = Math.max(tops[row] + 1, tops[row + 1]);
            int right = Math.max(lefts[column] + 1, lefts[column + 1]);
            for (int y = tops[row]; y < bottom; y++) {
                for (int x = lefts[column]; x < right; x++) {
                    cells[y * width + x] = (byte) Math.max(cells[y * width + x], kind);
                }
            }
        });
        return cells;
    }

    /** The cell in which each of so many places begins, and the end of the last. */
    private static int[] edges(int places, int cells) {
        int[] edges = new int[places + 1];
        for (int place = 1; place <= places; place++) {
            edges[place] = (int) ((long) place * cells / places);
        }
        return edges;
    }

    /** A stable counting sort. */
    private static int[] places(int count, int blocks, IntUnaryOperator blockOf) {
        int[] next = new int[blocks + 2];
        for (int item = 0; item < count; item++) {
            next[blockOf.applyAsInt(item) + 1]++;
        }
        for (int block = 1; block < next.length; block++) {
            next[block] += next[block - 1];
        }
        int[] places = new int[count];
        for (int item = 0; item < count; item++) {
            places[item] = next[blockOf.applyAsInt(item)]++;
        }
        return places;
    }

    private static int[] inverse(int[] places) {
        int[] items = new int[places.length];
        for (int item = 0; item < places.length; item++) {
            items[places[item]] = item;
        }
        return items;
    }
}
