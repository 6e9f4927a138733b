package org.blockplex.bench.report;

import java.util.Arrays;
import java.util.List;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.EliminationTree;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Pattern;
import org.blockplex.solver.linalg.SparseCholesky;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The barrier method's dense kernels beside EJML's, in GFLOP/s: the best of several runs on one thread. */
public final class KernelReport {
    private static final int ORDER = 1200;
    private static final int RANK = 48;
    private static final int RUNS = 12;

    private KernelReport() {}

    public static String markdown() {
        Markdown table = new Markdown("GFLOP/s", List.of("Cholesky, order " + ORDER, "Update of rank " + RANK));
        table.row("Blockplex", List.of(factorByPanels(), updateByPanels()));
        table.row("EJML", List.of(factorByEjml(), updateByEjml()));
        return table.toString();
    }

    private static String factorByPanels() {
        SparseMatrix triangle = Pattern.fullTriangle(ORDER).withZeros(ORDER);
        Arrays.fill(triangle.value, 1);
        double[] diagonal = new double[ORDER];
        for (int node = 0; node < ORDER; node++) {
            diagonal[node] = ORDER;
            triangle.value[triangle.start[node + 1] - 1] = ORDER;
        }
        try (WorkerPool pool = new WorkerPool(1)) {
            SparseCholesky cholesky =
                    new SparseCholesky(EliminationTree.full(ORDER), triangle, pool, new Meter(() -> {}));
            return speed(Math.pow(ORDER, 3) / 3, () -> cholesky.factor(diagonal));
        }
    }

    private static String factorByEjml() {
        DMatrixRMaj matrix = ones(ORDER, ORDER);
        for (int node = 0; node < ORDER; node++) {
            matrix.set(node, node, ORDER);
        }
        return speed(
                Math.pow(ORDER, 3) / 3,
                () -> DecompositionFactory_DDRM.chol(ORDER, true).decompose(matrix.copy()));
    }

    private static String updateByPanels() {
        double[][] targets = new double[ORDER][ORDER];
        double[][] panel = ones(RANK, ORDER).get2DData();
        return speed(2.0 * ORDER * ORDER * RANK, () -> {
            for (double[] target : targets) {
                DenseKernels.addCombination(target, panel[0], panel, 0, RANK, ORDER);
            }
        });
    }

    private static String updateByEjml() {
        DMatrixRMaj targets = new DMatrixRMaj(ORDER, ORDER);
        DMatrixRMaj multiples = ones(ORDER, RANK);
        DMatrixRMaj panel = ones(RANK, ORDER);
        return speed(2.0 * ORDER * ORDER * RANK, () -> CommonOps_DDRM.multAdd(multiples, panel, targets));
    }

    private static DMatrixRMaj ones(int rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        matrix.fill(1);
        return matrix;
    }

    private static String speed(double flops, Runnable kernel) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            kernel.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return Markdown.figure(flops / least);
    }
}
