package org.blockplex.solver.simplex;

import java.util.Arrays;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Solves;
import org.blockplex.solver.program.SparseVector;

/**
 * Chooses the dual method's leaving variable: the largest excess² / ‖ρ‖², where ρ is its row of B⁻¹. The weights ‖ρ‖²
 * follow Forrest and Goldfarb's recurrence, and one that is found far too small is corrected before it is trusted, so
 * any start will do.
 */
public final class SteepestEdge {
    public static final int NONE = -1;
    private static final double SMALLEST_WEIGHT = 1e-4;
    /** A weight may be this many times too small and still win. */
    private static final double WEIGHT_ERROR = 4;
    /** At a given basis every weight is a guess, and to correct them all may cost more than the pivots do. */
    private static final int MOST_CORRECTIONS = 8;
    /** Of more candidates than this, a rotating share is searched. */
    private static final int WINDOW = 1000;

    /** The chosen position's row of B⁻¹. */
    public final SparseVector rho;
    /** By position. */
    public final double[] weight;

    private final Solves basis;
    private final Meter meter;
    private final BasicValues basics;
    private final SparseVector tau;
    private int cursor;

    public SteepestEdge(int rows, BasicValues basics, Solves basis, Meter meter) {
        this.basics = basics;
        this.basis = basis;
        this.meter = meter;
        rho = new SparseVector(rows);
        tau = new SparseVector(rows);
        weight = new double[rows];
        Arrays.fill(weight, 1);
    }

    public int choose() {
        for (int corrections = 0; ; corrections++) {
            int position = mostInfeasible();
            if (position == NONE) {
                return NONE;
            }
            rho.setUnit(position, 1);
            basis.solveLeft(rho);
            double assumed = weight[position];
            weight[position] = rho.dot(rho.value);
            if (corrections == MOST_CORRECTIONS || !(weight[position] > WEIGHT_ERROR * assumed)) {
                return position;
            }
            meter.checkpoint();
        }
    }

    /** Lets every other candidate come before this one. */
    public void postpone(int position) {
        weight[position] *= 1e12;
    }

    /** Follows a pivot that is about to be made. */
    public void update(int position, SparseVector g) {
        solveForUpdate();
        updateSolved(position, g);
    }

    /** τ = B⁻¹·ρ, which does not depend on the entering variable. */
    void solveForUpdate() {
        tau.copyOf(rho);
        basis.solveRight(tau);
    }

    void updateSolved(int position, SparseVector g) {
        double pivot = g.value[position];
        double leavingWeight = weight[position] / (pivot * pivot);
        double twice = 2 / pivot;
        for (int k = 0; k < g.count; k++) {
            int at = g.index[k];
            double entry = g.value[at];
            double updated = weight[at] + entry * (entry * leavingWeight - twice * tau.value[at]);
            weight[at] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
        }
        weight[position] = Math.max(leavingWeight, SMALLEST_WEIGHT);
    }

    private int mostInfeasible() {
        int best = NONE;
        double bestScore = -1;
        int wanted = Math.min(basics.infeasibleCount(), Math.max(WINDOW, basics.infeasibleCount() / 16));
        int k = cursor;
        for (int seen = 0; seen < wanted; ) {
            k = k < basics.listedCount() ? k : 0;
            int position = basics.listed(k);
            double excess = basics.excess(position);
            if (excess == 0) {
                basics.unlist(k);
                continue;
            }
            if (excess * excess > bestScore * weight[position]) {
                bestScore = excess * excess / weight[position];
                best = position;
            }
            seen++;
            k++;
        }
        cursor = wanted < basics.infeasibleCount() ? k : 0;
        meter.operations += wanted;
        return best;
    }
}
