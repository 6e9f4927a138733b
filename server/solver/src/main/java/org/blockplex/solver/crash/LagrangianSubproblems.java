package org.blockplex.solver.crash;

import java.util.Arrays;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Tally;

/** The problems min (c − y·A0)·x, one for each block, into which prices y for the linking rows split the program. */
final class LagrangianSubproblems {
    private static final int LARGEST_JOB = 256;
    private static final int JOBS_WANTED = 16;

    final Tableaus tableaus;
    /** Per block: whether it left its vertex when it was last solved. */
    final boolean[] moved;

    private final BlockProgram program;
    private final WorkerPool pool;
    private final Tally tally;
    private final Observer observer;
    private final long heldEntries;

    LagrangianSubproblems(BlockProgram program, WorkerPool pool, Tally tally, Observer observer) {
        this.program = program;
        this.pool = pool;
        this.tally = tally;
        this.observer = observer;
        tableaus = new Tableaus(program);
        moved = new boolean[program.blocks + 1];
        heldEntries = Tableaus.entriesOf(program);
    }

    /** The jobs are cut and summed in a fixed order, so that rounding does not depend on the threads. */
    Subgradient solve(int[] blocks, double[] prices) {
        observer.entered(PhaseName.BLOCKS);
        observer.beforePivot();
        int jobSize = Math.min(LARGEST_JOB, blocks.length / JOBS_WANTED + 1);
        Subgradient[] parts = new Subgradient[(blocks.length + jobSize - 1) / jobSize];
        tally.count(pool, parts.length, (job, branch) -> {
            int[] own = Arrays.copyOfRange(blocks, job * jobSize, Math.min(blocks.length, (job + 1) * jobSize));
            parts[job] = solveInTurn(own, prices, branch);
        });
        Subgradient total = new Subgradient(program);
        for (Subgradient part : parts) {
            total.add(part, 1);
        }
        observer.advanced(heldEntries);
        return total;
    }

    private Subgradient solveInTurn(int[] blocks, double[] prices, Tally branch) {
        Subgradient subgradient = new Subgradient(program);
        TableauSimplex simplex = new TableauSimplex(program, tableaus, subgradient, branch);
        for (int k = 0; k < blocks.length && !subgradient.failed; k++) {
            subgradient.failed = !simplex.solve(blocks[k], prices);
            moved[blocks[k]] = simplex.moved();
            subgradient.movedBlocks += simplex.moved() ? 1 : 0;
            subgradient.addBlock(blocks[k], tableaus.value);
        }
        return subgradient;
    }

    /** What these blocks use at the vertices where they stand. */
    Subgradient atCurrentVertices(int[] blocks) {
        Subgradient subgradient = new Subgradient(program);
        for (int block : blocks) {
            subgradient.addBlock(block, tableaus.value);
        }
        return subgradient;
    }
}
