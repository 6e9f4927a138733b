package org.blockplex.solver.graph;

import java.util.Arrays;

/** Disjoint sets of numbers, joined by size. */
public final class DisjointSets {
    /** A member's parent, or for a root minus the size of its set. */
    private final int[] parent;

    /** Starts with every number alone. */
    public DisjointSets(int count) {
        parent = new int[count];
        clear();
    }

    private DisjointSets(int[] parent) {
        this.parent = parent;
    }

    public DisjointSets copy() {
        return new DisjointSets(parent.clone());
    }

    public void clear() {
        Arrays.fill(parent, -1);
    }

    public int size(int root) {
        return -parent[root];
    }

    public int root(int member) {
        int root = parent[member];
        if (root < 0) {
            return member;
        }
        for (int above = parent[root]; above >= 0; above = parent[root]) {
            root = above;
            parent[member] = root;
        }
        return root;
    }

    /** Joins the sets of two different roots, and returns the root of their union: the second, of equal sets. */
    public int join(int first, int second) {
        int larger = size(first) > size(second) ? first : second;
        int smaller = first + second - larger;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return larger;
    }
}
