package org.blockplex.solver.linalg;

import java.util.Arrays;

/**
 * X ← K⁻¹·X for one tree of a {@link SparseCholesky} and many right sides at once. Each row of X is an array, so every
 * entry of the factor gives one dense loop over the right sides. An instance is for one thread.
 */
public final class PanelSolve {
    private final Supernodes supernodes;
    private final double[][] column;
    private final double[][] sources;
    private final double[] multiples;
    private double[][] x = new double[0][];
    /** Per row of X: whether it may be other than zero. */
    private boolean[] filled = new boolean[0];

    private int firstNode;
    private int endNode;
    private int width;

    public PanelSolve(SparseCholesky factor) {
        supernodes = factor.supernodes;
        column = factor.column;
        sources = new double[supernodes.mostRows][];
        multiples = new double[supernodes.mostRows];
    }

    /** Starts with X = 0, over the nodes of one tree. */
    public void clear(int treeStart, int treeEnd, int rightSides) {
        firstNode = treeStart;
        endNode = treeEnd;
        width = rightSides;
        if (x.length < treeEnd - treeStart) {
            x = Arrays.copyOf(x, treeEnd - treeStart);
            filled = new boolean[x.length];
        }
        for (int row = 0; row < treeEnd - treeStart; row++) {
            if (x[row] == null || x[row].length < width) {
                x[row] = new double[width];
            } else {
                Arrays.fill(x[row], 0, width, 0);
            }
            filled[row] = false;
        }
    }

    public void set(int node, int rightSide, double entry) {
        x[node - firstNode][rightSide] = entry;
        filled[node - firstNode] = true;
    }

    public double[] row(int node) {
        return x[node - firstNode];
    }

    public void solve() {
        for (int s = supernodes.ofNode[endNode - 1]; s >= supernodes.ofNode[firstNode]; s--) {
            forward(s);
        }
        for (int node = firstNode + 1; node < endNode; node++) {
            backward(node);
        }
    }

    /** Each of a supernode's rows takes all its terms from the supernode's columns at once. */
    private void forward(int s) {
        int[] rows = supernodes.rows[s];
        int first = supernodes.first[s];
        int end = supernodes.first[s + 1];
        for (int i = rows.length - 2; i >= 0; i--) {
            int terms = 0;
            for (int node = Math.max(first, rows[i] + 1); node < end; node++) {
                if (filled[node - firstNode] && column[node][i] != 0) {
                    sources[terms] = row(node);
                    multiples[terms++] = -column[node][i];
                }
            }
            DenseKernels.addCombination(row(rows[i]), multiples, sources, 0, terms, width);
            filled[rows[i] - firstNode] |= terms > 0;
        }
        for (int node = first; node < end; node++) {
            if (filled[node - firstNode]) {
                DenseKernels.scale(row(node), column[node][column[node].length - 1], width);
            }
        }
    }

    private void backward(int node) {
        int[] rows = supernodes.rows[supernodes.ofNode[node]];
        double[] u = column[node];
        int terms = 0;
        for (int i = 0; i < u.length - 1; i++) {
            if (u[i] != 0) {
                sources[terms] = row(rows[i]);
                multiples[terms++] = -u[i];
            }
        }
        DenseKernels.addCombination(row(node), multiples, sources, 0, terms, width);
    }
}
