package org.blockplex.solver.barrier;

/**
 * The distances s from one kind of bound, their duals t, and a Newton step of both that changes their products:
 *
 * <pre>
 *   t∘ds + s∘dt = change
 * </pre>
 *
 * Each method works on the pairs that lie in a range of columns.
 */
final class ComplementaryPairs {
    /** Gondzio's corrector leaves alone the products within this factor of the target. */
    private static final double CENTRAL = 10;

    final double[] change;

    private final double[] s;
    private final double[] t;
    private final double[] ds;
    private final double[] dt;

    ComplementaryPairs(int count, double[] s, double[] t, double[] ds, double[] dt) {
        this.s = s;
        this.t = t;
        this.ds = ds;
        this.dt = dt;
        change = new double[count];
    }

    /** Aims every product at the target, allowing for a share of the present step's second-order term. */
    void aim(int from, int to, double target, double share) {
        for (int j = from, end = Math.min(to, change.length); j < end; j++) {
            change[j] = target - s[j] * t[j] - share * ds[j] * dt[j];
        }
    }

    /** Aims as another step does, but draws in the products that its given lengths would leave far from the target. */
    void recentre(int from, int to, ComplementaryPairs other, double target, double primal, double dual) {
        int end = Math.min(to, change.length);
        double[] otherDs = other.ds;
        double[] otherDt = other.dt;
        for (int j = from; j < end; j++) {
            change[j] = (s[j] + primal * otherDs[j]) * (t[j] + dual * otherDt[j]);
        }
        double least = target / CENTRAL;
        double most = target * CENTRAL;
        double[] otherChange = other.change;
        for (int j = from; j < end; j++) {
            double product = change[j];
            double pull = product < least
                    ? least - product
                    : product > 2 * most ? -most : product > most ? most - product : 0;
            change[j] = otherChange[j] + pull;
        }
    }

    /** Sets dt, once ds is known. */
    void complete(int from, int to) {
        for (int j = from, end = Math.min(to, change.length); j < end; j++) {
            dt[j] = (change[j] - t[j] * ds[j]) / s[j];
        }
    }

    /** The largest −ds/s, which is the inverse of the longest step. */
    double primalRate(int from, int to) {
        return fastestFall(s, ds, from, Math.min(to, change.length));
    }

    double dualRate(int from, int to) {
        return fastestFall(t, dt, from, Math.min(to, change.length));
    }

    /** The products' sum after steps of these lengths. */
    double productsAfter(int from, int to, double primal, double dual) {
        double sum = 0;
        for (int j = from, end = Math.min(to, change.length); j < end; j++) {
            sum += (s[j] + primal * ds[j]) * (t[j] + dual * dt[j]);
        }
        return sum;
    }

    private static double fastestFall(double[] value, double[] step, int from, int to) {
        double rate = 0;
        for (int j = from; j < to; j++) {
            if (step[j] + rate * value[j] < 0) {
                rate = -step[j] / value[j];
            }
        }
        return rate;
    }
}
