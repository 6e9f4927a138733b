package org.blockplex.solver.crash;

import static org.blockplex.solver.program.BasicSolution.BASIC;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Selection;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;

/**
 * A start for many small blocks under few linking rows. Under nearly optimal prices nearly every block's own optimum is
 * its final basis. So the primal method runs on a core of the blocks with the smallest nonbasic reduced cost, while the
 * others are fixed. If all of those stay optimal under the core's duals, the whole basis is optimal.
 */
public final class LagrangianCrash {
    private static final int CORE_BLOCKS_PER_ROW = 8;
    /** A core that fails is tripled, up to this many times the first. */
    private static final int LARGEST_CORE = 9;

    private final BlockProgram program;
    private final Tally tally;
    private final Observer observer;
    private final LagrangianSubproblems subproblems;
    private final boolean[] inCore;

    private LagrangianCrash(BlockProgram program, WorkerPool pool, Tally tally, Observer observer) {
        this.program = program;
        this.observer = observer;
        this.tally = tally;
        subproblems = new LagrangianSubproblems(program, pool, tally, observer);
        inCore = new boolean[program.blocks + 1];
    }

    /** None if some block could not be solved alone, or the search for prices failed. */
    public static Optional<Start> find(BlockProgram program, WorkerPool pool, Tally tally, Observer observer) {
        LagrangianCrash crash = new LagrangianCrash(program, pool, tally, observer);
        return new PriceSearch(program, crash.subproblems).run().map(crash::from);
    }

    private Start from(double[] prices) {
        double[] margin = subproblems.tableaus.margin.clone();
        double[] sorted = Arrays.copyOfRange(margin, 1, margin.length);
        Arrays.sort(sorted);
        int smallest = CORE_BLOCKS_PER_ROW * program.linkingRows;
        for (int size = smallest; size <= Math.min(program.blocks / 2, LARGEST_CORE * smallest); size *= 3) {
            chooseCore(margin, sorted[size - 1], size);
            byte[] status = currentStatus();
            if (settles(status)) {
                return Start.warm(program, status);
            }
            subproblems.solve(IntStream.rangeClosed(0, program.blocks).toArray(), prices);
        }
        return Start.warm(program, currentStatus());
    }

    private void chooseCore(double[] margin, double widest, int size) {
        int room = size
                - (int) Arrays.stream(margin).skip(1).filter(m -> m < widest).count();
        for (int block = 1; block <= program.blocks; block++) {
            inCore[block] = margin[block] < widest || (margin[block] == widest && room-- > 0);
        }
    }

    private byte[] currentStatus() {
        byte[] status = subproblems.tableaus.status.clone();
        Arrays.fill(status, program.columns, program.columns + program.linkingRows, BASIC);
        return status;
    }

    /** Solves the core and takes in the blocks that then move, until none does; false if the core was far too small. */
    private boolean settles(byte[] status) {
        while (true) {
            int[] members = blocks(true);
            int[] others = blocks(false);
            Subgradient fixed = subproblems.atCurrentVertices(others);
            Selection core = Selection.linked(program, members, fixed.usage, fixed.cost);
            BlockProgram part = core.program();
            Start start = Start.warm(part, core.gather(status));
            Basis basis = new BlockBasis(part, FactorChoice.BY_SIZE, tally.meter);
            Simplex simplex = new Simplex(part, basis, start, Tolerances.USUAL, tally, observer);

            if (simplex.run(0) != Outcome.OPTIMAL) {
                return false;
            }
            core.scatter(simplex.statuses(), status);
            Subgradient repriced = subproblems.solve(others, Arrays.copyOf(basis.duals(0), program.linkingRows));
            if (repriced.failed || repriced.movedBlocks > 2 * members.length) {
                return false;
            }
            if (repriced.movedBlocks == 0) {
                return true;
            }
            takeInMoved(others, status);
        }
    }

    private void takeInMoved(int[] others, byte[] status) {
        for (int block : others) {
            if (subproblems.moved[block]) {
                inCore[block] = true;
                int firstColumn = program.firstColumn[block];
                int firstLogical = program.columns + program.firstRow[block];
                System.arraycopy(
                        subproblems.tableaus.status, firstColumn, status, firstColumn, program.columnsIn(block));
                System.arraycopy(
                        subproblems.tableaus.status, firstLogical, status, firstLogical, program.rowsIn(block));
            }
        }
    }

    private int[] blocks(boolean ofCore) {
        return IntStream.rangeClosed(1, program.blocks)
                .filter(block -> inCore[block] == ofCore)
                .toArray();
    }
}
