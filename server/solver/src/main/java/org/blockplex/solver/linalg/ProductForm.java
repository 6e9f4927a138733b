package org.blockplex.solver.linalg;

import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * A large working basis, as a sparse LU and the terms of rank one that the pivots since have put before it:
 *
 * <pre>
 *   S⁻¹ = (I + aₖ·bₖ) ··· (I + a₁·b₁) · diag((LU)⁻¹, −I)
 * </pre>
 *
 * The −I stands for the rows that have come to bind since.
 */
public final class ProductForm implements Factor.Working {
    private static final int MOST_TERMS = 60;

    private final SparseLu lu;
    private final Meter meter;
    private final int factoredSize;
    /** Lines 2k and 2k + 1 are aₖ and bₖ. */
    private final Lines terms = new Lines();

    private final SparseVector inner;
    private int termCount;
    private long termEntries;

    public ProductForm(int size, Elimination elimination, Meter meter) {
        this.meter = meter;
        factoredSize = size;
        lu = new SparseLu(size, elimination, meter);
        inner = new SparseVector(size);
    }

    @Override
    public boolean factor(Columns columns) {
        // One pivot adds up to two terms before it is asked whether this needs refactorization.
        terms.clear(2 * (MOST_TERMS + 2));
        termCount = 0;
        termEntries = 0;
        return lu.factor(columns);
    }

    @Override
    public void solveRight(SparseVector vector) {
        splitOff(vector);
        lu.solveRight(inner);
        vector.addMultiple(inner, 1);
        for (int term = 0; term < termCount; term++) {
            apply(2 * term + 1, 2 * term, vector);
        }
    }

    @Override
    public void solveLeft(SparseVector vector) {
        for (int term = termCount - 1; term >= 0; term--) {
            apply(2 * term, 2 * term + 1, vector);
        }
        splitOff(vector);
        lu.solveLeft(inner);
        vector.addMultiple(inner, 1);
    }

    @Override
    public void multiply(double multiple, SparseVector column, SparseVector row) {
        store(2 * termCount, multiple, column);
        store(2 * termCount + 1, 1, row);
        termCount++;
    }

    @Override
    public void grow() {}

    @Override
    public boolean shrink(int row, int position) {
        return false;
    }

    @Override
    public boolean needsRefactorization() {
        return termCount >= MOST_TERMS;
    }

    @Override
    public long entries() {
        return lu.entries() + termEntries;
    }

    /** Moves the part that the LU covers to {@link #inner}, and negates the rest. */
    private void splitOff(SparseVector vector) {
        inner.clear();
        int kept = 0;
        for (int k = 0; k < vector.count; k++) {
            int at = vector.index[k];
            if (at < factoredSize) {
                inner.append(at, vector.value[at]);
                vector.value[at] = 0;
            } else {
                vector.value[at] = -vector.value[at];
                vector.index[kept++] = at;
            }
        }
        vector.count = kept;
    }

    private void apply(int dotted, int added, SparseVector vector) {
        double product = 0;
        for (int entry = terms.start[dotted], end = terms.end[dotted]; entry < end; entry++) {
            product += terms.value[entry] * vector.value[terms.index[entry]];
        }
        meter.operations += terms.length(dotted);
        if (Math.abs(product) > Tolerances.NOISE) {
            for (int entry = terms.start[added], end = terms.end[added]; entry < end; entry++) {
                vector.add(terms.index[entry], product * terms.value[entry]);
            }
            meter.operations += terms.length(added);
        }
    }

    private void store(int line, double multiple, SparseVector vector) {
        terms.reserve(line, vector.count);
        for (int k = 0; k < vector.count; k++) {
            double entry = vector.value[vector.index[k]];
            if (Math.abs(entry) > Tolerances.NOISE) {
                terms.add(line, vector.index[k], multiple * entry);
            }
        }
        termEntries += terms.length(line);
    }
}
