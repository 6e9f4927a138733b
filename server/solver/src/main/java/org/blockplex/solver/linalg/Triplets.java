package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseMatrix;

/** A growing, unordered list of matrix entries. */
public final class Triplets {
    int count;
    int[] row = new int[32];
    int[] column = new int[32];
    double[] value = new double[32];

    public void add(int atRow, int atColumn, double entry) {
        if (count == row.length) {
            row = Arrays.copyOf(row, 2 * count);
            column = Arrays.copyOf(column, 2 * count);
            value = Arrays.copyOf(value, 2 * count);
        }
        row[count] = atRow;
        column[count] = atColumn;
        value[count++] = entry;
    }

    public SparseMatrix toMatrix(int rows, int columns) {
        Lines lines = new Lines();
        lines.fill(columns + 1, count, column, row, value);
        return new SparseMatrix(rows, lines.start, lines.index, lines.value);
    }

    void renumber(int[] newRow, int[] newColumn) {
        for (int k = 0; k < count; k++) {
            row[k] = newRow[row[k]];
            column[k] = newColumn[column[k]];
        }
    }
}
