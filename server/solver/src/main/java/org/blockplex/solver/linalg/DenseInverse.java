package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseVector;

/** K⁻¹ itself. Each of its columns is an array of its own, the form in which the JIT compiler vectorises the loops. */
public final class DenseInverse implements Factor.Exchanging, Factor.Working {
    private static final int FEWEST_UPDATES = 100;

    private final Inverter inverter;
    private final Meter meter;
    /** {@code column[row][position]}; the arrays are square, and may have room to grow. */
    private double[][] column = new double[0][];

    private int size;
    private int updates;

    public DenseInverse(Inverter inverter, Meter meter) {
        this.inverter = inverter;
        this.meter = meter;
    }

    @Override
    public boolean factor(Columns columns) {
        ensureCapacity(columns.rows);
        size = columns.rows;
        updates = 0;
        return inverter.invert(columns, column);
    }

    @Override
    public void solveRight(SparseVector vector) {
        double[] terms = inverter.takeEntries(vector);
        for (int k = 0; k < vector.count; k++) {
            addMultiple(vector.value, terms[k], column[vector.index[k]]);
        }
        meter.operations += (vector.count + 1L) * size;
        vector.relist(size);
    }

    @Override
    public void solveLeft(SparseVector vector) {
        double[] terms = inverter.takeEntries(vector);
        int[] index = vector.index;
        for (int row = 0; row < size; row++) {
            double[] entries = column[row];
            double sum = 0;
            for (int k = 0; k < vector.count; k++) {
                sum += terms[k] * entries[index[k]];
            }
            vector.value[row] = sum;
        }
        meter.operations += (vector.count + 1L) * size;
        vector.relist(size);
    }

    /** The paper's pivot(K⁻¹, solved, position). */
    @Override
    public void replace(int position, SparseVector solved) {
        double inversePivot = 1 / solved.value[position];
        for (int row = 0; row < size; row++) {
            double ratio = column[row][position] * inversePivot;
            if (ratio != 0) {
                addMultiple(column[row], -ratio, solved);
                column[row][position] = ratio;
            }
        }
        meter.operations += size;
        updates++;
    }

    @Override
    public void multiply(double multiple, SparseVector left, SparseVector right) {
        for (int row = 0; row < size; row++) {
            double product = right.dot(column[row]);
            if (product != 0) {
                addMultiple(column[row], multiple * product, left);
            }
        }
        meter.operations += (long) size * right.count;
        updates++;
    }

    @Override
    public void grow() {
        if (size == column.length) {
            ensureCapacity(size + size / 2 + 4);
        }
        for (int k = 0; k < size; k++) {
            column[k][size] = 0;
            column[size][k] = 0;
        }
        column[size][size] = -1;
        size++;
    }

    @Override
    public boolean shrink(int row, int position) {
        size--;
        double[] spare = column[row];
        column[row] = column[size];
        column[size] = spare;
        for (int k = 0; k < size; k++) {
            column[k][position] = column[k][size];
        }
        return true;
    }

    /** An inversion costs about as much as {@code size} dense updates. */
    @Override
    public boolean needsRefactorization() {
        return updates >= FEWEST_UPDATES + 2 * size;
    }

    @Override
    public long entries() {
        return (long) size * size;
    }

    private void addMultiple(double[] target, double multiple, SparseVector vector) {
        if (4 * vector.count > size) {
            addMultiple(target, multiple, vector.value);
            meter.operations += size;
        } else {
            for (int k = 0; k < vector.count; k++) {
                target[vector.index[k]] += multiple * vector.value[vector.index[k]];
            }
            meter.operations += vector.count;
        }
    }

    private void addMultiple(double[] target, double multiple, double[] source) {
        for (int k = 0; k < size; k++) {
            target[k] += multiple * source[k];
        }
    }

    private void ensureCapacity(int capacity) {
        if (capacity <= column.length) {
            return;
        }
        double[][] old = column;
        column = new double[capacity][];
        for (int row = 0; row < capacity; row++) {
            column[row] = row < old.length ? Arrays.copyOf(old[row], capacity) : new double[capacity];
            if (row % 256 == 255) {
                meter.checkpoint();
            }
        }
    }
}
