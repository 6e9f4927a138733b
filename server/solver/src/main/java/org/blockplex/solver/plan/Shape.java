package org.blockplex.solver.plan;

import java.util.Optional;
import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.linalg.Background;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;

/** All that the {@link Planner} knows of a program: its sizes, and on demand the barrier method's symbolic analysis. */
final class Shape implements AutoCloseable {
    final BlockProgram program;
    final double rows;
    final double columns;
    final double nonzeros;
    final double blocks;
    final double linkingRows;
    final double linkingColumns;
    final double linkingNonzeros;
    final double largestBlock;
    /** Σ rows·columns over the blocks. */
    final double tableauEntries;
    /** Σ rows²·columns over the blocks. */
    final double tableauWork;

    private final int threads;
    private final Background<Optional<BarrierAnalysis>> analysis;

    Shape(BlockProgram program, long spareBytes, int threads, Meter meter) {
        this.threads = threads;
        this.program = program;
        analysis = new Background<>(
                own -> {
                    try (WorkerPool pool = new WorkerPool(threads)) {
                        return BarrierAnalysis.within(spareBytes, program, pool, own);
                    }
                },
                meter);
        rows = program.rows;
        columns = program.columns;
        nonzeros = program.matrix.nonzeros();
        blocks = program.blocks;
        linkingRows = program.linkingRows;
        linkingColumns = program.linkingColumns;
        int largest = 0;
        double entries = 0;
        double work = 0;
        for (int block = 1; block <= program.blocks; block++) {
            double own = (double) program.rowsIn(block) * program.columnsIn(block);
            largest = Math.max(largest, program.rowsIn(block));
            entries += own;
            work += own * program.rowsIn(block);
        }
        largestBlock = largest;
        tableauEntries = entries;
        tableauWork = work;
        int linking = 0;
        for (int column = 0; column < program.columns; column++) {
            linking += program.ownStart[column] - program.matrix.start[column];
        }
        linkingNonzeros = linking;
    }

    /** Whether the rows fall into several blocks, none of which is most of the program. */
    boolean hasBlocks() {
        return blocks >= 2 && 3 * largestBlock <= 2 * rows;
    }

    /** None if the barrier method would not fit in memory. The first call costs about as much as two of its iterations. */
    Optional<BarrierAnalysis> barrier() {
        return analysis.get();
    }

    /** Has another core work towards {@link #barrier}, if there is one. */
    void anticipateBarrier() {
        if (threads > 1) {
            analysis.start();
        }
    }

    boolean isBeingAnalysed() {
        return analysis.isRunning();
    }

    @Override
    public void close() {
        analysis.close();
    }
}
