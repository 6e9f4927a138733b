package org.blockplex.solver.linalg;

/** One thread's part in a solve with a {@link SparseCholesky}, a supernode at a time. */
final class TriangularSolve {
    /** A narrower or shorter supernode does not repay the gathering of its rows. */
    private static final int NARROWEST_DENSE = 4;

    private static final int SHORTEST_DENSE = 24;

    private final Supernodes supernodes;
    private final double[][] column;
    private final double[] gathered;
    private double[] apart = new double[0];

    TriangularSolve(Supernodes supernodes, double[][] column) {
        this.supernodes = supernodes;
        this.column = column;
        gathered = new double[supernodes.mostRows];
    }

    /** {@link #forward} over a branch, but what that would add to x in these outer rows goes to {@code added}. */
    void forwardApart(int begin, int end, double[] x, int[] outer, double[] added) {
        if (outer.length == 0) {
            forward(begin, end, x);
            return;
        }
        if (apart.length == 0) {
            apart = new double[column.length];
        }
        int first = supernodes.first[begin];
        int length = supernodes.first[end] - first;
        System.arraycopy(x, first, apart, first, length);
        forward(begin, end, apart);
        System.arraycopy(apart, first, x, first, length);
        for (int k = 0; k < outer.length; k++) {
            added[k] = apart[outer[k]];
            apart[outer[k]] = 0;
        }
    }

    private void forward(int begin, int end, double[] x) {
        for (int s = end - 1; s >= begin; s--) {
            forward(s, x);
        }
    }

    /** The supernode's part in x ← D⁻¹·U⁻¹·x. */
    void forward(int s, double[] x) {
        int[] rows = supernodes.rows[s];
        int first = supernodes.first[s];
        int last = supernodes.first[s + 1] - 1;
        if (isWorthGathering(s)) {
            forwardDensely(rows, first, last, x);
            return;
        }
        for (int node = last; node >= first; node--) {
            double[] u = column[node];
            double value = x[node];
            for (int i = 0; i < u.length - 1; i++) {
                x[rows[i]] -= value * u[i];
            }
            x[node] = value * u[u.length - 1];
        }
    }

    private void forwardDensely(int[] rows, int first, int last, double[] x) {
        gather(x, rows);
        for (int node = last; node >= first; node--) {
            double[] u = column[node];
            int diagonal = u.length - 1;
            DenseKernels.addMultiple(gathered, -gathered[diagonal], u, diagonal);
            gathered[diagonal] *= u[diagonal];
        }
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] = gathered[i];
        }
    }

    /** The supernode's part in x ← U⁻ᵀ·x. */
    void backward(int s, double[] x) {
        int[] rows = supernodes.rows[s];
        int first = supernodes.first[s];
        int end = supernodes.first[s + 1];
        if (isWorthGathering(s)) {
            backwardDensely(rows, first, end, x);
            return;
        }
        for (int node = first; node < end; node++) {
            double[] u = column[node];
            double value = x[node];
            for (int i = 0; i < u.length - 1; i++) {
                value -= u[i] * x[rows[i]];
            }
            x[node] = value;
        }
    }

    private void backwardDensely(int[] rows, int first, int end, double[] x) {
        gather(x, rows);
        for (int node = first; node < end; node++) {
            int diagonal = column[node].length - 1;
            gathered[diagonal] -= DenseKernels.dot(column[node], gathered, diagonal);
            x[node] = gathered[diagonal];
        }
    }

    private boolean isWorthGathering(int s) {
        return supernodes.width(s) >= NARROWEST_DENSE && supernodes.rows[s].length >= SHORTEST_DENSE;
    }

    private void gather(double[] x, int[] rows) {
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = x[rows[i]];
        }
    }

    static void scatterAdd(double[] x, int[] rows, double[] terms) {
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] += terms[i];
        }
    }
}
