package org.blockplex.solver.structure;

import java.util.Arrays;

/** Disjoint sets of rows, joined by size. */
final class Components {
    /** A row's parent, or for a root minus the size of its set. */
    private final int[] parent;

    /** Starts with every row alone. */
    Components(int rows) {
        parent = new int[rows];
        clear();
    }

    private Components(int[] parent) {
        this.parent = parent;
    }

    Components copy() {
        return new Components(parent.clone());
    }

    void clear() {
        Arrays.fill(parent, -1);
    }

    int size(int root) {
        return -parent[root];
    }

    int root(int row) {
        int root = parent[row];
        if (root < 0) {
            return row;
        }
        for (int above = parent[root]; above >= 0; above = parent[root]) {
            root = above;
            parent[row] = root;
        }
        return root;
    }

    /** Joins the sets of two different roots, and returns the root of their union: the second, of equal sets. */
    int join(int first, int second) {
        int larger = size(first) > size(second) ? first : second;
        int smaller = first + second - larger;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return larger;
    }
}
