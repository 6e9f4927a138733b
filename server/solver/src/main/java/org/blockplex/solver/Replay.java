package org.blockplex.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blockplex.solver.ReplayStep.Kind;
import org.blockplex.solver.ReplayStep.Table;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.basis.FactorTables;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Iterate;
import org.blockplex.solver.simplex.Move;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.verify.CrossedLimits;
import org.blockplex.solver.verify.UnverifiedSolution;
import org.blockplex.solver.verify.Verdict;
import org.blockplex.solver.verify.Verifier;

/** The paper's method on the unscaled model, with a copy of the factors taken after every step. */
final class Replay implements Observer {
    private final Model model;
    private final Predicate<ReplayStep> viewer;
    private final Arrangement arrangement;
    private final BlockProgram program;
    private final BlockBasis basis;
    private final Simplex simplex;
    /** Per arranged variable: its number in the model. */
    private final int[] given;

    private Phase phase = Phase.PRIMAL_PHASE_1;
    private List<Integer> keysBefore = List.of();
    private boolean started;

    Replay(Model model, Decomposition decomposition, Predicate<ReplayStep> viewer) {
        this.model = model;
        this.viewer = viewer;
        Program whole = Program.of(model, decomposition);
        arrangement = new Arrangement(whole, Scaling.none(whole));
        program = arrangement.arranged;
        given = new int[program.variables()];
        for (int variable = 0; variable < given.length; variable++) {
            given[arrangement.placeOf(variable)] = variable;
        }
        Tally tally = new Tally(decomposition.blockCount(), () -> {});
        basis = new BlockBasis(program, FactorChoice.PAPER, tally.meter);
        simplex = new Simplex(program, basis, Start.slack(program), Tolerances.USUAL, tally, this);
    }

    Status run() {
        if (CrossedLimits.find(model, new ArrayList<>()).isPresent()) {
            return Status.INFEASIBLE;
        }
        try {
            Outcome outcome = simplex.run(0);
            UnverifiedSolution claim = UnverifiedSolution.of(outcome, simplex, arrangement);
            boolean proven = Verdict.of(claim, new Verifier(arrangement.given)).isProven();
            return proven ? Status.valueOf(outcome.name()) : Status.FAILED;
        } catch (Stop stop) {
            return stop.status;
        }
    }

    @Override
    public void entered(PhaseName name) {
        phase = Recorder.phaseOf(name);
        if (!started) {
            started = true;
            show(Kind.START, simplex.iterate);
        }
    }

    @Override
    public void moved(Iterate iterate) {
        Move move = iterate.lastMove;
        show(move.leaving == Move.NONE ? Kind.BOUND_FLIP : Kind.valueOf(move.update.name()), iterate);
    }

    private void show(Kind kind, Iterate iterate) {
        Move move = iterate.lastMove;
        FactorTables tables = basis.tables();
        List<Table> blockInverses =
                tables.blockInverses().stream().map(this::inModelTerms).toList();
        List<Integer> keys =
                blockInverses.stream().flatMap(table -> table.rows().stream()).toList();
        boolean swapped = kind == Kind.CASE_3_IN_ENTERING_BLOCK || kind == Kind.CASE_3_IN_OTHER_BLOCK;
        int leaving = inModel(move.leaving);
        ReplayStep step = new ReplayStep(
                kind,
                phase,
                inModel(move.entering),
                leaving,
                swapped ? keys.get(keysBefore.indexOf(leaving)) : Move.NONE,
                move.reducedCost,
                Math.abs(move.step),
                model.sense().sign() * iterate.objective() + 0.0,
                iterate.infeasibility(),
                blockInverses,
                tables.expansions().stream().map(this::inModelTerms).toList(),
                inModelTerms(tables.workingInverse()),
                tables.gamma(),
                fullInverse(iterate),
                positions().mapToObj(iterate::valueAt).toList());
        keysBefore = keys;
        if (!viewer.test(step)) {
            throw new Stop(Status.CANCELLED);
        }
    }

    private Table fullInverse(Iterate iterate) {
        return inModelTerms(FactorTables.Table.ofInverse(
                positions().mapToObj(iterate::variableAt).toList(),
                positions().mapToObj(row -> program.columns + row).toList(),
                basis::solveLeft));
    }

    private IntStream positions() {
        return IntStream.range(0, program.rows);
    }

    private Table inModelTerms(FactorTables.Table table) {
        return new Table(
                table.rows().stream().map(this::inModel).toList(),
                table.columns().stream().map(this::inModel).toList(),
                table.entries());
    }

    private int inModel(int variable) {
        return variable == Move.NONE ? Move.NONE : given[variable];
    }
}
