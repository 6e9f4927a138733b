package org.blockplex.solver.crash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.IntStream;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.WholeBasis;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Selection;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;

/**
 * Solves every block as if there were no linking rows. With their logical columns the blocks' bases make a dual feasible
 * basis of the whole, from which few pivots remain. A block that is infeasible or unbounded alone gives no verdict, only
 * the basis that it ended with.
 */
public final class BlocksAlone {
    /** Small blocks are solved side by side as one program of about this many variables, to share its setting up. */
    private static final int BATCH_VARIABLES = 400;

    private BlocksAlone() {}

    public static Start solve(BlockProgram program, WorkerPool pool, Tally total, Observer observer) {
        observer.entered(PhaseName.BLOCKS);
        Start start = Start.slack(program);
        List<int[]> batches = batches(program);
        LongAccumulator held = new LongAccumulator(Math::max, 0);
        total.count(pool, batches.size(), (number, tally) -> {
            held.accumulate(solve(Selection.alone(program, batches.get(number)), start, tally));
        });
        observer.advanced(held.get());
        return start;
    }

    private static long solve(Selection batch, Start whole, Tally tally) {
        Start own = new Start(batch.gather(whole.status), batch.gather(whole.cost), batch.gather(whole.weight));
        Basis basis = WholeBasis.sparseLu(batch.program(), tally.meter);
        new Simplex(batch.program(), basis, own, Tolerances.USUAL, tally, Observer.NONE).runDual();
        batch.scatter(own.status, whole.status);
        batch.scatter(own.cost, whole.cost);
        batch.scatter(own.weight, whole.weight);
        return basis.entries();
    }

    /** The largest come first, so that the threads finish together. */
    private static List<int[]> batches(BlockProgram program) {
        List<int[]> batches = new ArrayList<>();
        int first = 1;
        for (int block = 1; block <= program.blocks; block++) {
            if (block == program.blocks || variables(program, first, block) >= BATCH_VARIABLES) {
                batches.add(IntStream.rangeClosed(first, block).toArray());
                first = block + 1;
            }
        }
        batches.sort(Comparator.comparingInt(batch -> -variables(program, batch[0], batch[batch.length - 1])));
        return batches;
    }

    private static int variables(BlockProgram program, int firstBlock, int lastBlock) {
        int rows = program.firstRow[lastBlock + 1] - program.firstRow[firstBlock];
        return rows + program.firstColumn[lastBlock + 1] - program.firstColumn[firstBlock];
    }
}
