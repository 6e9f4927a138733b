package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.Ranges;

/**
 * The barrier method's iterate, or a step of it. At the optimum of a {@link StandardForm},
 *
 * <pre>
 *   A·x = b      x + w = u      Aᵀ·y + z − v = c      x∘z = 0      w∘v = 0      x, w, z, v ≥ 0
 * </pre>
 *
 * Only the columns with an upper bound have w and v, and a free one has z = 0.
 */
final class PrimalDualPoint {
    final double[] x;
    final double[] w;
    final double[] y;
    final double[] z;
    final double[] v;

    PrimalDualPoint(StandardForm form) {
        x = new double[form.columns];
        w = new double[form.upper.length];
        y = new double[form.rows];
        z = new double[form.columns];
        v = new double[form.upper.length];
    }

    /** Adds a step, with one length for its primal part and one for its dual part. */
    void add(PrimalDualPoint step, double primalLength, double dualLength, Ranges columns) {
        columns.each((from, to, range, worker) -> {
            add(x, primalLength, step.x, from, to);
            add(w, primalLength, step.w, from, to);
            add(z, dualLength, step.z, from, to);
            add(v, dualLength, step.v, from, to);
        });
        add(y, dualLength, step.y, 0, y.length);
    }

    private static void add(double[] target, double multiple, double[] source, int from, int to) {
        for (int k = from, end = Math.min(to, target.length); k < end; k++) {
            target[k] += multiple * source[k];
        }
    }
}
