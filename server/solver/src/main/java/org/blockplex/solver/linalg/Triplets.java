package org.blockplex.solver.linalg;

import java.util.Arrays;

/** A growing, unordered list of matrix entries. */
final class Triplets {
    int count;
    int[] row = new int[32];
    int[] column = new int[32];
    double[] value = new double[32];

    void add(int atRow, int atColumn, double entry) {
        if (count == row.length) {
            row = Arrays.copyOf(row, 2 * count);
            column = Arrays.copyOf(column, 2 * count);
            value = Arrays.copyOf(value, 2 * count);
        }
        row[count] = atRow;
        column[count] = atColumn;
        value[count++] = entry;
    }

    void renumber(int[] newRow, int[] newColumn) {
        for (int k = 0; k < count; k++) {
            row[k] = newRow[row[k]];
            column[k] = newColumn[column[k]];
        }
    }
}
