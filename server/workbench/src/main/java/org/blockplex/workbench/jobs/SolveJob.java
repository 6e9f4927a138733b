package org.blockplex.workbench.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.Status;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.CarriedPlan;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.Runs;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one solve from the queue to its end. Running it again, after a crash at any point, does no harm. */
final class SolveJob {
    /** A solve whose process died this often is given up. The last try runs alone, so that no bystander is blamed. */
    static final int MAX_ATTEMPTS = 3;

    /** No prediction tells how large a tree will grow, so a search gets this part of the memory for it. */
    static final int PARTS_OF_MEMORY = 4;

    private static final Logger LOG = LoggerFactory.getLogger(SolveJob.class);
    private static final String LARGER_HEAP = "give Java a larger heap with -Xmx.";

    private final Solves solves;
    private final Runs runs;
    private final int threads;
    private final MemoryBudget memory;
    private final ScheduledExecutorService timer;
    private final Workers.Observer observer;
    private volatile boolean stopping;

    SolveJob(
            Solves solves,
            Runs runs,
            int threads,
            MemoryBudget memory,
            ScheduledExecutorService timer,
            Workers.Observer observer) {
        this.solves = solves;
        this.runs = runs;
        this.threads = threads;
        this.memory = memory;
        this.timer = timer;
        this.observer = observer;
    }

    /** Makes every run, now and later, hand its solve back. */
    void stop() {
        stopping = true;
    }

    /** Returns false if the solve must stay in the queue */
    boolean run(String solveId) {
        Solve solve = runs.unfinished(solveId).orElse(null);
        if (solve == null) {
            return true;
        }
        int attempts = runs.attempts(solveId);
        if (solve.cancelRequested()) {
            return endUnsolved(solve, SolveStatus.CANCELLED, null);
        }
        if (attempts >= MAX_ATTEMPTS) {
            return endUnsolved(
                    solve,
                    SolveStatus.FAILED,
                    "The solve was started " + attempts
                            + " times, and each time its process died or lost the database before the end. Check the log; if memory ran out, "
                            + LARGER_HEAP);
        }
        try {
            return !stopping && admit(solve, attempts == MAX_ATTEMPTS - 1);
        } catch (OutOfMemoryError e) {
            return endUnsolved(
                    solve,
                    SolveStatus.FAILED,
                    "The server ran out of memory. Choose another method, or " + LARGER_HEAP);
        } catch (Refusal e) {
            if (Failures.isOutage(e)) {
                throw e;
            }
            return endUnsolved(solve, SolveStatus.FAILED, e.getMessage());
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            LOG.error("Solve {} failed", solveId, e);
            return endUnsolved(solve, SolveStatus.FAILED, "A fault in Blockplex ended the solve: " + e);
        }
    }

    private boolean admit(Solve solve, boolean alone) {
        Model model = solves.model(solve);
        Decomposition blocks = solves.decomposition(solve);
        // Without room for the barrier method, the simplex method still solves the model.
        boolean needsLittle = solve.method() == Method.AUTO
                || solve.method() == Method.BARRIER
                || solve.method().impliesIntegers();
        long predicted = Solver.predictBytes(model, blocks, needsLittle ? Method.SPARSE : solve.method());
        if (predicted > memory.solveLimit()) {
            return endUnsolved(
                    solve,
                    SolveStatus.REFUSED,
                    String.format(
                            Locale.ROOT,
                            "The method %s is predicted to need %,d MB for this model, and the server has %,d MB for solves. %s %s",
                            Words.of(solve.method()),
                            predicted / 1_000_000,
                            memory.solveLimit() / 1_000_000,
                            needsLittle ? "To solve it," : "Choose auto, or",
                            LARGER_HEAP));
        }
        long reservation = alone
                ? memory.solveLimit()
                : Math.min(
                        memory.solveLimit(),
                        Solver.predictBytes(model, blocks, solve.method())
                                + (solve.isSearch() ? memory.solveLimit() / PARTS_OF_MEMORY : 0));
        MemoryBudget.Reservation held = memory.forSolve(
                        reservation,
                        () -> !stopping
                                && runs.unfinished(solve.id())
                                        .filter(now -> !now.cancelRequested())
                                        .isPresent())
                .orElse(null);
        if (held == null) {
            return false;
        }
        try (held) {
            observer.solveBegins(Duration.between(solve.createdAt(), Instant.now()));
            Options cold = solve.request().options().withThreads(threads).withMemoryLimit(Math.max(1, reservation));
            if (!leavesBlocksToSolver(solve, model, blocks)) {
                cold = cold.withDecomposition(blocks);
            }
            Map<String, Double> plan = solves.startingPlan(solve);
            Options warm = solves.start(solve).map(cold::withStart).orElse(cold);
            Options options = plan.isEmpty() ? warm : warm.withPlan(plan);
            return runs.begin(solve).map(run -> solve(run, model, options)).orElse(true);
        }
    }

    /**
     * A search takes given blocks as the user's choice, and tries no other split. So it is not given those that it detects
     * by itself. Any others it must be given, since the stored result counts by them.
     */
    private boolean leavesBlocksToSolver(Solve solve, Model model, Decomposition blocks) {
        return solve.isSearch()
                && !solves.blocksOrigin(solve).isStated()
                && Arrays.equals(
                        blocks.rowBlocks(),
                        Detector.bestWithColumns(model, () -> {}).rowBlocks());
    }

    private boolean solve(Runs.Run run, Model model, Options options) {
        long start = System.nanoTime();
        Result result;
        boolean handBack;
        try (RunMonitor monitor = new RunMonitor(runs, run, timer)) {
            result = Solver.solve(
                    model,
                    options.withListener(monitor::hear)
                            .withBarrierListener(monitor::hear)
                            .withSearchListener(monitor::hear)
                            .withCancellation(() -> stopping || monitor.isUnwanted()));
            handBack = result.status() == Status.CANCELLED && !monitor.isUnwanted();
        }
        if (handBack) {
            runs.handBack(
                    run, result.objective().isPresent() ? CarriedPlan.of(model, result.values(), model) : Map.of());
            LOG.info("Solve {} goes back to the queue", run.solveId());
        } else if (runs.finish(run, model, result)) {
            ended(run, SolveStatus.of(result.status()), Duration.ofNanos(System.nanoTime() - start));
        }
        return !handBack;
    }

    private boolean endUnsolved(Solve solve, SolveStatus status, @Nullable String error) {
        runs.begin(solve)
                .filter(run -> runs.abandon(run, status, error))
                .ifPresent(run -> ended(run, status, Duration.ZERO));
        return true;
    }

    private void ended(Runs.Run run, SolveStatus status, Duration took) {
        LOG.info(
                "Solve {} of problem {}: {} after {} ms",
                run.solveId(),
                run.problemId(),
                status.word(),
                took.toMillis());
        observer.solveEnded(status, took);
    }
}
