package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Pattern;
import org.blockplex.solver.linalg.Ranges;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;

/** Solves a {@link NewtonSystem} by eliminating dx = Θ·(Aᵀ·dy − rx), but for the kept columns of its {@link NormalGraph}. */
final class NormalEquations implements NewtonSystem {
    private final NormalGraph normal;
    private final NormalMatrix matrix;
    private final BlockCholesky cholesky;
    /** Per node of the graph: its number in the factors. */
    private final int[] number;

    private final double[] side;
    private final Ranges rowRanges;
    private final Ranges columnRanges;
    private final Meter meter;
    private double[] theta = new double[0];

    NormalEquations(Dissection dissection, WorkerPool pool, Meter meter) {
        this.meter = meter;
        normal = dissection.normal;
        int[] nodes = dissection.nodes();
        number = Pattern.inverse(nodes, nodes.length);
        matrix = new NormalMatrix(normal, nodes, dissection.borderOrder, pool, meter);
        meter.checkpoint();
        cholesky = new BlockCholesky(matrix, dissection, pool, meter);
        side = new double[nodes.length];
        rowRanges = Ranges.of(normal.byRows.start, pool);
        columnRanges = Ranges.of(normal.matrix.start, pool);
    }

    @Override
    public void factor(double[] scaling) {
        theta = scaling;
        matrix.assemble(theta);
        cholesky.factor();
    }

    @Override
    public void solve(double[] dx, double[] ry, double[] dy) {
        int rows = normal.matrix.rows;
        for (int k = 0; k < normal.kept.length; k++) {
            side[number[rows + k]] = dx[normal.kept[k]];
            dx[normal.kept[k]] = 0;
        }
        columnRanges.each((from, to, range, worker) -> scale(from, to, theta, dx));
        rowRanges.each((from, to, range, worker) -> eliminateColumns(from, to, ry, dx));
        cholesky.solve(side);
        for (int row = 0; row < rows; row++) {
            dy[row] = side[number[row]];
        }
        columnRanges.each((from, to, range, worker) -> recoverColumns(from, to, dy, dx));
        for (int k = 0; k < normal.kept.length; k++) {
            dx[normal.kept[k]] = side[number[rows + k]];
        }
        meter.countStreamed(2L * (normal.matrix.nonzeros() + normal.matrix.columns + rows));
    }

    private static void scale(int from, int to, double[] theta, double[] rx) {
        for (int column = from; column < to; column++) {
            rx[column] *= theta[column];
        }
    }

    private void eliminateColumns(int from, int to, double[] ry, double[] scaled) {
        for (int row = from; row < to; row++) {
            side[number[row]] = ry[row] + normal.byRows.dot(row, scaled);
        }
    }

    private void recoverColumns(int from, int to, double[] dy, double[] dx) {
        SparseMatrix columns = normal.matrix;
        double[] scaling = theta;
        for (int column = from; column < to; column++) {
            dx[column] = scaling[column] * columns.dot(column, dy) - dx[column];
        }
    }
}
