package org.blockplex.solver;

import java.util.List;
import java.util.Optional;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.basis.WholeBasis;
import org.blockplex.solver.crash.BlocksAlone;
import org.blockplex.solver.crash.LagrangianCrash;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;
import org.jspecify.annotations.Nullable;

/** Takes a program to a claim in the way that the method asks for: chooses the start, the factors and the algorithm. */
final class Attempt {
    /** How an attempt goes about it. A later one takes more care, in case rounding spoiled the one before. */
    record RetrySettings(Tolerances tolerances, boolean scaled, boolean primalOnly) {
        static final RetrySettings USUAL = new RetrySettings(Tolerances.USUAL, true, false);
        static final List<RetrySettings> GREATER = List.of(
                new RetrySettings(Tolerances.TIGHT, true, false),
                new RetrySettings(Tolerances.TIGHT, true, true),
                new RetrySettings(Tolerances.TIGHT, false, false),
                new RetrySettings(Tolerances.TIGHTEST, true, true),
                new RetrySettings(Tolerances.TIGHTEST, false, true));
    }

    private static final int SHORT_WAY = 50;

    private final Options options;
    private final Recorder recorder;
    private final Tally tally;
    private final List<String> strategy;
    private final int sense;

    Attempt(Options options, int sense, Recorder recorder, Tally tally, List<String> strategy) {
        this.options = options;
        this.sense = sense;
        this.recorder = recorder;
        this.tally = tally;
        this.strategy = strategy;
    }

    /** Starts from these statuses, if there are any. */
    UnverifiedSolution run(Program given, byte @Nullable [] from, RetrySettings care) {
        recorder.enter(Phase.PRESOLVE);
        Scaling scaling = care.scaled() ? Scaling.of(given, true, recorder::checkpoint) : Scaling.none(given);
        Arrangement arrangement = new Arrangement(given, scaling);
        BlockProgram program = arrangement.arranged;
        recorder.setObjectiveUnit(sense * arrangement.objectiveUnit);
        recorder.checkpoint();
        BlockUse use = BlockUse.NONE;
        if (options.method == Method.AUTO) {
            use = BlockUse.forShapeOf(program);
            say(use.reason());
        }
        Start start = from == null ? coldStart(program, use) : Start.warm(program, arrangement.arrangeStatus(from));
        Basis basis = basisFor(program, use);
        Simplex simplex = new Simplex(program, basis, start, care.tolerances(), tally, recorder);
        Outcome outcome = pivot(simplex, program, use, care);
        recorder.ended(simplex.iterate);
        say(basis.describe());
        return UnverifiedSolution.of(outcome, simplex, arrangement);
    }

    private Outcome pivot(Simplex simplex, BlockProgram program, BlockUse use, RetrySettings care) {
        if (care.primalOnly() || options.method == Method.PAPER || options.method == Method.FULL) {
            say("The primal simplex method ran, pricing one block at a time.");
            return simplex.runPrimal();
        }
        say("The dual simplex method ran with steepest-edge pricing, and the primal method finished.");
        if (use.holdsBlockFactors() && LagrangianCrash.suits(program)) {
            // A dual pivot visits every block and a primal one only a few, so the dual method gets a short way only.
            simplex.limitDualPivots(SHORT_WAY + program.linkingRows);
        }
        return simplex.runDualThenPrimal();
    }

    private Start coldStart(BlockProgram program, BlockUse use) {
        if (!use.solvesBlocksAlone()) {
            return Start.slack(program);
        }
        try (WorkerPool pool = new WorkerPool(options.threads)) {
            Optional<Start> priced = LagrangianCrash.suits(program)
                    ? LagrangianCrash.find(program, pool, tally, recorder)
                    : Optional.empty();
            if (priced.isPresent()) {
                say(
                        "With many small blocks to each linking row, those rows were priced first: each block, held as a dense"
                                + " tableau, was solved alone under ever better prices. Only the blocks near a change then took"
                                + " part in the pivots.");
                return priced.get();
            }
            say("Each block was first solved alone.");
            return BlocksAlone.solve(program, pool, tally, recorder);
        }
    }

    private Basis basisFor(BlockProgram program, BlockUse use) {
        if (options.method == Method.PAPER) {
            return new BlockBasis(program, FactorChoice.PAPER, tally.meter);
        }
        if (options.method == Method.FULL) {
            return WholeBasis.fullInverse(program, tally.meter);
        }
        return use.holdsBlockFactors()
                ? new BlockBasis(program, FactorChoice.BY_SIZE, tally.meter)
                : WholeBasis.sparseLu(program, tally.meter);
    }

    private void say(String sentence) {
        if (!strategy.contains(sentence)) {
            strategy.add(sentence);
        }
    }
}
