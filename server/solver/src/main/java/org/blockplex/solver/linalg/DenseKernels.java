package org.blockplex.solver.linalg;

/**
 * The inner loops of dense algebra, over the first {@code n} entries. Each indexes all its arrays alike, which is the form
 * that the JIT compiler vectorises.
 */
public final class DenseKernels {
    private DenseKernels() {}

    /** y += a·x. */
    public static void addMultiple(double[] y, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += a * x[i];
        }
    }

    /** y += Σ a[k]·x[k] for k from {@code from} up to {@code to}, four at a time so that y is written less often. */
    public static void addCombination(double[] y, double[] a, double[][] x, int from, int to, int n) {
        int k = from;
        for (; k + 3 < to; k += 4) {
            addFour(y, a[k], x[k], a[k + 1], x[k + 1], a[k + 2], x[k + 2], a[k + 3], x[k + 3], n);
        }
        if (k + 1 < to) {
            addTwo(y, a[k], x[k], a[k + 1], x[k + 1], n);
            k += 2;
        }
        if (k < to) {
            addMultiple(y, a[k], x[k], n);
        }
    }

    public static void scale(double[] y, double a, int n) {
        for (int i = 0; i < n; i++) {
            y[i] *= a;
        }
    }

    /** The largest size. */
    public static double largest(double[] x, int n) {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
        }
        return largest;
    }

    /** With four sums, whose additions overlap. */
    public static double dot(double[] x, double[] y, int n) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < n; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < n; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static void addTwo(double[] y, double a0, double[] x0, double a1, double[] x1, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += a0 * x0[i] + a1 * x1[i];
        }
    }

    private static void addFour(
            double[] y,
            double a0,
            double[] x0,
            double a1,
            double[] x1,
            double a2,
            double[] x2,
            double a3,
            double[] x3,
            int n) {
        for (int i = 0; i < n; i++) {
            y[i] += (a0 * x0[i] + a1 * x1[i]) + (a2 * x2[i] + a3 * x3[i]);
        }
    }
}
