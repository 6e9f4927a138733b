package org.blockplex.solver.linalg;

import java.util.Arrays;

/**
 * The order in which a symmetric matrix is factored, and the shape that this gives its factor.
 *
 * <p>Nodes are numbered so that elimination runs <b>downwards</b>, from the last to node 0. A column of the factor then
 * has entries only in rows of lower numbers, its parent is the highest of these, and a subtree is a stretch of numbers
 * that begins with its root.
 */
public final class EliminationTree {
    public static final int NONE = -1;

    /** Per number: the node of the graph. */
    public final int[] nodes;

    public final int[] parent;
    /** Per column of the factor: its entries beside the diagonal. */
    public final int[] count;

    private EliminationTree(int[] nodes, int[] parent, int[] count) {
        this.nodes = nodes;
        this.parent = parent;
        this.count = count;
    }

    /** Under a fill-reducing order of a graph, in which each edge is listed at both ends. */
    public static EliminationTree of(Pattern graph, Meter meter) {
        int[] eliminated = ComponentOrder.of(graph, meter);
        int[] parentOfNode = parents(graph, eliminated);
        int[] nodes = preorder(parentOfNode, eliminated);
        int[] number = Pattern.inverse(nodes, nodes.length);
        int[] parent = new int[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            parent[k] = parentOfNode[nodes[k]] == NONE ? NONE : number[parentOfNode[nodes[k]]];
        }
        meter.operations += 4L * graph.entries() + 20L * nodes.length;
        return new EliminationTree(nodes, parent, counts(graph, nodes, number, parent));
    }

    /** Of a full matrix. */
    public static EliminationTree full(int order) {
        int[] numbers = new int[order];
        int[] parent = new int[order];
        for (int k = 0; k < order; k++) {
            numbers[k] = k;
            parent[k] = k - 1;
        }
        return new EliminationTree(numbers, parent, numbers);
    }

    public int order() {
        return nodes.length;
    }

    /** The factor's entries, with its diagonal. */
    public long entries() {
        long sum = count.length;
        for (int entries : count) {
            sum += entries;
        }
        return sum;
    }

    /** The work of one factorisation, in the streamed entries of a {@link Meter}. */
    public double factorWork() {
        double sum = 0;
        for (int entries : count) {
            sum += columnWork(entries);
        }
        return sum;
    }

    /** The work of one solve. */
    public double solveWork() {
        return entries() + 8.0 * order();
    }

    static double columnWork(int entries) {
        return 20 + entries * (6 + entries / (2.0 * Meter.DENSE_PER_STREAMED));
    }

    /** Where each tree of the forest begins, and last where they all end. */
    public int[] treeStarts() {
        int[] starts = new int[parent.length + 1];
        int trees = 0;
        for (int node = 0; node < parent.length; node++) {
            if (parent[node] == NONE) {
                starts[trees++] = node;
            }
        }
        starts[trees] = parent.length;
        return Arrays.copyOf(starts, trees + 1);
    }

    /** Liu's method: a node becomes the parent of the root of every tree that holds an earlier neighbour. */
    private static int[] parents(Pattern graph, int[] eliminated) {
        int[] parent = new int[eliminated.length];
        int[] ancestor = new int[eliminated.length];
        Arrays.fill(parent, NONE);
        Arrays.fill(ancestor, NONE);
        for (int node : eliminated) {
            ancestor[node] = node;
            adoptNeighbours(graph, node, ancestor, parent);
        }
        return parent;
    }

    private static void adoptNeighbours(Pattern graph, int node, int[] ancestor, int[] parent) {
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            if (ancestor[graph.index[entry]] != NONE) {
                int root = root(ancestor, graph.index[entry]);
                if (root != node) {
                    parent[root] = node;
                    ancestor[root] = node;
                }
            }
        }
    }

    private static int root(int[] ancestor, int member) {
        int node = member;
        while (ancestor[node] != node) {
            ancestor[node] = ancestor[ancestor[node]];
            node = ancestor[node];
        }
        return node;
    }

    /** The child that was eliminated last comes first, next to its parent, with which it may form a supernode. */
    private static int[] preorder(int[] parent, int[] eliminated) {
        int[] size = new int[parent.length];
        for (int node : eliminated) {
            size[node]++;
            if (parent[node] != NONE) {
                size[parent[node]] += size[node];
            }
        }
        int[] nextPlace = new int[parent.length];
        for (int node = 0, place = 0; node < parent.length; node++) {
            if (parent[node] == NONE) {
                nextPlace[node] = place;
                place += size[node];
            }
        }
        int[] nodes = new int[parent.length];
        for (int k = eliminated.length - 1; k >= 0; k--) {
            int node = eliminated[k];
            if (parent[node] != NONE) {
                nextPlace[node] = nextPlace[parent[node]];
                nextPlace[parent[node]] += size[node];
            }
            nodes[nextPlace[node]++] = node;
        }
        return nodes;
    }

    /**
     * Gilbert, Ng and Peyton's method. A row of the factor is the union of the paths from its neighbours up to itself. So
     * put +1 at each of them, and −1 where it meets the path before and at the row; a column's count is its subtree's sum.
     */
    private static int[] counts(Pattern graph, int[] nodes, int[] number, int[] parent) {
        int[] count = new int[nodes.length];
        int[] ancestor = new int[nodes.length];
        int[] previous = new int[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            ancestor[k] = k;
            previous[k] = k;
        }
        for (int column = nodes.length - 1; column >= 0; column--) {
            for (int entry = graph.start[nodes[column]], end = graph.start[nodes[column] + 1]; entry < end; entry++) {
                int row = number[graph.index[entry]];
                if (row < column) {
                    count[column]++;
                    count[root(ancestor, previous[row])]--;
                    previous[row] = column;
                }
            }
            if (parent[column] != NONE) {
                ancestor[column] = parent[column];
                count[parent[column]] += count[column];
            }
        }
        return count;
    }
}
