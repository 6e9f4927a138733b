package org.blockplex.solver.linalg;

import static org.blockplex.solver.linalg.Elimination.UNPIVOTED;

import java.util.Arrays;
import org.blockplex.solver.program.Tolerances;

/**
 * The end of a {@link Nucleus} that has filled in: Gaussian elimination with partial pivoting, on one array for each column.
 * The rows without a pivot are kept first, so that every update is a loop over the arrays' first entries.
 */
final class DenseFinish {
    private final Elimination result;
    private final Meter meter;
    /** The matrix's numbers of the rows and columns here. */
    private final int[] rowAt;

    private final int[] columnAt;
    private final double[][] entries;
    private int openRows;

    /** Takes the rows and columns that have no pivot but have entries, the shortest columns first. */
    DenseFinish(Columns matrix, Lines columns, Lines rows, Elimination result, Meter meter) {
        this.result = result;
        this.meter = meter;
        rowAt = shortestFirst(rows, result.stepOfRow, matrix.rows);
        columnAt = shortestFirst(columns, result.stepOfColumn, matrix.count);
        openRows = rowAt.length;
        int[] place = Pattern.inverse(rowAt, matrix.rows);
        entries = new double[columnAt.length][openRows];
        for (int j = 0; j < columnAt.length; j++) {
            for (int entry = columns.start[columnAt[j]]; entry < columns.end[columnAt[j]]; entry++) {
                entries[j][place[columns.index[entry]]] = columns.value[entry];
            }
        }
    }

    void eliminate() {
        for (int j = 0; j < entries.length && openRows > 0; j++) {
            int largest = largestEntry(entries[j]);
            if (Math.abs(entries[j][largest]) > result.smallestPivot) {
                closeRow(largest, j);
                pivot(j);
            }
            meter.checkpointIfDue();
        }
    }

    private int largestEntry(double[] column) {
        int largest = 0;
        for (int i = 1; i < openRows; i++) {
            largest = Math.abs(column[i]) > Math.abs(column[largest]) ? i : largest;
        }
        return largest;
    }

    /** Swaps a row to the place behind the open ones, in the columns from this one on. */
    private void closeRow(int i, int firstColumn) {
        int last = --openRows;
        int row = rowAt[i];
        rowAt[i] = rowAt[last];
        rowAt[last] = row;
        for (int j = firstColumn; j < entries.length; j++) {
            double entry = entries[j][i];
            entries[j][i] = entries[j][last];
            entries[j][last] = entry;
        }
    }

    private void pivot(int j) {
        double[] multipliers = entries[j];
        double pivot = multipliers[openRows];
        result.recordPivot(rowAt[openRows], columnAt[j], pivot);
        for (int i = 0; i < openRows; i++) {
            multipliers[i] = Math.abs(multipliers[i]) > Tolerances.NOISE ? multipliers[i] / pivot : 0;
            if (multipliers[i] != 0) {
                result.lower.add(rowAt[i], columnAt[j], multipliers[i]);
            }
        }
        for (int k = j + 1; k < entries.length; k++) {
            double above = entries[k][openRows];
            if (Math.abs(above) > Tolerances.NOISE) {
                result.upper.add(rowAt[openRows], columnAt[k], above);
                DenseKernels.addMultiple(entries[k], -above, multipliers, openRows);
                meter.operations += 4 + openRows / (Meter.STREAMED_PER_OPERATION * Meter.DENSE_PER_STREAMED);
            }
        }
        meter.operations += 2L * openRows;
    }

    private static int[] shortestFirst(Lines lines, int[] stepOf, int count) {
        long[] keys = new long[count];
        int open = 0;
        for (int line = 0; line < count; line++) {
            if (stepOf[line] == UNPIVOTED && lines.length(line) > 0) {
                keys[open++] = (long) lines.length(line) << 32 | line;
            }
        }
        Arrays.sort(keys, 0, open);
        int[] sorted = new int[open];
        Arrays.setAll(sorted, k -> (int) keys[k]);
        return sorted;
    }
}
