package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** Computes dense inverses, and holds the scratch space that all those of one basis share. */
public final class Inverter {
    /** EJML cannot be stopped spike, so a matrix that would keep it for long is inverted a column at a time. */
    private static final int LARGEST_AT_ONCE = 250;

    /** So is one in which at most one entry in this many is not zero, for its sparse LU is then far less work. */
    private static final int SPARSE_SHARE = 8;

    private final Elimination elimination;
    private final Meter meter;
    private final DMatrixRMaj transposed = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj inverse = new DMatrixRMaj(0, 0);
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
    private double[] terms = new double[0];

    public Inverter(Elimination elimination, Meter meter) {
        this.elimination = elimination;
        this.meter = meter;
    }

    /** Writes column i of the inverse into {@code result[i]}; false if there is no inverse. */
    boolean invert(Columns matrix, double[][] result) {
        if (terms.length < matrix.rows) {
            terms = new double[matrix.rows];
        }
        boolean permutedDiagonal = matrix.nonzeros() <= matrix.rows;
        if (permutedDiagonal) {
            return invertEntries(matrix, result);
        }
        // The elimination has the last word on singularity, because it also chooses the repair.
        boolean atOnce = matrix.rows <= LARGEST_AT_ONCE
                && (long) SPARSE_SHARE * matrix.nonzeros() > (long) matrix.rows * matrix.rows;
        return (atOnce && invertAtOnce(matrix, result)) || invertByColumns(matrix, result);
    }

    /** Zeroes a vector's values, and returns them in the order of its list. */
    double[] takeEntries(SparseVector vector) {
        if (terms.length < vector.count) {
            terms = new double[2 * vector.count];
        }
        for (int k = 0; k < vector.count; k++) {
            terms[k] = vector.value[vector.index[k]];
            vector.value[vector.index[k]] = 0;
        }
        return terms;
    }

    private boolean invertEntries(Columns matrix, double[][] result) {
        if (!elimination.run(matrix)) {
            return false;
        }
        for (int position = 0; position < matrix.count; position++) {
            double[] column = result[matrix.index[position]];
            Arrays.fill(column, 0);
            column[position] = 1 / matrix.value[position];
        }
        return true;
    }

    private boolean invertAtOnce(Columns matrix, double[][] result) {
        int size = matrix.rows;
        transposed.reshape(size, size);
        transposed.zero();
        inverse.reshape(size, size);
        for (int position = 0; position < size; position++) {
            for (int entry = matrix.start[position]; entry < matrix.start[position + 1]; entry++) {
                transposed.unsafe_set(position, matrix.index[entry], matrix.value[entry]);
            }
        }
        meter.operations += (long) size * size * size;
        if (!solver.setA(transposed)
                || !hasSoundPivots(solver.getDecomposition().getLU())) {
            return false;
        }
        solver.invert(inverse);
        for (int row = 0; row < size; row++) {
            System.arraycopy(inverse.data, row * size, result[row], 0, size);
        }
        return true;
    }

    private static boolean hasSoundPivots(DMatrixRMaj lu) {
        for (int k = 0; k < lu.numRows; k++) {
            if (!(Math.abs(lu.unsafe_get(k, k)) > Tolerances.SINGULAR)) {
                return false;
            }
        }
        return true;
    }

    private boolean invertByColumns(Columns matrix, double[][] result) {
        int size = matrix.rows;
        SparseLu lu = new SparseLu(size, elimination, meter);
        if (!lu.factor(matrix)) {
            return false;
        }
        SparseVector column = new SparseVector(size);
        for (int row = 0; row < size; row++) {
            meter.checkpointIfDue();
            column.setUnit(row, 1);
            lu.solveRight(column);
            System.arraycopy(column.value, 0, result[row], 0, size);
        }
        meter.countStreamed((long) size * size);
        return true;
    }
}
