package org.blockplex.solver.basis;

import org.blockplex.solver.linalg.Columns;
import org.blockplex.solver.linalg.Factor;
import org.blockplex.solver.program.SparseVector;

/** The factor of a one-row block whose entries are all ±1: one bit, and products become changes of sign. */
final class Sign implements Factor.Exchanging {
    private boolean negative;

    @Override
    public boolean factor(Columns columns) {
        negative = columns.value[0] < 0;
        return true;
    }

    @Override
    public void solveRight(SparseVector vector) {
        if (negative) {
            vector.value[0] = -vector.value[0];
        }
    }

    @Override
    public void solveLeft(SparseVector vector) {
        solveRight(vector);
    }

    @Override
    public void replace(int position, SparseVector solved) {
        negative ^= solved.value[0] < 0;
    }

    @Override
    public boolean needsRefactorization() {
        return false;
    }

    @Override
    public long entries() {
        return 1;
    }
}
