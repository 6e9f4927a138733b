package org.blockplex.solver.barrier;

import java.util.Arrays;

/**
 * Mehrotra's start: the least-squares solutions of A·x = b and Aᵀ·y + z = c, shifted well inside the positive orthant.
 *
 * <p>His shift follows the lowest entry, which among many is an outlier, and so takes all the others far from the optimum.
 * The <i>near</i> start first reflects the outliers at the mean size.
 */
final class StartingPoint {
    /** No shift is smaller, so a zero right side or zero costs still give an interior point. */
    private static final double LEAST_SHIFT = 0.1;

    private final StandardForm form;
    private final PrimalDualPoint point;
    private double lowestPrimal;
    private double lowestDual;
    private double products;
    private double primalSum;
    private double dualSum;

    StartingPoint(StandardForm form, NewtonSystem system, PrimalDualPoint point) {
        this.form = form;
        this.point = point;
        solveLeastSquares(system);
    }

    void placeNear() {
        lowestPrimal = Math.max(lowestPrimal, -meanSize(point.x));
        lowestDual = Math.max(lowestDual, -meanSize(point.z));
        reflect(point.x, form.bounded, lowestPrimal);
        reflect(point.w, point.w.length, lowestPrimal);
        reflect(point.z, form.bounded, lowestDual);
        shiftInside();
    }

    void placeFar() {
        shiftInside();
    }

    private double meanSize(double[] values) {
        double sum = 0;
        for (int j = 0; j < form.bounded; j++) {
            sum += Math.abs(values[j]);
        }
        return sum / Math.max(1, form.bounded);
    }

    private static void reflect(double[] values, int count, double floor) {
        for (int j = 0; j < count; j++) {
            values[j] = values[j] < floor ? 2 * floor - values[j] : values[j];
        }
    }

    /** With Θ = I, a solve for c gives dx = Aᵀ·y − c. */
    private void solveLeastSquares(NewtonSystem system) {
        double[] theta = new double[form.columns];
        Arrays.fill(theta, 1);
        system.factor(theta);
        Arrays.fill(point.x, 0);
        system.solve(point.x, form.b, point.y);
        System.arraycopy(form.c, 0, point.z, 0, form.columns);
        system.solve(point.z, new double[form.rows], point.y);
        for (int j = 0; j < form.columns; j++) {
            splitReducedCost(j, -point.z[j]);
        }
    }

    private void splitReducedCost(int j, double reducedCost) {
        point.z[j] = j < form.bounded ? reducedCost : 0;
        if (j < form.upper.length) {
            point.w[j] = form.upper[j] - point.x[j];
            point.z[j] = Math.max(reducedCost, 0);
            point.v[j] = Math.max(-reducedCost, 0);
            lowestPrimal = Math.min(lowestPrimal, point.w[j]);
        }
        if (j < form.bounded) {
            lowestPrimal = Math.min(lowestPrimal, point.x[j]);
            lowestDual = Math.min(lowestDual, point.z[j]);
        }
    }

    private void shiftInside() {
        double primalShift = LEAST_SHIFT - 1.5 * lowestPrimal;
        double dualShift = LEAST_SHIFT - 1.5 * lowestDual;
        for (int j = 0; j < form.columns; j++) {
            if (j < form.bounded) {
                countPair(point.x[j] + primalShift, point.z[j] + dualShift);
            }
        }
        primalShift += products / (2 * dualSum);
        dualShift += products / (2 * primalSum);
        for (int j = 0; j < form.columns; j++) {
            shift(j, primalShift, dualShift);
        }
    }

    private void countPair(double primal, double dual) {
        products += primal * dual;
        primalSum += primal;
        dualSum += dual;
    }

    /** A far upper bound gets a small dual, so that its product is like the others. */
    private void shift(int j, double primalShift, double dualShift) {
        if (j < form.bounded) {
            point.x[j] += primalShift;
            point.z[j] += dualShift;
        }
        if (j < form.upper.length) {
            point.w[j] += primalShift;
            point.v[j] = (point.v[j] + dualShift) * Math.min(1, 10 * point.x[j] / point.w[j]);
        }
    }
}
