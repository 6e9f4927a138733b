package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Pattern;
import org.blockplex.solver.linalg.PerWorker;
import org.blockplex.solver.linalg.Ranges;
import org.blockplex.solver.linalg.Triplets;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/**
 * The values of a {@link NormalGraph}'s matrix under a scaling Θ. The border's nodes come first, and the upper triangle is
 * held in three parts, each with its rows and columns counted from 0:
 *
 * <pre>
 *   K  =  | corner  coupling |
 *         |         blocks   |
 * </pre>
 */
final class NormalMatrix {
    final SparseMatrix corner;
    final SparseMatrix coupling;
    final SparseMatrix blocks;

    private final NormalGraph normal;
    /** Per number: the graph's node. */
    private final int[] nodes;

    private final OuterProducts products;
    /** The entries of the kept columns, which never change, by their column of K. */
    private final SparseMatrix constants;

    private final Ranges ranges;
    private final PerWorker<double[]> sums;
    private final long work;
    private final Meter meter;

    NormalMatrix(NormalGraph normal, int[] nodes, int borderOrder, WorkerPool pool, Meter meter) {
        this.normal = normal;
        this.nodes = nodes;
        this.meter = meter;
        Pattern pattern = normal.graph.upperTriangle(nodes);
        corner = part(pattern, 0, borderOrder, 0, borderOrder);
        coupling = part(pattern, 0, borderOrder, borderOrder, nodes.length);
        blocks = part(pattern, borderOrder, nodes.length, borderOrder, nodes.length);
        meter.checkpoint();
        products = new OuterProducts(normal, nodes);
        constants = constants(Pattern.inverse(nodes, nodes.length));
        ranges = Ranges.of(products.start, pool);
        sums = new PerWorker<>(pool, () -> new double[nodes.length]);
        work = (long) normal.assemblyWork();
    }

    void assemble(double[] theta) {
        ranges.each((from, to, range, worker) -> {
            meter.checkpoint();
            double[] sum = sums.of(worker);
            for (int k = from; k < to; k++) {
                assembleColumn(k, theta, sum);
            }
        });
        meter.countStreamed(work);
    }

    /** The diagonal is raised by more than the factorisation's rounding, which keeps A·Θ·Aᵀ positive definite. */
    private void assembleColumn(int k, double[] theta, double[] sum) {
        int kept = nodes[k] - normal.matrix.rows;
        sum[k] = kept < 0
                ? Tolerances.REGULARISATION + (1 + Tolerances.NOISE) * products.addColumn(k, theta, sum)
                : -1 / theta[normal.kept[kept]];
        if (normal.kept.length > 0) {
            constants.addTo(sum, k, 1);
        }
        if (k < corner.columns) {
            move(sum, 0, corner, k);
        } else {
            move(sum, 0, coupling, k - corner.columns);
            move(sum, corner.columns, blocks, k - corner.columns);
        }
    }

    private static void move(double[] sum, int firstRow, SparseMatrix part, int column) {
        for (int entry = part.start[column], end = part.start[column + 1]; entry < end; entry++) {
            int row = firstRow + part.index[entry];
            part.value[entry] = sum[row];
            sum[row] = 0;
        }
    }

    private static SparseMatrix part(Pattern pattern, int firstRow, int endRow, int firstColumn, int endColumn) {
        Pattern.Builder builder = new Pattern.Builder(endColumn - firstColumn);
        for (int column = firstColumn; column < endColumn; column++) {
            builder.addShifted(pattern, column, firstRow, endRow);
            builder.endList();
        }
        return builder.build().withZeros(endRow - firstRow);
    }

    private SparseMatrix constants(int[] number) {
        SparseMatrix matrix = normal.matrix;
        Triplets entries = new Triplets();
        for (int k = 0; k < normal.kept.length; k++) {
            int own = number[matrix.rows + k];
            for (int entry = matrix.start[normal.kept[k]]; entry < matrix.start[normal.kept[k] + 1]; entry++) {
                int row = number[matrix.index[entry]];
                entries.add(Math.min(row, own), Math.max(row, own), matrix.value[entry]);
            }
        }
        return entries.toMatrix(number.length, number.length);
    }
}
