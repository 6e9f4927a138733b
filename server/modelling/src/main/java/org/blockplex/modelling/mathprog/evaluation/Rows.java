package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.value.Budget;

/** Generated rows in compressed form, {@code lower ≤ Σ coefficient·variable ≤ upper}, with no zero coefficient. */
public final class Rows {
    private final Budget budget;
    private int count;
    private int[] ends = {};
    private double[] lower = {};
    private double[] upper = {};
    private double[] constant = {};
    private int[] variables = {};
    private double[] coefficients = {};

    Rows(Budget budget) {
        this.budget = budget;
    }

    public int count() {
        return count;
    }

    /** The first entry of a row; {@code start(count())} is the number of entries. */
    public int start(int row) {
        return row == 0 ? 0 : ends[row - 1];
    }

    /** As {@link Variable#id} numbers it. */
    public int variable(int entry) {
        return variables[entry];
    }

    public double coefficient(int entry) {
        return coefficients[entry];
    }

    public double lower(int row) {
        return lower[row];
    }

    public double upper(int row) {
        return upper[row];
    }

    /** The constant of the row as written. A constraint's limits already allow for it. */
    public double constant(int row) {
        return constant[row];
    }

    void add(LinearForm form, double rowConstant, double low, double high) {
        int entry = start(count);
        for (int term = 0; term < form.size(); term++) {
            if (form.coefficient(term) != 0) {
                if (entry == variables.length) {
                    variables = Arrays.copyOf(variables, budget.grow(entry, Integer.BYTES + Double.BYTES));
                    coefficients = Arrays.copyOf(coefficients, variables.length);
                }
                variables[entry] = form.variable(term);
                coefficients[entry++] = form.coefficient(term);
            }
        }
        if (entry > budget.limits().sizes().nonzeros()) {
            throw ModelError.limit(
                    "The model has more than the limit of "
                            + budget.limits().sizes().nonzeros() + " nonzeros.",
                    "Make the model smaller, or raise the limit.");
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, budget.grow(count, Integer.BYTES + 3 * Double.BYTES));
            lower = Arrays.copyOf(lower, ends.length);
            upper = Arrays.copyOf(upper, ends.length);
            constant = Arrays.copyOf(constant, ends.length);
        }
        lower[count] = low;
        upper[count] = high;
        constant[count] = rowConstant;
        ends[count++] = entry;
    }
}
