package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.EliminationTree;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@link NormalGraph} cut into a border and the blocks that are left without it, each ordered for its Cholesky factor.
 * This symbolic analysis also tells how much work a step will be. With an empty border the whole is one sparse factor.
 */
final class Dissection {
    /** A border of which this share may be filled is factored as a dense matrix. */
    private static final double DENSE_SHARE = 0.25;

    final NormalGraph normal;
    /** Over all blocks; each tree of the forest is one. */
    final EliminationTree blocks;

    final int[] blockStart;
    final int borderOrder;

    /** The graph's nodes in the blocks, and in the border. */
    private final int[] inner;

    private final int[] outer;
    /** Per block: its neighbours, as places in {@link #outer}. */
    private final Pattern touched;

    private final long[] couplings;
    private final EliminationTree border;
    /** Null for a dense border. */
    private final @Nullable Pattern borderGraph;

    Dissection(NormalGraph normal, int[] borderNodes, Meter meter) {
        this.normal = normal;
        outer = borderNodes;
        borderOrder = outer.length;
        int[] placeInBorder = Pattern.inverse(outer, normal.nodes());
        inner = new int[normal.nodes() - borderOrder];
        for (int node = 0, count = 0; node < normal.nodes(); node++) {
            if (placeInBorder[node] < 0) {
                inner[count++] = node;
            }
        }
        blocks = EliminationTree.of(borderOrder == 0 ? normal.graph : normal.graph.subgraph(inner), meter);
        blockStart = blocks.treeStarts();
        couplings = new long[blockCount()];
        touched = touchedNodes(placeInBorder);
        borderGraph = isBorderDense() ? null : borderGraph(meter);
        border = borderGraph == null ? EliminationTree.full(borderOrder) : EliminationTree.of(borderGraph, meter);
    }

    int blockCount() {
        return blockStart.length - 1;
    }

    boolean hasDenseBorder() {
        return borderGraph == null;
    }

    EliminationTree border() {
        return border;
    }

    /** The upper triangle of the border's Schur complement. */
    Pattern borderPattern() {
        return borderGraph == null ? Pattern.fullTriangle(borderOrder) : borderGraph.upperTriangle(border.nodes);
    }

    /** The graph's nodes in the order of the factors: the border's, and then the blocks'. */
    int[] nodes() {
        int[] nodes = new int[normal.nodes()];
        for (int k = 0; k < inner.length; k++) {
            nodes[borderOrder + k] = inner[blocks.nodes[k]];
        }
        for (int k = 0; k < borderOrder; k++) {
            nodes[k] = outer[border.nodes[k]];
        }
        return nodes;
    }

    /** The operations of one block's term in the Schur complement: a solve for each node that it touches, and a product. */
    double schurWork(int block) {
        double rightSides = touched.length(block);
        double loops = couplings[block] / 2.0;
        for (int node = blockStart[block]; node < blockStart[block + 1]; node++) {
            loops += 2 + 2 * blocks.count[node];
        }
        if (blockOrder(block) == 1) {
            boolean isBatched = FullRowTerms.suits(touched.length(block), borderOrder);
            return rightSides * (4 + rightSides / (isBatched ? Meter.DENSE_PER_STREAMED : 2));
        }
        return rightSides == 0
                ? 0
                : loops * (6 + rightSides / Meter.DENSE_PER_STREAMED) + rightSides * (4 + rightSides / 8);
    }

    double schurWork() {
        double sum = 0;
        for (int block = 0; borderOrder > 0 && block < blockCount(); block++) {
            sum += schurWork(block);
        }
        return sum;
    }

    double factorWork() {
        return blocks.factorWork() + schurWork() + border.factorWork();
    }

    double solveWork() {
        double sum = border.solveWork() + (borderOrder == 0 ? 1 : 2) * blocks.solveWork();
        for (long entries : couplings) {
            sum += 2.0 * entries;
        }
        return sum;
    }

    /** Those of these blocks that touch the border, so that blocks which touch the same nodes follow each other. */
    int[] groupedByNeighbours(int firstBlock, int endBlock) {
        long[] keys = new long[endBlock - firstBlock];
        int count = 0;
        for (int block = firstBlock; block < endBlock; block++) {
            if (touched.length(block) > 0) {
                keys[count++] = (long) neighbourHash(block) << 32 | block;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] grouped = new int[count];
        Arrays.setAll(grouped, k -> (int) keys[k]);
        return grouped;
    }

    /** One-row blocks gain nothing by being grouped, and keep their order. */
    private int neighbourHash(int block) {
        int hash = 0;
        for (int entry = touched.start[block]; blockOrder(block) > 1 && entry < touched.start[block + 1]; entry++) {
            hash += Integer.rotateLeft(touched.index[entry] * 0x9E3779B9, 13) * 0x85EBCA6B;
        }
        return hash;
    }

    private int blockOrder(int block) {
        return blockStart[block + 1] - blockStart[block];
    }

    /** For the factors, with their rows and padding, and for the copies in which the border is summed. */
    double bytes() {
        return 12.0 * blocks.entries() + 40.0 * border.entries() + 100.0 * normal.nodes();
    }

    long factorEntries() {
        return blocks.entries() + border.entries();
    }

    private Pattern touchedNodes(int[] placeInBorder) {
        Pattern graph = normal.graph;
        Pattern.Builder builder = new Pattern.Builder(blockCount());
        int[] mark = new int[borderOrder];
        for (int block = 0; block < blockCount(); block++) {
            for (int k = blockStart[block]; borderOrder > 0 && k < blockStart[block + 1]; k++) {
                int node = inner[blocks.nodes[k]];
                for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
                    int place = placeInBorder[graph.index[entry]];
                    couplings[block] += place >= 0 ? 1 : 0;
                    if (place >= 0 && mark[place] != block + 1) {
                        mark[place] = block + 1;
                        builder.add(place);
                    }
                }
            }
            builder.endList();
        }
        return builder.build();
    }

    private boolean isBorderDense() {
        double filled = 0;
        for (int block = 0; block < blockCount(); block++) {
            filled += (double) touched.length(block) * touched.length(block);
        }
        return filled >= DENSE_SHARE * borderOrder * borderOrder;
    }

    /** The border's own edges, and a clique for each block. */
    private Pattern borderGraph(Meter meter) {
        Pattern own = normal.graph.subgraph(outer);
        Pattern touching = touched.transpose(borderOrder);
        Pattern.Builder builder = new Pattern.Builder(borderOrder);
        int[] mark = new int[borderOrder];
        for (int node = 0; node < borderOrder; node++) {
            mark[node] = node + 1;
            builder.addUnmarked(own.index, own.start[node], own.start[node + 1], mark, node + 1);
            for (int entry = touching.start[node]; entry < touching.start[node + 1]; entry++) {
                int block = touching.index[entry];
                builder.addUnmarked(touched.index, touched.start[block], touched.start[block + 1], mark, node + 1);
                meter.operations += touched.length(block);
            }
            builder.endList();
            meter.checkpointIfDue();
        }
        return builder.build();
    }
}
