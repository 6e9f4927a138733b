package org.blockplex.solver.linalg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.solver.graph.DisjointSets;
import org.jspecify.annotations.Nullable;

/**
 * A fill-reducing order that takes a graph's connected parts one at a time, so that each stays in the cache. Parts of one
 * pattern, such as a model's scenarios, are ordered once.
 */
final class ComponentOrder {
    /** A part's graph, with its nodes numbered in rising order. */
    private static final class Part {
        final Pattern graph;

        Part(Pattern graph) {
            this.graph = graph;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Part part
                    && Arrays.equals(graph.start, part.graph.start)
                    && Arrays.equals(graph.index, part.graph.index);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(graph.index);
        }
    }

    private ComponentOrder() {}

    /** The graph's nodes in the order of their elimination. */
    static int[] of(Pattern graph, Meter meter) {
        Pattern parts = connectedParts(graph);
        meter.countStreamed(3L * graph.entries() + 10L * graph.lists());
        if (parts.lists() == 1) {
            return MinimumFill.order(graph, meter);
        }
        int[] order = parts.index.clone();
        int[] local = new int[graph.lists()];
        Map<Part, int[]> known = new HashMap<>();
        for (int part = 0; part < parts.lists(); part++) {
            // Up to two nodes have no fill in any order.
            if (parts.length(part) > 2) {
                int[] within = known.computeIfAbsent(
                        new Part(extract(graph, parts, part, local)), unseen -> MinimumFill.order(unseen.graph, meter));
                for (int k = 0, first = parts.start[part]; k < within.length; k++) {
                    order[first + k] = parts.index[first + within[k]];
                }
                meter.checkpointIfDue();
            }
        }
        return order;
    }

    /** Per part: its nodes, in rising order. */
    private static Pattern connectedParts(Pattern graph) {
        int nodes = graph.lists();
        DisjointSets sets = new DisjointSets(nodes);
        for (int node = 0; node < nodes; node++) {
            int own = sets.root(node);
            for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
                int other = sets.root(graph.index[entry]);
                own = other == own ? own : sets.join(other, own);
            }
        }
        int[] partOf = new int[nodes];
        Arrays.fill(partOf, -1);
        int parts = 0;
        for (int node = 0; node < nodes; node++) {
            int root = sets.root(node);
            partOf[root] = partOf[root] < 0 ? parts++ : partOf[root];
            partOf[node] = partOf[root];
        }
        return new Pattern(IntStream.rangeClosed(0, nodes).toArray(), partOf).transpose(parts);
    }

    private static Pattern extract(Pattern graph, Pattern parts, int part, int[] local) {
        int first = parts.start[part];
        int[] start = new int[parts.length(part) + 1];
        for (int k = 0; k < parts.length(part); k++) {
            local[parts.index[first + k]] = k;
            start[k + 1] = start[k] + graph.length(parts.index[first + k]);
        }
        int[] index = new int[start[start.length - 1]];
        for (int k = 0; k < parts.length(part); k++) {
            for (int to = start[k], from = graph.start[parts.index[first + k]]; to < start[k + 1]; to++, from++) {
                index[to] = local[graph.index[from]];
            }
        }
        return new Pattern(start, index);
    }
}
