package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.PanelSolve;
import org.blockplex.solver.linalg.SparseCholesky;
import org.blockplex.solver.program.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One thread's work on the border's Schur complement: it subtracts Ejᵀ·Mj⁻¹·Ej for one block j at a time. The terms of
 * blocks that touch the same nodes are first summed densely, and only their sum is scattered into the border.
 */
final class SchurTerms {
    /** The entries of Mj⁻¹·Ej that are held at once, so that they stay in the cache. */
    private static final int PANEL_ENTRIES = 24_000;

    private static final int NARROWEST_PANEL = 64;

    private final SparseMatrix coupling;
    private final SparseCholesky blocks;
    private final SparseMatrix border;
    private final BlockLinks links;
    private final PanelSolve panel;
    private final double[] entries;
    /** Only spaces the checkpoints. */
    private final Meter pace;

    /** The border's nodes that the pending sum is over, and how many of them go to a panel. */
    private final int[] pendingNodes;

    private final boolean isBorderFull;
    private @Nullable FullRowTerms fullRows;
    private int pendingCount;
    private int panelWidth;
    /** Per panel and per link from that panel on: the link's column of the pending sum, in the panel's rows. */
    private double[][] pending = new double[0][];

    private double[][] rows = new double[0][];

    SchurTerms(SparseMatrix coupling, SparseCholesky blocks, SparseMatrix border, Meter pace) {
        this.coupling = coupling;
        this.blocks = blocks;
        this.border = border;
        this.pace = pace;
        isBorderFull = 2L * border.nonzeros() == border.columns * (border.columns + 1L);
        links = new BlockLinks(coupling);
        panel = new PanelSolve(blocks);
        entries = new double[border.columns];
        pendingNodes = new int[border.columns];
    }

    /** The block has the nodes from {@code first} up to {@code end}. The sum has the border's pattern. */
    void subtract(int first, int end, double[] schur) {
        if (end - first == 1) {
            subtractRankOne(first, schur);
            return;
        }
        links.load(first, end);
        if (!Arrays.equals(pendingNodes, 0, pendingCount, links.borderNode, 0, links.count)) {
            flushPending(schur);
            startSum(end - first);
        }
        for (int from = 0, next = 0; from < links.count; from += panelWidth) {
            int to = Math.min(links.count, from + panelWidth);
            solvePanel(first, end, from, to);
            for (int link = from; link < links.count; link++) {
                addProduct(link, pending[next++], Math.min(to, link + 1) - from);
            }
            pace.operations += (long) (to - from) * (links.count + end - first);
            pace.checkpointIfDue();
        }
    }

    /** Subtracts the pending sums. It must follow the last block. */
    void flush(double[] schur) {
        flushPending(schur);
        if (fullRows != null) {
            fullRows.flush(border, schur);
        }
    }

    private void flushPending(double[] schur) {
        for (int from = 0, next = 0; from < pendingCount; from += panelWidth) {
            for (int link = from; link < pendingCount; link++) {
                int count = Math.min(panelWidth, link + 1 - from);
                scatter(pendingNodes[link], 1, pending[next], pendingNodes, from, count, schur);
                Arrays.fill(pending[next++], 0, count, 0);
            }
        }
        pendingCount = 0;
    }

    private void startSum(int blockOrder) {
        pendingCount = links.count;
        System.arraycopy(links.borderNode, 0, pendingNodes, 0, pendingCount);
        int panels = 1 + pendingCount / Math.max(NARROWEST_PANEL, PANEL_ENTRIES / blockOrder);
        panelWidth = (pendingCount + panels - 1) / panels;
        if (pending.length < panels * pendingCount) {
            pending = Arrays.copyOf(pending, panels * pendingCount);
        }
        for (int from = 0, next = 0; from < pendingCount; from += panelWidth) {
            for (int link = from; link < pendingCount; link++, next++) {
                if (pending[next] == null || pending[next].length < panelWidth) {
                    pending[next] = new double[panelWidth];
                }
            }
        }
    }

    private void subtractRankOne(int node, double[] schur) {
        int first = coupling.start[node];
        int length = coupling.length(node);
        if (isBorderFull && FullRowTerms.suits(length, border.columns)) {
            fullRows = fullRows == null ? new FullRowTerms(border.columns) : fullRows;
            fullRows.add(coupling, node, blocks.inversePivot(node));
            return;
        }
        System.arraycopy(coupling.value, first, entries, 0, length);
        double inversePivot = blocks.inversePivot(node);
        for (int k = 0; k < length; k++) {
            scatter(coupling.index[first + k], inversePivot * entries[k], entries, coupling.index, first, k + 1, schur);
        }
    }

    private void solvePanel(int first, int end, int from, int to) {
        panel.clear(first, end, to - from);
        for (int link = from; link < to; link++) {
            for (int entry = links.start[link], stop = links.start[link + 1]; entry < stop; entry++) {
                panel.set(links.node[entry], link - from, links.value[entry]);
            }
        }
        panel.solve();
    }

    /** Adds the link's product with the panel's first columns. */
    private void addProduct(int link, double[] sum, int width) {
        if (rows.length < links.node.length) {
            rows = new double[links.node.length][];
        }
        for (int entry = links.start[link], end = links.start[link + 1]; entry < end; entry++) {
            rows[entry] = panel.row(links.node[entry]);
        }
        DenseKernels.addCombination(sum, links.value, rows, links.start[link], links.start[link + 1], width);
    }

    /** Subtracts a multiple of term k from the column's entry in row {@code row[from + k]}. */
    private void scatter(int column, double multiple, double[] terms, int[] row, int from, int count, double[] schur) {
        int start = border.start[column];
        if (border.length(column) == column + 1) {
            for (int k = 0; k < count; k++) {
                schur[start + row[from + k]] -= multiple * terms[k];
            }
            return;
        }
        for (int k = 0, entry = start; k < count; k++) {
            while (border.index[entry] != row[from + k]) {
                entry++;
            }
            schur[entry] -= multiple * terms[k];
        }
    }
}
