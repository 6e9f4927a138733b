package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import org.blockplex.modelling.mathprog.value.Budget;

/** The terms of the row being generated. Each subexpression appends its own, so a factor scales a tail of them. */
final class LinearForm {
    private final Budget budget;
    private int[] variables = {};
    private double[] coefficients = {};
    private int size;
    /** By variable: where its first term is, if the term there is indeed its own. It never needs clearing. */
    private int[] firstTerm = {};

    LinearForm(Budget budget) {
        this.budget = budget;
    }

    int size() {
        return size;
    }

    int variable(int term) {
        return variables[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    void clear() {
        size = 0;
    }

    void add(int variable) {
        budget.tick();
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, budget.grow(size, Integer.BYTES + Double.BYTES));
            coefficients = Arrays.copyOf(coefficients, variables.length);
        }
        variables[size] = variable;
        coefficients[size++] = 1;
    }

    void scale(int from, double factor) {
        budget.tick((size - from) >> 4);
        for (int term = from; term < size; term++) {
            coefficients[term] *= factor;
        }
    }

    void reverse(int from) {
        for (int low = from, high = size - 1; low < high; low++, high--) {
            int variable = variables[low];
            variables[low] = variables[high];
            variables[high] = variable;
            double coefficient = coefficients[low];
            coefficients[low] = coefficients[high];
            coefficients[high] = coefficient;
        }
    }

    /** Adds up the terms of each variable, in the place of its first, and drops those that are zero as they stand. */
    void combine(int variableCount) {
        while (firstTerm.length < variableCount) {
            firstTerm = Arrays.copyOf(firstTerm, budget.grow(firstTerm.length, Integer.BYTES));
        }
        int kept = 0;
        for (int term = 0; term < size; term++) {
            if (coefficients[term] == 0) {
                continue;
            }
            int variable = variables[term];
            int first = firstTerm[variable];
            if (first < kept && variables[first] == variable) {
                coefficients[first] += coefficients[term];
            } else {
                firstTerm[variable] = kept;
                variables[kept] = variable;
                coefficients[kept++] = coefficients[term];
            }
        }
        size = kept;
    }
}
