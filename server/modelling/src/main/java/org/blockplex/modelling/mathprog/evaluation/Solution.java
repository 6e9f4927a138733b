package org.blockplex.modelling.mathprog.evaluation;

/** The values, duals and statuses that statements after {@code solve} read. */
public interface Solution {
    /** @param variable as {@link Variable#id} numbers it; it need not be a column */
    double ofVariable(int variable, Suffix suffix);

    double ofRow(int row, Suffix suffix);
}
