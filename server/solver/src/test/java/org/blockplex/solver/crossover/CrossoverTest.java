package org.blockplex.solver.crossover;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.barrier.Barrier;
import org.blockplex.solver.barrier.BarrierAnalysis;
import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BorderedBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.linalg.Meter;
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
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    private static final int SHARED = 4;

    /** In each block any of six equal suppliers will do, so the barrier method ends with all of them between their bounds. */
    private static BlockProgram tiedByColumns(int blocks) {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        IntStream.range(0, SHARED).forEach(k -> builder.addColumn("stock" + k, blocks / 2.0, 0, POSITIVE_INFINITY));
        for (int block = 0; block < blocks; block++) {
            int need = builder.addRow("need" + block, 5 + 10 * random.nextDouble(), POSITIVE_INFINITY);
            int late = builder.addRow("late" + block, 5 + 10 * random.nextDouble(), POSITIVE_INFINITY);
            builder.addEntry(need, block % SHARED, 4).addEntry(late, (block + 1) % SHARED, 4);
            for (int k = 0; k < 6; k++) {
                builder.addEntry(k % 2 == 0 ? need : late, builder.addColumn("buy" + block + "_" + k, 1, 0, 8), 1);
            }
        }
        Model model = builder.build();
        int[] rowBlocks =
                IntStream.range(0, model.rowCount()).map(row -> 1 + row / 2).toArray();
        Program program = Program.of(model, Decomposition.withLinkingColumns(model, rowBlocks));
        return new Arrangement(program, Scaling.none(program)).arranged;
    }

    /** Checks that the basis is optimal as it stands. */
    private static long operationsToAVertex(int blocks) {
        BlockProgram program = tiedByColumns(blocks);
        Tally tally = new Tally(blocks, () -> {});
        Meter meter = tally.meter.branch();
        WorkerPool pool = new WorkerPool(1);
        BarrierAnalysis analysis =
                BarrierAnalysis.within(Long.MAX_VALUE, program, pool, meter).orElseThrow();
        InteriorPoint point = Barrier.run(analysis, true, pool, meter, (_, _, _, _) -> {})
                .point()
                .orElseThrow();
        Basis basis = new BorderedBasis(program, FactorChoice.BY_SIZE, tally.meter);

        Crossover crossover = Crossover.run(program, point, basis, tally, Observer.NONE);

        long operations = tally.meter.operations;
        long pivots = tally.pivots;
        assertTrue(crossover.primalPushes() > blocks);
        assertEquals(
                Outcome.OPTIMAL,
                new Simplex(program, basis, crossover.start(), Tolerances.USUAL, tally, Observer.NONE)
                        .run(Long.MAX_VALUE));
        assertTrue(tally.pivots - pivots <= SHARED);
        return operations;
    }

    @Test
    void underLinkingColumnsItsWorkGrowsOnlyAsTheBlocksDo() {
        assertTrue(operationsToAVertex(2000) < 13 * operationsToAVertex(200));
    }
}
