package org.blockplex.solver.basis;

import org.blockplex.solver.program.SparseVector;

/** The duals of a basis that gives them all at once, solved for when they are asked for. */
final class WholeDuals {
    private final double[] costAt;
    private final SparseVector duals;
    private boolean areCurrent;

    WholeDuals(int rows) {
        costAt = new double[rows];
        duals = new SparseVector(rows);
    }

    void expire() {
        areCurrent = false;
    }

    void setCosts(double[] costs) {
        System.arraycopy(costs, 0, costAt, 0, costAt.length);
        expire();
    }

    void setCost(int position, double cost) {
        costAt[position] = cost;
        expire();
    }

    double[] of(Basis basis) {
        if (!areCurrent) {
            System.arraycopy(costAt, 0, duals.value, 0, costAt.length);
            duals.relist(costAt.length);
            basis.solveLeft(duals);
            areCurrent = true;
        }
        return duals.value;
    }
}
