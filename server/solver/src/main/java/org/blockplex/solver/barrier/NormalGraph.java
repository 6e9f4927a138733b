package org.blockplex.solver.barrier;

import java.util.Arrays;
import java.util.Optional;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Pattern;
import org.blockplex.solver.program.SparseMatrix;

/**
 * The pattern of the matrix that is left of a {@link NewtonSystem} once most columns are eliminated:
 *
 * <pre>
 *   K  =  | A·Θ·Aᵀ     T    |     a node for each row, joined to the rows that share a column with it
 *         |   Tᵀ     −Θ0⁻¹  |     a node for each kept column, joined to its rows
 * </pre>
 *
 * A column is kept if it is dense or links blocks, since eliminating it would join all its rows.
 */
final class NormalGraph {
    private static final int SHORTEST_DENSE = 60;
    private static final int TIMES_THE_MEAN = 8;

    /** An array of entries can still double at this size. */
    private static final int LARGEST = 1 << 29;

    final SparseMatrix matrix;
    final SparseMatrix byRows;
    /** Node {@code rows + k} is column {@code kept[k]}. */
    final int[] kept;
    /** Per column: its place in {@link #kept}, or −1. */
    final int[] placeInKept;

    final Pattern graph;

    private final boolean isComplete;

    private NormalGraph(SparseMatrix matrix, int[] kept, double mostEntries, Meter meter) {
        this.matrix = matrix;
        this.kept = kept;
        byRows = matrix.transpose();
        placeInKept = Pattern.inverse(kept, matrix.columns);
        Pattern.Builder builder = new Pattern.Builder(nodes());
        int[] mark = new int[nodes()];
        for (int row = 0; row < matrix.rows && builder.entries() <= mostEntries; row++) {
            meter.countStreamed(addNeighbours(row, builder, mark));
            meter.checkpointIfDue();
            builder.endList();
        }
        for (int column : kept) {
            builder.addUnmarked(matrix.index, matrix.start[column], matrix.start[column + 1], mark, ~column);
            builder.endList();
        }
        isComplete = builder.entries() <= mostEntries;
        graph = builder.build();
    }

    /** None if the graph would have more than so many entries. */
    static Optional<NormalGraph> of(SparseMatrix matrix, int[] kept, double mostEntries, Meter meter) {
        return Optional.of(new NormalGraph(matrix, kept, Math.min(mostEntries, LARGEST), meter))
                .filter(normal -> normal.isComplete);
    }

    /** The linking columns, and those whose length stands out. */
    static int[] keptColumns(StandardForm form) {
        SparseMatrix matrix = form.matrix;
        int linking = form.program.linkingColumns;
        long dense = Math.max(SHORTEST_DENSE, (long) TIMES_THE_MEAN * matrix.nonzeros() / Math.max(1, matrix.columns));
        int[] found = new int[linking + matrix.nonzeros() / SHORTEST_DENSE];
        int count = 0;
        for (int column = 0; column < matrix.columns; column++) {
            if (matrix.length(column) > dense || form.variable[column] < linking) {
                found[count++] = column;
            }
        }
        return Arrays.copyOf(found, count);
    }

    int nodes() {
        return matrix.rows + kept.length;
    }

    /** The operations that it takes to compute K's values. */
    double assemblyWork() {
        double sum = graph.entries() / 2.0;
        for (int column = 0; column < matrix.columns; column++) {
            double length = matrix.length(column);
            sum += placeInKept[column] < 0 ? length * (length + 5) / 2 : 0;
        }
        return sum;
    }

    private long addNeighbours(int row, Pattern.Builder builder, int[] mark) {
        long visited = 0;
        mark[row] = row + 1;
        for (int entry = byRows.start[row], end = byRows.start[row + 1]; entry < end; entry++) {
            int column = byRows.index[entry];
            if (placeInKept[column] >= 0) {
                builder.add(matrix.rows + placeInKept[column]);
            } else {
                builder.addUnmarked(matrix.index, matrix.start[column], matrix.start[column + 1], mark, row + 1);
                visited += matrix.length(column);
            }
        }
        return visited;
    }
}
