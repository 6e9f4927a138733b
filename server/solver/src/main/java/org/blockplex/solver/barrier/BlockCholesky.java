package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.PerWorker;
import org.blockplex.solver.linalg.SparseCholesky;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;

/**
 * A {@link NormalMatrix} factored by blocks, as the paper's basis is:
 *
 * <pre>
 *         | M1          E1 |        Mj                              one sparse Cholesky factor each
 *   K  =  |     ⋱       :  |
 *         |         Mm  Em |        S = M0 − Σ Ejᵀ·Mj⁻¹·Ej          the border's, dense or sparse
 *         | E1ᵀ ··· Emᵀ M0 |
 * </pre>
 *
 * Mj⁻¹·Ej is dense, and is never stored; a solve goes through the blocks twice instead.
 */
final class BlockCholesky {
    /** Each share of the blocks sums into a copy of S, so there are only as many as their work repays. */
    private static final int MOST_SHARES = 16;

    private static final int WORK_PER_COPIED_ENTRY = 40;

    private final NormalMatrix matrix;
    private final SparseMatrix schur;
    private final SparseCholesky blocks;
    private final SparseCholesky border;
    private final int[] blockStart;
    /** Per share: its first block; and last their number. */
    private final int[] firstBlock;

    private final int[][] blocksOfShare;
    private final double[][] schurOfShare;
    private final double[][] sideOfShare;
    private final PerWorker<SchurTerms> terms;
    private final double[] inner;
    private final long schurWork;
    private final WorkerPool pool;
    private final Meter meter;

    BlockCholesky(NormalMatrix matrix, Dissection dissection, WorkerPool pool, Meter meter) {
        this.matrix = matrix;
        this.pool = pool;
        this.meter = meter;
        blockStart = dissection.blockStart;
        schur = dissection.borderPattern().withZeros(dissection.borderOrder);
        blocks = new SparseCholesky(dissection.blocks, matrix.blocks, pool, meter);
        border = new SparseCholesky(dissection.border(), schur, pool, meter);
        schurWork = (long) dissection.schurWork();
        firstBlock = shares(dissection);
        blocksOfShare = new int[firstBlock.length - 1][];
        Arrays.setAll(blocksOfShare, share -> dissection.groupedByNeighbours(firstBlock[share], firstBlock[share + 1]));
        schurOfShare = new double[firstBlock.length - 1][];
        Arrays.setAll(schurOfShare, share -> share == 0 ? schur.value : new double[schur.nonzeros()]);
        sideOfShare = new double[firstBlock.length - 1][schur.columns];
        terms = new PerWorker<>(pool, () -> new SchurTerms(matrix.coupling, blocks, schur, meter.branch()));
        inner = new double[matrix.blocks.columns];
    }

    void factor() {
        for (int node = 0; node < inner.length; node++) {
            inner[node] = diagonal(matrix.blocks, node);
        }
        blocks.factor(inner);
        if (schur.columns == 0) {
            return;
        }
        pool.run(schurOfShare.length, (share, worker) -> subtractBlocks(share, terms.of(worker)));
        sum(schurOfShare);
        double[] pivotScale = new double[schur.columns];
        for (int node = 0; node < schur.columns; node++) {
            addCorner(node);
            double own = diagonal(matrix.corner, node);
            pivotScale[node] = own > 0 ? own : Math.min(own, diagonal(schur, node));
        }
        meter.countStreamed(schurWork);
        border.factor(pivotScale);
    }

    /** Turns r into K⁻¹·r: x0 = S⁻¹·(r0 − Σ Ejᵀ·Mj⁻¹·rj), and xj = Mj⁻¹·(rj − Ej·x0). */
    void solve(double[] r) {
        if (schur.columns == 0) {
            blocks.solve(r);
            return;
        }
        System.arraycopy(r, schur.columns, inner, 0, inner.length);
        blocks.solve(inner);
        pool.run(sideOfShare.length, (share, worker) -> reduceToBorder(share));
        double[] x0 = sum(sideOfShare);
        DenseKernels.addMultiple(x0, 1, r, x0.length);
        border.solve(x0);
        pool.run(sideOfShare.length, (share, worker) -> substituteBorder(share, x0, r));
        blocks.solve(inner);
        System.arraycopy(x0, 0, r, 0, x0.length);
        System.arraycopy(inner, 0, r, x0.length, inner.length);
        meter.countStreamed(2L * matrix.coupling.nonzeros());
    }

    private void subtractBlocks(int share, SchurTerms own) {
        Arrays.fill(schurOfShare[share], 0);
        for (int block : blocksOfShare[share]) {
            own.subtract(blockStart[block], blockStart[block + 1], schurOfShare[share]);
        }
        own.flush(schurOfShare[share]);
    }

    /** Adds a column of M0, whose pattern lies within S's. */
    private void addCorner(int node) {
        SparseMatrix corner = matrix.corner;
        for (int entry = corner.start[node], to = schur.start[node]; entry < corner.start[node + 1]; entry++) {
            while (schur.index[to] != corner.index[entry]) {
                to++;
            }
            schur.value[to] += corner.value[entry];
        }
    }

    private void reduceToBorder(int share) {
        Arrays.fill(sideOfShare[share], 0);
        for (int node = firstNode(share), end = firstNode(share + 1); node < end; node++) {
            matrix.coupling.addTo(sideOfShare[share], node, -inner[node]);
        }
    }

    private void substituteBorder(int share, double[] x0, double[] r) {
        for (int node = firstNode(share), end = firstNode(share + 1); node < end; node++) {
            inner[node] = r[x0.length + node] - matrix.coupling.dot(node, x0);
        }
    }

    private int firstNode(int share) {
        return blockStart[firstBlock[share]];
    }

    private static double diagonal(SparseMatrix triangle, int node) {
        return triangle.value[triangle.start[node + 1] - 1];
    }

    /** Into the first. */
    private static double[] sum(double[][] vectors) {
        for (int k = 1; k < vectors.length; k++) {
            DenseKernels.addMultiple(vectors[0], 1, vectors[k], vectors[0].length);
        }
        return vectors[0];
    }

    private int[] shares(Dissection dissection) {
        long repaid = schurWork / (WORK_PER_COPIED_ENTRY * (schur.nonzeros() + 1000L));
        int shares = schur.columns == 0 ? 1 : (int) Long.highestOneBit(Math.max(2, Math.min(MOST_SHARES, repaid)));
        int[] first = new int[shares + 1];
        double work = 0;
        for (int share = 1, block = 0; share < shares; share++) {
            while (block < dissection.blockCount() && work < (double) schurWork * share / shares) {
                work += dissection.schurWork(block++);
            }
            first[share] = block;
        }
        first[shares] = dissection.blockCount();
        return first;
    }
}
