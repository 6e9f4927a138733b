package org.blockplex.modelling.workbook.value;

import java.util.Arrays;
import org.blockplex.modelling.workbook.guard.Budget;

/** Adds up multiples of numbers and of linear expressions. */
public final class LinearSum {
    static final int BYTES_PER_TERM = 12;
    private static final int BYTES_PER_NODE = 88;

    /** A sum of no more terms is written out, so that a long chain over few decision cells stays one node deep. */
    private static final int SHORT = 8;

    private final Budget budget;
    private Linear[] parts = new Linear[2];
    private double[] weights = new double[2];
    private int size;
    private double constant;

    public LinearSum(Budget budget) {
        this.budget = budget;
    }

    /** Adds {@code weight · term}, with the term taken as arithmetic takes it. */
    public LinearSum add(double weight, Scalar term) {
        budget.spend(1);
        if (term instanceof Linear linear) {
            constant += weight * linear.constant;
            append(weight, linear);
        } else {
            constant += weight * Coercion.number(term);
        }
        return this;
    }

    /** Adds {@code one · other}, of which at most one may depend on the decisions. */
    public LinearSum addProduct(Scalar one, Scalar other) {
        if (!(one instanceof Linear linear)) {
            return add(Coercion.number(one), other);
        }
        if (!(other instanceof Linear otherLinear)) {
            return add(Coercion.number(other), one);
        }
        if (linear.expand(budget).isConstant()) {
            return add(linear.constant, other);
        } else if (otherLinear.expand(budget).isConstant()) {
            return add(otherLinear.constant, one);
        }
        throw Fault.nonlinear(
                        linear.isVariable() && otherLinear.isVariable()
                                ? "multiplies two decision cells"
                                : "multiplies two quantities that depend on decision cells")
                .raise();
    }

    public Scalar total() {
        if (size == 0 || !Double.isFinite(constant)) {
            return Scalar.of(constant);
        } else if (size == 1 && weights[0] == 1 && constant == parts[0].constant) {
            return parts[0];
        } else if (isShort()) {
            writeOut();
        }
        if (size == 0) {
            return Scalar.of(constant);
        }
        budget.hold(BYTES_PER_NODE + (long) BYTES_PER_TERM * size);
        return new Linear(constant, Arrays.copyOf(parts, size), Arrays.copyOf(weights, size));
    }

    private boolean isShort() {
        int terms = 0;
        for (int k = 0; k < size && terms <= SHORT; k++) {
            terms += Math.max(1, parts[k].parts.length);
        }
        return terms <= SHORT;
    }

    /** Replaces each part by its own parts, and merges those that are the same. */
    private void writeOut() {
        Linear[] outer = Arrays.copyOf(parts, size);
        double[] outerWeights = Arrays.copyOf(weights, size);
        size = 0;
        for (int k = 0; k < outer.length; k++) {
            if (outer[k].isVariable()) {
                merge(outerWeights[k], outer[k]);
            }
            for (int inner = 0; inner < outer[k].parts.length; inner++) {
                merge(outerWeights[k] * outer[k].weights[inner], outer[k].parts[inner]);
            }
        }
    }

    private void merge(double weight, Linear part) {
        for (int k = 0; k < size; k++) {
            if (parts[k] == part) {
                double before = weights[k];
                size--;
                parts[k] = parts[size];
                weights[k] = weights[size];
                append(
                        Linear.cancels(before + weight, Math.abs(before) + Math.abs(weight)) ? 0 : before + weight,
                        part);
                return;
            }
        }
        append(weight, part);
    }

    private void append(double weight, Linear part) {
        if (weight == 0) {
            return;
        } else if (size == parts.length) {
            parts = Arrays.copyOf(parts, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        parts[size] = part;
        weights[size++] = weight;
    }
}
