package org.blockplex.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockplex.solver.decompose.BlockReport;
import org.blockplex.solver.decompose.RoadChoice;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.BranchAndCut;
import org.blockplex.solver.mip.Ending;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.SearchLimits;
import org.blockplex.solver.mip.node.Plan;
import org.blockplex.solver.mip.program.Audit;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.plan.Factors;
import org.blockplex.solver.plan.Logbook;
import org.blockplex.solver.plan.Pipeline;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.verify.Verdict;

/**
 * A solve in whole numbers: the relaxation, as any linear model; the search; and the linear model with the plan's integers
 * fixed, whose verdict gives the plan its prices.
 */
final class IntegerSolve {
    /** What a stopped solve may still spend on its plan's prices. */
    private static final double GRACE_SECONDS = 0.5;
    /** The share of the spare memory that open nodes may take; the collector needs the rest. */
    private static final double SHARE_FOR_NODES = 0.4;

    private final Solve solve;
    private final Recorder recorder;
    private final IntegerProgram program;
    private final SearchLimits limits;
    private final SearchRecorder path;
    private final Search search;
    private Optional<BlockSearch> byBlocks = Optional.empty();
    private Road road = Road.BRANCH_AND_CUT;
    private OptionalDouble relaxation = OptionalDouble.empty();

    IntegerSolve(Solve solve, Program linear, long spareBytes, Audit audit) {
        this.solve = solve;
        recorder = solve.recorder;
        Model model = solve.model;
        boolean[] integer = new boolean[model.columnCount()];
        for (int column = 0; column < integer.length; column++) {
            integer[column] = model.isInteger(column);
        }
        program = new IntegerProgram(linear, integer);
        Options options = solve.options;
        long bytes = Math.max(options.memoryLimit / 100, (long) (SHARE_FOR_NODES * spareBytes));
        limits = new SearchLimits(options.gap, options.absoluteGap, options.nodeLimit, options.iterationLimit, bytes);
        path = new SearchRecorder(
                recorder, options.searchListener, model.sense().sign());
        search = new Search(program, limits, options.threads, recorder::checkpoint, path, audit);
    }

    /** Fills in the solve's findings, also if it is stopped. */
    IntegerSearch run() {
        try {
            solveAndSearch();
        } catch (Stop stop) {
            solve.status = stop.status;
        } catch (OutOfMemoryError exhausted) {
            solve.status = Status.MEMORY_LIMIT;
            solve.notices.add("The solve ran out of memory. Give Java more (-Xmx), or allow a wider gap.");
        }
        recorder.log.end("was stopped");
        if (solve.status != Status.UNBOUNDED) {
            search.plan().ifPresent(this::price);
        }
        return summary();
    }

    private void solveAndSearch() {
        Verdict relaxed = solve.solveRelaxation(program.linear);
        Outcome outcome = relaxed.claim().outcome;
        if (!relaxed.isProven() || outcome == Outcome.INFEASIBLE) {
            solve.conclude(relaxed);
        } else if (outcome == Outcome.UNBOUNDED) {
            searchForAnyPlan(relaxed);
        } else {
            double optimum = program.linear.objectiveAt(relaxed.claim().solution.value);
            relaxation = OptionalDouble.of(solve.model.sense().sign() * optimum + 0.0);
            Ending ending = searchByAllRoads(relaxed, optimum);
            solve.status = statusOf(ending, search.plan().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        }
    }

    /** With rational numbers, a ray of the relaxation has a multiple in whole numbers: any plan makes the model unbounded. */
    private void searchForAnyPlan(Verdict unbounded) {
        recorder.log.note("The relaxation is unbounded, so the search asked only whether there is any plan.");
        IntegerProgram costless = program.withObjective(new double[program.columns()], 0);
        Search any =
                new Search(costless, limits, solve.options.threads, recorder::checkpoint, progressed -> {}, Audit.NONE);
        Ending ending = branchAndCut(any, new SearchRecorder(recorder, moment -> {}, 1), unbounded, 0);
        solve.status = statusOf(ending, any.plan().isPresent() ? Status.UNBOUNDED : Status.INFEASIBLE);
        if (any.plan().isPresent()) {
            solve.verdict = unbounded;
            solve.plan = any.plan().get().values;
        }
    }

    private Ending searchByAllRoads(Verdict relaxed, double optimum) {
        Options options = solve.options;
        RoadChoice.Terms terms =
                new RoadChoice.Terms(options.method == Method.DECOMPOSE, options.decomposition != null);
        try (RoadChoice choice =
                new RoadChoice(search, relaxed.claim().solution, recorder.tally.meter.operations, terms)) {
            if (options.method != Method.BRANCH_AND_CUT) {
                search.admit(choice);
            }
            try {
                return branchAndCut(search, path, relaxed, optimum);
            } finally {
                road = Road.valueOf(choice.winner().name());
                byBlocks = choice.report().map(this::inSense);
                choice.describe().forEach(recorder.log::note);
            }
        }
    }

    private BlockSearch inSense(BlockReport report) {
        int sign = solve.model.sense().sign();
        List<BlockSearch.Round> rounds = report.rounds().stream()
                .map(round -> new BlockSearch.Round(
                        Double.isFinite(round.bound()) ? sign * round.bound() : Double.NaN, sign * round.master()))
                .toList();
        return new BlockSearch(
                report.isTiedByRows() ? Road.DANTZIG_WOLFE : Road.BENDERS,
                report.blocks(),
                report.kinds(),
                report.links(),
                rounds,
                report.mixing(),
                report.heldEntries(),
                report.fullEntries());
    }

    private Ending branchAndCut(Search running, SearchRecorder its, Verdict relaxed, double bound) {
        recorder.entered(PhaseName.SEARCH);
        recorder.log.begin(Logbook.Kind.SEARCH, "The search for whole numbers");
        Ending ending;
        try {
            if (solve.options.givenPlan != null) {
                solve.options.givenPlan.start(running, solve.notices);
            }
            ending = BranchAndCut.run(running, relaxed.claim().solution.status, bound);
        } finally {
            its.count(running);
            recorder.tally.meter.rebuilds += running.rebuilds();
            if (running.mostEntries() > 0) {
                recorder.log.use(Factors.SPARSE_LU);
                recorder.log.note("Branch and cut held each searcher's basis as one sparse LU.");
            }
        }
        String restarts = running.restarts() == 0 ? "" : ", with " + Figures.counted(running.restarts(), "restart");
        recorder.log.end(
                (running.nodes() == 0 ? "needed no tree" : "solved " + Figures.counted(running.nodes(), "node"))
                        + restarts);
        return ending;
    }

    private Status statusOf(Ending ending, Status ifProved) {
        if (ending == Ending.UNDECIDED) {
            solve.error =
                    "Rounding errors left part of the search without a verdict. Smaller numbers, such as smaller big Ms, may help.";
        } else if (ending == Ending.MEMORY_LIMIT) {
            solve.notices.add(
                    "The search's open nodes filled their memory, even depth first. Give Java more (-Xmx), or allow a wider gap.");
        }
        return switch (ending) {
            case PROVED -> ifProved;
            case NODE_LIMIT -> Status.NODE_LIMIT;
            case PIVOT_LIMIT -> Status.ITERATION_LIMIT;
            case MEMORY_LIMIT -> Status.MEMORY_LIMIT;
            case UNDECIDED -> Status.FAILED;
        };
    }

    /** The plan is verified already, so it stands even if there is no time left for its prices. */
    private void price(Plan plan) {
        solve.plan = plan.values;
        Meter meter = new Meter(recorder.checkpointWithGrace(GRACE_SECONDS));
        try {
            Verdict fixed = Pipeline.runQuietly(program.fixedAt(plan.values), null, limits.bytes(), meter);
            if (!isOptimal(fixed)) {
                fixed = Pipeline.runQuietly(program.fixedAndWidenedTo(plan.values), null, limits.bytes(), meter);
            }
            if (isOptimal(fixed)) {
                solve.verdict = fixed;
                solve.plan = fixed.claim().solution.value;
                recorder.log.note(
                        "With the plan's whole numbers fixed, the rest was solved once more, for its prices.");
            }
        } catch (Stop late) {
            solve.notices.add("The stop left no time to work out the plan's prices.");
        }
    }

    private static boolean isOptimal(Verdict verdict) {
        return verdict.isProven() && verdict.claim().outcome == Outcome.OPTIMAL;
    }

    private IntegerSearch summary() {
        boolean hasPlan = solve.plan != null && solve.status != Status.UNBOUNDED;
        double objective = solve.plan != null && hasPlan ? program.linear.objectiveAt(solve.plan) : POSITIVE_INFINITY;
        double bound = search.bound() >= search.objective() ? objective : Math.min(search.bound(), objective);
        List<SearchPart> parts = search.parts().stream()
                .map(part -> new SearchPart(
                        SearchPart.Kind.valueOf(part.kind.name()), part.name, part.calls, part.found, part.operations))
                .toList();
        boolean hasBound = Double.isFinite(bound);
        return new IntegerSearch(
                hasBound ? OptionalDouble.of(solve.model.sense().sign() * bound + 0.0) : OptionalDouble.empty(),
                hasBound && hasPlan
                        ? OptionalDouble.of(objective == bound ? 0 : (objective - bound) / Math.abs(objective))
                        : OptionalDouble.empty(),
                relaxation,
                search.nodes(),
                road,
                parts,
                path.end(search, objective, bound),
                byBlocks);
    }
}
