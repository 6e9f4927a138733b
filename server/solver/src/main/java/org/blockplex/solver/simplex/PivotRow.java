package org.blockplex.solver.simplex;

import static org.blockplex.solver.program.BasicSolution.BASIC;

import org.blockplex.solver.program.Branchless;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * The leaving variable's row of the tableau, α = ρ·[A −I], over the variables that could enter. It keeps A by rows with
 * those variables' entries first, so that the work is only theirs.
 */
final class PivotRow extends RowEntries {
    /** Of the last {@link #compute}, with the passes over its entries that follow. */
    long operations;

    private final Iterate iterate;
    private final SparseMatrix matrix;
    private final int[] rowStart;
    private final int[] activeEnd;
    private final int[] column;
    private final double[] value;
    /** Where each entry of A stands in the copy by rows, and the reverse. */
    private final int[] placeOfEntry;

    private final int[] entryAt;
    private final double[] sum;
    private final int[] touched;

    PivotRow(Iterate iterate) {
        super(iterate.program.variables());
        this.iterate = iterate;
        matrix = iterate.program.matrix;
        rowStart = new int[matrix.rows + 1];
        activeEnd = new int[matrix.rows];
        column = new int[matrix.nonzeros()];
        value = new double[column.length];
        placeOfEntry = new int[column.length];
        entryAt = new int[column.length];
        sum = new double[matrix.columns];
        touched = new int[matrix.columns + 1];
        for (int entry = 0; entry < column.length; entry++) {
            rowStart[matrix.index[entry] + 1]++;
        }
        for (int row = 0; row < matrix.rows; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        followBasis();
    }

    /** Sorts every row afresh. */
    void followBasis() {
        System.arraycopy(rowStart, 0, activeEnd, 0, matrix.rows);
        int[] inactiveStart = new int[matrix.rows];
        System.arraycopy(rowStart, 1, inactiveStart, 0, matrix.rows);
        for (int j = 0; j < matrix.columns; j++) {
            boolean active = iterate.status(j) != BASIC && !iterate.program.isFixed(j);
            for (int entry = matrix.start[j], end = matrix.start[j + 1]; entry < end; entry++) {
                int row = matrix.index[entry];
                put(active ? activeEnd[row]++ : --inactiveStart[row], entry, j);
            }
        }
    }

    void exchange(int entering, int leaving) {
        if (entering < matrix.columns) {
            for (int entry = matrix.start[entering]; entry < matrix.start[entering + 1]; entry++) {
                moveTo(--activeEnd[matrix.index[entry]], entry, entering);
            }
        }
        if (leaving < matrix.columns && !iterate.program.isFixed(leaving)) {
            for (int entry = matrix.start[leaving]; entry < matrix.start[leaving + 1]; entry++) {
                moveTo(activeEnd[matrix.index[entry]]++, entry, leaving);
            }
        }
    }

    void compute(SparseVector rho) {
        count = 0;
        long work = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            work += activeEnd[row] - rowStart[row];
            int logical = matrix.columns + row;
            if (iterate.status(logical) != BASIC && iterate.lower(logical) != iterate.upper(logical)) {
                variable[count] = logical;
                alpha[count++] = -rho.value[row];
            }
        }
        if (2 * work < matrix.columns) {
            sumFewRows(rho);
        } else {
            sumManyRows(rho);
        }
        operations = work + rho.count + 3L * count;
    }

    private void sumFewRows(SparseVector rho) {
        int listed = 0;
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            double multiple = rho.value[row];
            for (int place = rowStart[row], end = activeEnd[row]; place < end; place++) {
                int j = column[place];
                touched[listed++] = j;
                sum[j] += multiple * value[place];
            }
        }
        // A column that is listed twice is zero the second time.
        int packed = count;
        for (int k = 0; k < listed; k++) {
            packed = pack(touched[k], packed);
        }
        count = packed;
    }

    private void sumManyRows(SparseVector rho) {
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            double multiple = rho.value[row];
            for (int place = rowStart[row], end = activeEnd[row]; place < end; place++) {
                sum[column[place]] += multiple * value[place];
            }
        }
        int packed = count;
        for (int j = 0; j < sum.length; j++) {
            packed = pack(j, packed);
        }
        count = packed;
    }

    /** Writes first and counts after, which spares a branch that could not be predicted. */
    private int pack(int j, int packed) {
        double entry = sum[j];
        sum[j] = 0;
        variable[packed] = j;
        alpha[packed] = entry;
        return packed + Branchless.exceeds(Math.abs(entry), Tolerances.NOISE);
    }

    private void moveTo(int place, int entry, int j) {
        put(placeOfEntry[entry], entryAt[place], column[place]);
        put(place, entry, j);
    }

    private void put(int place, int entry, int j) {
        column[place] = j;
        value[place] = matrix.value[entry];
        entryAt[place] = entry;
        placeOfEntry[entry] = place;
    }
}
