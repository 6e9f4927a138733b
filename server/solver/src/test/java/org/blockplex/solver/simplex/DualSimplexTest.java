package org.blockplex.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.blockplex.solver.RandomModels;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.basis.WholeBasis;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.Tolerances;
import org.junit.jupiter.api.Test;

class DualSimplexTest {
    private record Run(Outcome outcome, long pivots, long operations, String statuses) {}

    private static Run run(BlockProgram program, boolean onBlocks, Tandem tandem) {
        Tally tally = new Tally(program.blocks, () -> {});
        Basis basis = onBlocks
                ? new BlockBasis(program, FactorChoice.BY_SIZE, tally.meter)
                : WholeBasis.sparseLu(program, tally.meter);
        Simplex simplex = new Simplex(program, basis, Start.slack(program), Tolerances.USUAL, tally, Observer.NONE);
        simplex.shareThrough(tandem);
        return new Run(simplex.runDual(), tally.pivots, tally.meter.operations, Arrays.toString(simplex.statuses()));
    }

    @Test
    void theTwoJobsOfAPivotMayRunInEitherOrder() {
        int[] shared = {0};
        Seeds.each(4, seed -> {
            var sample = RandomModels.of(new Random(seed), new RandomModels.Shape(60, 12, 70, true));
            Program given = Program.of(sample.model(), sample.blocks());
            BlockProgram program = new Arrangement(given, Scaling.of(given, true, () -> {})).arranged;
            for (boolean onBlocks : List.of(false, true)) {
                Run reversed = run(program, onBlocks, (one, other) -> {
                    shared[0]++;
                    other.run();
                    one.run();
                });
                assertEquals(run(program, onBlocks, Tandem.IN_TURN), reversed);
            }
        });
        assertTrue(shared[0] > 100, () -> shared[0] + " pivots were shared");
    }
}
