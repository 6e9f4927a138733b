package org.blockplex.solver.presolve;

import org.blockplex.solver.linalg.Lines;
import org.blockplex.solver.program.SparseMatrix;

/** A sparse matrix held by rows and by columns at once, from which an entry is removed in constant time. */
final class EditableMatrix {
    final TwinLines rows;
    final TwinLines columns;

    private final Effort effort;
    private int nonzeros;

    EditableMatrix(SparseMatrix matrix, Effort effort) {
        this.effort = effort;
        nonzeros = matrix.nonzeros();
        rows = new TwinLines(rowStarts(matrix));
        columns = new TwinLines(matrix.start);
        TwinLines.pair(rows, columns);
        System.arraycopy(matrix.index, 0, columns.index, 0, nonzeros);
        System.arraycopy(matrix.value, 0, columns.value, 0, nonzeros);
        System.arraycopy(matrix.start, 1, columns.end, 0, matrix.columns);
        for (int column = 0; column < matrix.columns; column++) {
            spreadOverRows(column);
        }
    }

    private static int[] rowStarts(SparseMatrix matrix) {
        int[] start = new int[matrix.rows + 1];
        for (int entry = 0, end = matrix.nonzeros(); entry < end; entry++) {
            start[matrix.index[entry] + 1]++;
        }
        for (int row = 0; row < matrix.rows; row++) {
            start[row + 1] += start[row];
        }
        return start;
    }

    private void spreadOverRows(int column) {
        effort.spend(columns.length(column));
        for (int entry = columns.start[column], end = columns.end[column]; entry < end; entry++) {
            int place = rows.end[columns.index[entry]]++;
            rows.index[place] = column;
            rows.value[place] = columns.value[entry];
            rows.twin[place] = entry;
            columns.twin[entry] = place;
        }
    }

    int nonzeros() {
        return nonzeros;
    }

    /** The place of an entry in {@link #rows}, or {@link Lines#NONE}. Searches the shorter of its two lines. */
    int find(int row, int column) {
        effort.spend(Math.min(rows.length(row), columns.length(column)) / 4);
        if (rows.length(row) <= columns.length(column)) {
            return rows.find(row, column);
        }
        int entry = columns.find(column, row);
        return entry == Lines.NONE ? Lines.NONE : columns.twin[entry];
    }

    /** Adds to an entry, which may thereby appear or vanish. */
    void add(int row, int column, double amount) {
        int entry = find(row, column);
        if (entry == Lines.NONE) {
            rows.addWithTwin(row, column, amount);
            nonzeros++;
            return;
        }
        double sum = Rounded.sum(rows.value[entry], amount);
        if (sum == 0) {
            remove(row, entry);
        } else {
            rows.value[entry] = sum;
            columns.value[rows.twin[entry]] = sum;
        }
    }

    /** Removes the entry at a place in {@link #rows}. */
    void remove(int row, int entry) {
        columns.remove(rows.index[entry], rows.twin[entry]);
        rows.remove(row, entry);
        nonzeros--;
    }

    void clearRow(int row) {
        clear(rows, row);
    }

    void clearColumn(int column) {
        clear(columns, column);
    }

    private void clear(TwinLines lines, int line) {
        effort.spend(lines.length(line));
        nonzeros -= lines.length(line);
        lines.emptyWithTwins(line);
    }
}
