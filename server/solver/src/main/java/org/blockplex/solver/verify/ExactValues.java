package org.blockplex.solver.verify;

/** Sums of an exact solution, each rounded once. Summing its rounded values instead could lose every digit. */
public final class ExactValues {
    public final double objective;
    /** Per row. */
    public final double[] activity;
    /** Per column. */
    public final double[] reducedCost;

    public ExactValues(double objective, double[] activity, double[] reducedCost) {
        this.objective = objective;
        this.activity = activity;
        this.reducedCost = reducedCost;
    }
}
