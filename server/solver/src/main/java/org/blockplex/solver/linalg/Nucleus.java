package org.blockplex.solver.linalg;

import static org.blockplex.solver.linalg.Buckets.NONE;
import static org.blockplex.solver.linalg.Elimination.UNPIVOTED;

import org.blockplex.solver.program.Tolerances;

/**
 * The part of an {@link Elimination} that needs arithmetic. By Markowitz's rule, each pivot has a small product
 * (row count − 1)·(column count − 1), which bounds its fill, among the entries that are large for their column.
 */
final class Nucleus {
    /** How many rows and columns are searched once there is a candidate. */
    private static final int SEARCH_LENGTH = 4;
    /** Once even the best pivot changes this share of what is left, and so many entries, a {@link DenseFinish} is faster. */
    private static final double DENSE_SHARE = 0.06;

    private static final int LEAST_DENSE_FILL = 64;

    private final Elimination result;
    private final Meter meter;
    private final Lines columns = new Lines();
    /** Only the pattern. */
    private final Lines rows = new Lines();

    private final Buckets columnsByCount = new Buckets();
    private final Buckets rowsByCount = new Buckets();
    /** Per column: its largest size, or NaN if that has changed. */
    private double[] largest = new double[0];
    /** Per row: its multiplier in the present step, or 0. */
    private double[] multiplier = new double[0];
    /** Per row: the last column update that found an entry in it. */
    private long[] seenIn = new long[0];

    private long updates;
    private int bestRow;
    private int bestColumn;
    private long bestFill;

    Nucleus(Elimination result, Meter meter) {
        this.result = result;
        this.meter = meter;
    }

    void eliminate(Columns matrix, int[] rowCount) {
        int longest = Math.max(matrix.rows, matrix.count) - result.rank;
        load(matrix, rowCount, longest);
        while (findPivot(longest)) {
            if (hasFilledIn(matrix)) {
                new DenseFinish(matrix, columns, rows, result, meter).eliminate();
                return;
            }
            pivot(bestRow, bestColumn);
            meter.checkpointIfDue();
        }
    }

    private boolean hasFilledIn(Columns matrix) {
        double left = (double) (matrix.rows - result.rank) * (matrix.count - result.rank);
        return bestFill >= LEAST_DENSE_FILL && bestFill >= DENSE_SHARE * left;
    }

    private void load(Columns matrix, int[] rowCount, int longest) {
        int size = Math.max(matrix.rows, matrix.count);
        if (largest.length < size) {
            largest = new double[size];
            multiplier = new double[size];
            seenIn = new long[size];
        }
        columns.clear(matrix.count);
        rows.clear(matrix.rows);
        columnsByCount.clear(matrix.count, longest);
        rowsByCount.clear(matrix.rows, longest);
        for (int row = 0; row < matrix.rows; row++) {
            if (result.stepOfRow[row] == UNPIVOTED) {
                rows.reserve(row, rowCount[row] + 2);
                rowsByCount.add(row, rowCount[row]);
            }
        }
        for (int column = 0; column < matrix.count; column++) {
            if (result.stepOfColumn[column] == UNPIVOTED) {
                loadColumn(matrix, column);
            }
        }
    }

    private void loadColumn(Columns matrix, int column) {
        columns.reserve(column, matrix.start[column + 1] - matrix.start[column] + 2);
        for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
            int row = matrix.index[entry];
            if (result.stepOfRow[row] == UNPIVOTED) {
                columns.add(column, row, matrix.value[entry]);
                rows.add(row, column, 0);
            } else {
                result.upper.add(row, column, matrix.value[entry]);
            }
        }
        largest[column] = Double.NaN;
        columnsByCount.add(column, columns.length(column));
    }

    private boolean findPivot(int longest) {
        bestFill = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= longest; count++) {
            long leastFill = (count - 1L) * (count - 1L);
            for (int column = columnsByCount.first(count); column != NONE; column = columnsByCount.next(column)) {
                searchColumn(column);
                if (bestFill <= leastFill || (++searched >= SEARCH_LENGTH && bestFill < Long.MAX_VALUE)) {
                    return true;
                }
            }
            for (int row = rowsByCount.first(count); row != NONE; row = rowsByCount.next(row)) {
                searchRow(row);
                if (bestFill <= leastFill + count - 1 || (++searched >= SEARCH_LENGTH && bestFill < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return bestFill < Long.MAX_VALUE;
    }

    private void searchColumn(int column) {
        double least = leastPivot(column);
        long others = columns.length(column) - 1L;
        for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
            long fill = others * (rows.length(columns.index[entry]) - 1);
            if (fill < bestFill && Math.abs(columns.value[entry]) >= least) {
                choose(columns.index[entry], column, fill);
            }
        }
    }

    private void searchRow(int row) {
        long others = rows.length(row) - 1L;
        for (int entry = rows.start[row]; entry < rows.end[row]; entry++) {
            int column = rows.index[entry];
            long fill = others * (columns.length(column) - 1);
            if (fill < bestFill && Math.abs(columns.value[columns.find(column, row)]) >= leastPivot(column)) {
                choose(row, column, fill);
            }
        }
    }

    private void choose(int row, int column, long fill) {
        bestRow = row;
        bestColumn = column;
        bestFill = fill;
    }

    private double leastPivot(int column) {
        if (Double.isNaN(largest[column])) {
            double most = result.smallestPivot / Tolerances.PIVOT_SHARE;
            for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
                double size = Math.abs(columns.value[entry]);
                most = size > most ? size : most;
            }
            largest[column] = most;
        }
        return Tolerances.PIVOT_SHARE * largest[column];
    }

    private void pivot(int pivotRow, int pivotColumn) {
        double pivot = takeEntry(pivotRow, pivotColumn);
        rows.remove(pivotRow, rows.find(pivotRow, pivotColumn));
        rowsByCount.remove(pivotRow);
        result.recordPivot(pivotRow, pivotColumn, pivot);
        Triplets lower = result.lower;
        int firstMultiplier = lower.count;
        for (int entry = columns.start[pivotColumn]; entry < columns.end[pivotColumn]; entry++) {
            int row = columns.index[entry];
            multiplier[row] = columns.value[entry] / pivot;
            lower.add(row, pivotColumn, multiplier[row]);
            rows.remove(row, rows.find(row, pivotColumn));
            rowsByCount.remove(row);
        }
        for (int entry = rows.start[pivotRow]; entry < rows.end[pivotRow]; entry++) {
            int column = rows.index[entry];
            double above = takeEntry(pivotRow, column);
            result.upper.add(pivotRow, column, above);
            if (lower.count > firstMultiplier) {
                subtractMultiples(column, above, firstMultiplier);
            }
            columnsByCount.add(column, columns.length(column));
        }
        for (int k = firstMultiplier; k < lower.count; k++) {
            multiplier[lower.row[k]] = 0;
            rowsByCount.add(lower.row[k], rows.length(lower.row[k]));
        }
        meter.operations += 40 + 10L * (rows.length(pivotRow) + lower.count - firstMultiplier);
    }

    private double takeEntry(int row, int column) {
        int entry = columns.find(column, row);
        double value = columns.value[entry];
        columns.remove(column, entry);
        columnsByCount.remove(column);
        largest[column] = Double.NaN;
        return value;
    }

    /** Takes {@code above} times the step's multipliers from a column. */
    private void subtractMultiples(int column, double above, int firstMultiplier) {
        long update = ++updates;
        Triplets lower = result.lower;
        int missing = lower.count - firstMultiplier;
        meter.operations += columns.length(column) + missing;
        int[] index = columns.index;
        double[] value = columns.value;
        for (int entry = columns.end[column] - 1, first = columns.start[column]; entry >= first; entry--) {
            int row = index[entry];
            if (multiplier[row] != 0) {
                seenIn[row] = update;
                missing--;
                value[entry] -= above * multiplier[row];
                if (Math.abs(value[entry]) <= Tolerances.NOISE) {
                    columns.remove(column, entry);
                    rows.remove(row, rows.find(row, column));
                }
            }
        }
        for (int k = firstMultiplier; missing > 0; k++) {
            int row = lower.row[k];
            if (seenIn[row] != update) {
                missing--;
                double fill = -above * lower.value[k];
                if (Math.abs(fill) > Tolerances.NOISE) {
                    columns.add(column, row, fill);
                    rows.add(row, column, 0);
                }
            }
        }
    }
}
