package org.blockplex.modelling.mathprog.evaluation;

/** The values, duals and statuses that statements after {@code solve} read. */
public interface Solution {
    /** The variable is numbered as by {@link Variable#id}, and need not be a column. */
    double ofVariable(int variable, Suffix suffix);

    /** False for the best plan of a search that was stopped. */
    boolean isOptimal();

    boolean isColumn(int variable);

    double ofRow(int row, Suffix suffix);

    /** What a scenario's changed costs add to the objective in this row. */
    double costShift(int objectiveRow);

    /** glpsol shows a value this small as zero, and models test {@code x[i] > 0} on the strength of that. */
    static double withoutNoise(double value) {
        return Math.abs(value) < 1e-9 ? 0 : value;
    }
}
