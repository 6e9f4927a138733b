package org.blockplex.solver.linalg;

import java.util.Arrays;

/**
 * A fill-reducing order for a Cholesky factor: always eliminate the node with the least approximate mean fill (Rothberg
 * and Eisenstat), under Amestoy, Davis and Duff's bound on the degrees.
 *
 * <p>It works on the quotient graph. An eliminated node becomes an <i>element</i>, which stands for the clique of its
 * neighbours, and variables with the same neighbours merge into one with a weight.
 */
final class MinimumFill {
    private static final int NONE = -1;
    private static final int[] GONE = {};

    private final int nodes;
    private final Meter meter;
    /** A variable's elements and then its variables, or an element's variables. */
    private final int[][] adjacent;

    private final int[] length;
    private final int[] elementCount;
    /** The nodes that a variable stands for; negated while it is in the pivot's clique, and 0 if it is no variable. */
    private final int[] weight;
    /** A variable's approximate external degree, or the weight of an element's variables. */
    private final int[] degree;
    /** Per element: {@link #stamp} plus its weight outside the pivot's clique; 0 once it is absorbed. */
    private final long[] outside;

    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final Buckets byFill = new Buckets();
    private final int[] clique;
    private final int[] order;
    private int cliqueSize;
    private int cliqueWeight;
    private int eliminated;
    private int leastFill;
    private long stamp = 1;

    private MinimumFill(Pattern graph, Meter meter) {
        this.meter = meter;
        nodes = graph.lists();
        adjacent = new int[nodes][];
        length = new int[nodes];
        elementCount = new int[nodes];
        weight = new int[nodes];
        degree = new int[nodes];
        outside = new long[nodes];
        nextMerged = new int[nodes];
        lastMerged = new int[nodes];
        hash = new int[nodes];
        firstWithHash = new int[Integer.highestOneBit(nodes + 1)];
        nextWithHash = new int[nodes];
        clique = new int[nodes];
        order = new int[nodes];
        Arrays.fill(firstWithHash, NONE);
        byFill.clear(nodes, nodes);
    }

    /** The graph's nodes in the order of their elimination. */
    static int[] order(Pattern graph, Meter meter) {
        MinimumFill ordering = new MinimumFill(graph, meter);
        int sparseNodes = ordering.load(graph);
        while (ordering.eliminated < sparseNodes) {
            ordering.eliminate(ordering.choosePivot());
        }
        return ordering.order;
    }

    /** Nodes of outstanding degree would be met at nearly every step, so they go last unexamined. */
    private int load(Pattern graph) {
        double dense = Math.max(5 * Math.sqrt(nodes), 40 + 10.0 * graph.entries() / Math.max(1, nodes));
        int sparseNodes = nodes;
        for (int node = nodes - 1; node >= 0; node--) {
            if (graph.length(node) > dense) {
                order[--sparseNodes] = node;
                adjacent[node] = GONE;
            } else {
                loadVariable(graph, node);
            }
        }
        meter.operations += graph.entries() + 10L * nodes;
        return sparseNodes;
    }

    private void loadVariable(Pattern graph, int node) {
        adjacent[node] = Arrays.copyOfRange(graph.index, graph.start[node], graph.start[node + 1]);
        length[node] = graph.length(node);
        degree[node] = length[node];
        weight[node] = 1;
        outside[node] = 1;
        nextMerged[node] = NONE;
        lastMerged[node] = node;
        byFill.add(node, degree[node]);
    }

    private int choosePivot() {
        while (byFill.first(leastFill) == Buckets.NONE) {
            leastFill++;
        }
        int pivot = byFill.first(leastFill);
        byFill.remove(pivot);
        return pivot;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        collectClique(pivot);
        stamp += nodes + 1;
        for (int k = 0; k < cliqueSize; k++) {
            countOutside(clique[k]);
        }
        for (int k = 0; k < cliqueSize; k++) {
            update(clique[k], pivot);
        }
        stamp += nodes + 1;
        for (int k = 0; k < cliqueSize; k++) {
            mergeTwinsOf(clique[k]);
        }
        becomeElement(pivot);
        meter.checkpointIfDue();
    }

    private void emit(int variable) {
        for (int node = variable; node != NONE; node = nextMerged[node]) {
            order[eliminated++] = node;
        }
        weight[variable] = 0;
    }

    /** The pivot's neighbours, direct and through its elements, which are thereby absorbed. */
    private void collectClique(int pivot) {
        cliqueSize = 0;
        cliqueWeight = 0;
        int[] list = adjacent[pivot];
        for (int k = 0; k < elementCount[pivot]; k++) {
            int element = list[k];
            if (outside[element] != 0) {
                addToClique(adjacent[element], 0, length[element]);
                absorb(element);
            }
        }
        addToClique(list, elementCount[pivot], length[pivot]);
    }

    private void addToClique(int[] variables, int from, int to) {
        for (int k = from; k < to; k++) {
            int variable = variables[k];
            if (weight[variable] > 0) {
                cliqueWeight += weight[variable];
                weight[variable] = -weight[variable];
                clique[cliqueSize++] = variable;
                byFill.remove(variable);
            }
        }
    }

    private void absorb(int element) {
        outside[element] = 0;
        adjacent[element] = GONE;
    }

    private void countOutside(int variable) {
        int[] list = adjacent[variable];
        for (int k = 0, end = elementCount[variable]; k < end; k++) {
            int element = list[k];
            long before = outside[element];
            if (before != 0) {
                outside[element] = (before >= stamp ? before : stamp + degree[element]) + weight[variable];
            }
        }
    }

    /** Drops what the pivot's clique covers from a variable's list, and bounds its degree outside that clique. */
    private void update(int variable, int pivot) {
        int[] list = adjacent[variable];
        meter.operations += 7 + length[variable] / 2;
        long beyond = 0;
        int sum = 0;
        int kept = 0;
        for (int k = 0, end = elementCount[variable]; k < end; k++) {
            int element = list[k];
            if (outside[element] > stamp) {
                beyond += outside[element] - stamp;
                sum += element;
                list[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int elements = kept;
        for (int k = elementCount[variable], end = length[variable]; k < end; k++) {
            int other = list[k];
            if (weight[other] > 0) {
                beyond += weight[other];
                sum += other;
                list[kept++] = other;
            }
        }
        if (kept == 0) {
            // With no neighbour outside the clique, it can follow the pivot without any fill.
            cliqueWeight += weight[variable];
            emit(variable);
            return;
        }
        list[kept] = list[elements];
        list[elements] = pivot;
        elementCount[variable] = elements + 1;
        length[variable] = kept + 1;
        degree[variable] = (int) Math.min(degree[variable], beyond);
        hash[variable] = sum & (firstWithHash.length - 1);
        nextWithHash[variable] = firstWithHash[hash[variable]];
        firstWithHash[hash[variable]] = variable;
    }

    private void mergeTwinsOf(int member) {
        if (weight[member] == 0) {
            return;
        }
        int first = firstWithHash[hash[member]];
        firstWithHash[hash[member]] = NONE;
        for (int variable = first;
                variable != NONE && nextWithHash[variable] != NONE;
                variable = nextWithHash[variable]) {
            if (weight[variable] != 0) {
                mergeTwinsInto(variable);
            }
        }
    }

    private void mergeTwinsInto(int variable) {
        stamp++;
        for (int k = 0; k < length[variable]; k++) {
            outside[adjacent[variable][k]] = stamp;
        }
        for (int other = nextWithHash[variable]; other != NONE; other = nextWithHash[other]) {
            if (weight[other] != 0 && length[other] == length[variable] && isStamped(other)) {
                weight[variable] += weight[other];
                weight[other] = 0;
                nextMerged[lastMerged[variable]] = other;
                lastMerged[variable] = lastMerged[other];
            }
        }
    }

    private boolean isStamped(int variable) {
        for (int k = 0; k < length[variable]; k++) {
            if (outside[adjacent[variable][k]] != stamp) {
                return false;
            }
        }
        return true;
    }

    /**
     * Of a variable's d neighbours, the c in this clique are joined already, so its fill is about (d² − c²)/2.
     * That is divided by the root of its weight, and filed under its own root.
     */
    private void becomeElement(int pivot) {
        int kept = 0;
        for (int k = 0; k < cliqueSize; k++) {
            int variable = clique[k];
            if (weight[variable] != 0) {
                weight[variable] = -weight[variable];
                double c = cliqueWeight - weight[variable];
                double d = Math.min(degree[variable] + c, nodes - eliminated - weight[variable]);
                degree[variable] = (int) d;
                int fill = (int) Math.sqrt(Math.max(0, d * d - c * c) / Math.sqrt(weight[variable]));
                byFill.add(variable, fill);
                leastFill = Math.min(leastFill, fill);
                clique[kept++] = variable;
            }
        }
        adjacent[pivot] = Arrays.copyOf(clique, kept);
        length[pivot] = kept;
        degree[pivot] = cliqueWeight;
    }
}
