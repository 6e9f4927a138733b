package org.blockplex.solver.crash;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Test;

class CrashTest {
    private static final int BLOCKS = 600;
    private static final int SHARED = 3;

    /** Blocks of two rows, each of which may take so much of every shared resource on average. */
    private static BlockProgram workshops(double sharePerBlock) {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        IntStream.range(0, SHARED)
                .forEach(row -> builder.addRow("shared" + row, NEGATIVE_INFINITY, sharePerBlock * BLOCKS));
        for (int block = 0; block < BLOCKS; block++) {
            int hours = builder.addRow("hours" + block, NEGATIVE_INFINITY, 5 + 10 * random.nextDouble());
            int space = builder.addRow("space" + block, NEGATIVE_INFINITY, 5 + 10 * random.nextDouble());
            for (int product = 0; product < 4; product++) {
                int column = builder.addColumn(
                        "make" + block + "_" + product, -1 - random.nextDouble(), 0, POSITIVE_INFINITY);
                IntStream.concat(IntStream.range(0, SHARED), IntStream.of(hours, space))
                        .forEach(row -> builder.addEntry(row, column, 0.5 + random.nextDouble()));
            }
        }
        Model model = builder.build();
        Program program = Program.of(model, Decomposition.withLinkingRows(model, row -> row < SHARED));
        return new Arrangement(program, Scaling.none(program)).arranged;
    }

    private static long pivotsToTheOptimum(BlockProgram program, Start start) {
        Tally tally = new Tally(BLOCKS, () -> {});
        BlockBasis basis = new BlockBasis(program, FactorChoice.BY_SIZE, tally.meter);
        assertEquals(
                Outcome.OPTIMAL,
                new Simplex(program, basis, start, Tolerances.USUAL, tally, Observer.NONE).run(Long.MAX_VALUE));
        return tally.pivots;
    }

    private static Start priced(BlockProgram program, int threads) {
        try (WorkerPool pool = new WorkerPool(threads)) {
            return LagrangianCrash.find(program, pool, new Tally(BLOCKS, () -> {}), Observer.NONE)
                    .orElseThrow();
        }
    }

    @Test
    void whereNoLinkingRowBindsTheBlocksAloneAreOptimal() {
        BlockProgram program = workshops(1000);

        Start start = BlocksAlone.solve(program, new WorkerPool(1), new Tally(BLOCKS, () -> {}), Observer.NONE);

        assertEquals(0, pivotsToTheOptimum(program, start));
        assertTrue(pivotsToTheOptimum(program, Start.slack(program)) >= BLOCKS);
    }

    @Test
    void whereTheyBindTheLagrangianCrashEndsAtTheOptimumOnAnyNumberOfThreads() {
        BlockProgram program = workshops(5);

        assertArrayEquals(priced(program, 1).status, priced(program, 3).status);
        assertEquals(0, pivotsToTheOptimum(program, priced(program, 1)));
        assertTrue(pivotsToTheOptimum(program, Start.slack(program)) >= BLOCKS / 2);
    }
}
