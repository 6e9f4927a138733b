package org.blockplex.solver.plan;

import java.util.Arrays;
import org.blockplex.solver.basis.SingularBasis;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.presolve.Presolve;
import org.blockplex.solver.presolve.Presolved;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Tally;
import org.blockplex.solver.verify.UnverifiedSolution;
import org.blockplex.solver.verify.Verdict;
import org.blockplex.solver.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** A program from end to end: presolve, a plan, postsolve, and the proof of its verdict. */
public final class Pipeline {
    private final Program program;
    private final Request request;
    private final Monitor monitor;
    private final Logbook log;
    private final Tally tally;
    private final WorkerPool pool;

    private Pipeline(Program program, Request request, Monitor monitor, Logbook log, Tally tally, WorkerPool pool) {
        this.program = program;
        this.request = request;
        this.monitor = monitor;
        this.log = log;
        this.tally = tally;
        this.pool = pool;
    }

    /** Starts from these statuses, if there are any. */
    public static Verdict run(
            Program program, byte @Nullable [] start, Request request, Monitor monitor, Logbook log, Tally tally) {
        try (WorkerPool pool = new WorkerPool(request.threads())) {
            Pipeline pipeline = new Pipeline(program, request, monitor, log, tally, pool);
            UnverifiedSolution first = pipeline.solve(start);
            return new VerdictProver(program, monitor, log, tally).prove(first, pipeline::retry);
        }
    }

    /** For a program that is a step of some larger solve: on one thread, with nothing to tell but the work. */
    public static Verdict runQuietly(Program program, byte @Nullable [] start, long spareBytes, Meter meter) {
        Monitor monitor = new QuietMonitor(meter);
        Tally tally = new Tally(Arrays.stream(program.rowBlock).max().orElse(0), meter::checkpoint);
        try {
            return run(
                    program,
                    start,
                    new Request(Policy.AUTO, 1, spareBytes),
                    monitor,
                    new Logbook(monitor, tally),
                    tally);
        } finally {
            meter.operations += tally.meter.operations + 20L * (program.variables() + program.matrix.nonzeros());
        }
    }

    private UnverifiedSolution solve(byte @Nullable [] start) {
        try {
            return start == null ? solveCold(program, Planner.Occasion.COLD, RetrySettings.FIRST) : solveFrom(start);
        } catch (Stages.Diverged _) {
            return solveFromLeastInfeasible();
        }
    }

    private UnverifiedSolution solveFrom(byte[] start) {
        log.note("The solve began at the given basis, without presolve.");
        return attempt(program, start, Planner.Occasion.GIVEN_BASIS, RetrySettings.FIRST);
    }

    private UnverifiedSolution solveCold(Program given, Planner.Occasion occasion, RetrySettings settings) {
        if (request.policy().isPure()) {
            return attempt(given, null, occasion, settings);
        }
        Presolved presolved = Presolve.run(given, monitor::checkpoint);
        Program reduced = presolved.reduced();
        if (reduced.variables() == given.variables()) {
            return attempt(given, null, occasion, settings);
        }
        log.note("Presolve left " + Figures.grouped(reduced.rows()) + " of " + Figures.counted(given.rows(), "row")
                + " and " + Figures.grouped(reduced.columns()) + " of " + Figures.counted(given.columns(), "column")
                + ".");
        UnverifiedSolution claim = attempt(reduced, null, occasion, settings);
        if (claim.outcome != Outcome.OPTIMAL) {
            log.note("That had no optimum, so the model was solved as given, to get the proof.");
            return attempt(given, null, Planner.Occasion.PROOF, settings);
        }
        monitor.entered(PhaseName.POSTSOLVE);
        return new UnverifiedSolution(Outcome.OPTIMAL, presolved.restore(claim.solution), claim.certificate);
    }

    /** The duals of the least infeasible point are a Farkas vector. Where they fail as one, phase 1 goes on from its basis. */
    private UnverifiedSolution solveFromLeastInfeasible() {
        log.note("So the model was solved again, for the least sum by which its rows must be broken.");
        Elastic elastic = new Elastic(program, Scaling.of(program, true, monitor::checkpoint));
        UnverifiedSolution least =
                solveCold(elastic.program, Planner.Occasion.KNOWN_FEASIBLE, RetrySettings.FOR_CERTIFICATE);
        if (elastic.program.objectiveAt(least.solution.value) <= Tolerances.USUAL.feasibility()) {
            log.note("That sum was 0, so the barrier method began anew on the model itself.");
            return solveCold(program, Planner.Occasion.KNOWN_FEASIBLE, RetrySettings.FIRST);
        }
        UnverifiedSolution claim = elastic.asClaimOfInfeasibility(least.solution);
        return Verdict.of(claim, new Verifier(program)).isProven()
                ? claim
                : attempt(program, claim.solution.status, Planner.Occasion.PRIMAL_RETRY, RetrySettings.FIRST);
    }

    private UnverifiedSolution retry(byte[] status, RetrySettings settings) {
        Planner.Occasion occasion = settings.primalOnly() ? Planner.Occasion.PRIMAL_RETRY : Planner.Occasion.RETRY;
        return attempt(program, status, occasion, settings);
    }

    private UnverifiedSolution attempt(
            Program given, byte @Nullable [] from, Planner.Occasion occasion, RetrySettings settings) {
        monitor.entered(PhaseName.PRESOLVE);
        Scaling scaling = settings.scaled() ? Scaling.of(given, true, monitor::checkpoint) : Scaling.none(given);
        Arrangement arrangement = new Arrangement(given, scaling);
        monitor.setObjectiveUnit(arrangement.objectiveUnit);
        monitor.checkpoint();
        try (Shape shape = new Shape(arrangement.arranged, request.spareBytes(), request.threads(), tally.meter)) {
            Plan plan = Planner.plan(shape, request.policy(), occasion);
            Stages stages = new Stages(shape, settings.tolerances(), pool, tally, monitor, log);
            Stages.Ending ending = stages.follow(plan, from == null ? new byte[0] : arrangement.arrangeStatus(from));
            return UnverifiedSolution.of(ending.outcome(), ending.simplex(), arrangement);
        } catch (SingularBasis singular) {
            log.end("was stopped by rounding errors: " + singular.getMessage());
            return UnverifiedSolution.none(given);
        }
    }
}
