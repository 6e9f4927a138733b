package org.blockplex.solver.format.lp;

import java.util.Arrays;

/** The coefficients of one row as it is read, in their order of arrival, with a repeated column's added up. */
final class Terms {
    private int[] column = new int[16];
    private double[] value = new double[16];
    private int size;
    /** Per column, where it may stand in the list; a stale place is known by the column that it holds. */
    private int[] place = new int[16];

    void clear() {
        size = 0;
    }

    /** Returns the column's coefficient so far. */
    double add(int termColumn, double coefficient) {
        if (termColumn >= place.length) {
            place = Arrays.copyOf(place, 2 * termColumn);
        }
        int at = place[termColumn];
        if (at >= size || column[at] != termColumn) {
            if (size == column.length) {
                column = Arrays.copyOf(column, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            at = size++;
            place[termColumn] = at;
            column[at] = termColumn;
            value[at] = 0;
        }
        value[at] += coefficient;
        return value[at];
    }

    int size() {
        return size;
    }

    int column(int term) {
        return column[term];
    }

    double value(int term) {
        return value[term];
    }

    boolean repeats(Terms other) {
        return Arrays.equals(column, 0, size, other.column, 0, other.size)
                && Arrays.equals(value, 0, size, other.value, 0, other.size);
    }
}
