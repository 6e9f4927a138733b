package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.Tolerances;

/**
 * Sparse Gaussian elimination of a matrix of any shape and rank. Singletons, which need no arithmetic, go first; what
 * remains is the {@link Nucleus}. One instance serves all the factors of a basis in turn.
 */
public final class Elimination {
    /** The step of a row or column that was given no pivot. */
    public static final int UNPIVOTED = -1;

    int rank;
    public int[] stepOfRow = new int[0];
    public int[] stepOfColumn = new int[0];
    /** Per step. */
    double[] pivot = new double[0];
    /** The multipliers, by the row that each clears and the pivot's column. */
    final Triplets lower = new Triplets();
    /** The entries of the pivots' rows, beside the pivots. */
    final Triplets upper = new Triplets();

    final double smallestPivot;

    private final Meter meter;
    private final Nucleus nucleus;
    /** Per row and per column: its entries in lines without a pivot. */
    private int[] rowCount = new int[0];

    private int[] columnCount = new int[0];
    private int[] rowStart = new int[0];
    private int[] columnsOfRows = new int[0];
    private int[] waiting = new int[0];

    public Elimination(Meter meter) {
        this(meter, Tolerances.SINGULAR);
    }

    /** Leaves unpivoted the rows and columns that offer no pivot above this size. */
    public Elimination(Meter meter, double smallestPivot) {
        this.meter = meter;
        this.smallestPivot = smallestPivot;
        nucleus = new Nucleus(this, meter);
    }

    /** Eliminates as far as possible, and says whether the matrix is square and nonsingular. */
    public boolean run(Columns matrix) {
        reset(matrix);
        for (int column = 0; column < matrix.count; column++) {
            if (matrix.start[column + 1] - matrix.start[column] == 1) {
                takeUnitColumn(matrix, column);
            }
        }
        if (rank < matrix.count) {
            listRows(matrix);
            takeColumnSingletons(matrix);
            takeRowSingletons(matrix);
        }
        if (rank < matrix.count) {
            nucleus.eliminate(matrix, rowCount);
        }
        meter.operations += 4L * matrix.nonzeros() + 8L * matrix.rows;
        return rank == matrix.rows && rank == matrix.count;
    }

    void recordPivot(int row, int column, double entry) {
        stepOfRow[row] = rank;
        stepOfColumn[column] = rank;
        pivot[rank++] = entry;
    }

    private void reset(Columns matrix) {
        int size = Math.max(matrix.rows, matrix.count);
        if (pivot.length < size) {
            stepOfRow = new int[size];
            stepOfColumn = new int[size];
            pivot = new double[size];
            rowCount = new int[size];
            columnCount = new int[size];
            rowStart = new int[size + 1];
            waiting = new int[size];
        }
        Arrays.fill(stepOfRow, 0, matrix.rows, UNPIVOTED);
        Arrays.fill(stepOfColumn, 0, matrix.count, UNPIVOTED);
        rank = 0;
        lower.count = 0;
        upper.count = 0;
    }

    private void takeUnitColumn(Columns matrix, int column) {
        int entry = matrix.start[column];
        if (stepOfRow[matrix.index[entry]] == UNPIVOTED && Math.abs(matrix.value[entry]) > smallestPivot) {
            recordPivot(matrix.index[entry], column, matrix.value[entry]);
        }
    }

    private void listRows(Columns matrix) {
        Arrays.fill(rowCount, 0, matrix.rows, 0);
        if (columnsOfRows.length < matrix.nonzeros()) {
            columnsOfRows = new int[matrix.index.length];
        }
        for (int entry = 0, end = matrix.nonzeros(); entry < end; entry++) {
            rowCount[matrix.index[entry]]++;
        }
        int total = 0;
        for (int row = 0; row < matrix.rows; row++) {
            total += stepOfRow[row] == UNPIVOTED ? rowCount[row] : 0;
            rowStart[row] = total;
        }
        rowStart[matrix.rows] = total;
        for (int column = 0; column < matrix.count; column++) {
            int count = 0;
            for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
                int row = matrix.index[entry];
                if (stepOfRow[row] == UNPIVOTED) {
                    columnsOfRows[--rowStart[row]] = column;
                    count++;
                }
            }
            columnCount[column] = count;
        }
    }

    private void takeColumnSingletons(Columns matrix) {
        int queued = 0;
        for (int column = 0; column < matrix.count; column++) {
            if (columnCount[column] == 1) {
                waiting[queued++] = column;
            }
        }
        for (int next = 0; next < queued; next++) {
            int column = waiting[next];
            if (columnCount[column] != 1) {
                continue;
            }
            int entry = matrix.start[column];
            while (stepOfRow[matrix.index[entry]] != UNPIVOTED) {
                entry++;
            }
            if (Math.abs(matrix.value[entry]) > smallestPivot) {
                takeSingleton(matrix, column, entry);
                int row = matrix.index[entry];
                for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                    if (--columnCount[columnsOfRows[k]] == 1) {
                        waiting[queued++] = columnsOfRows[k];
                    }
                }
            }
        }
    }

    /** In a matrix that is not square a singleton is a choice, which is left to the nucleus and its care for size. */
    private void takeRowSingletons(Columns matrix) {
        int queued = 0;
        for (int row = 0; row < matrix.rows && matrix.rows == matrix.count; row++) {
            if (stepOfRow[row] == UNPIVOTED && rowCount[row] == 1) {
                waiting[queued++] = row;
            }
        }
        for (int next = 0; next < queued; next++) {
            int row = waiting[next];
            if (rowCount[row] != 1) {
                continue;
            }
            int k = rowStart[row];
            while (stepOfColumn[columnsOfRows[k]] != UNPIVOTED) {
                k++;
            }
            int column = columnsOfRows[k];
            int entry = matrix.start[column];
            while (matrix.index[entry] != row) {
                entry++;
            }
            if (Math.abs(matrix.value[entry]) > smallestPivot) {
                int firstMultiplier = lower.count;
                takeSingleton(matrix, column, entry);
                for (int multiplier = firstMultiplier; multiplier < lower.count; multiplier++) {
                    if (--rowCount[lower.row[multiplier]] == 1) {
                        waiting[queued++] = lower.row[multiplier];
                    }
                }
            }
        }
    }

    private void takeSingleton(Columns matrix, int column, int pivotEntry) {
        for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
            int row = matrix.index[entry];
            if (stepOfRow[row] != UNPIVOTED) {
                upper.add(row, column, matrix.value[entry]);
            } else if (entry != pivotEntry) {
                lower.add(row, column, matrix.value[entry] / matrix.value[pivotEntry]);
            }
        }
        recordPivot(matrix.index[pivotEntry], column, matrix.value[pivotEntry]);
    }
}
