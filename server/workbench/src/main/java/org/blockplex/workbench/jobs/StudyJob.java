package org.blockplex.workbench.jobs;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Baseline;
import org.blockplex.workbench.study.StudyParts;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives one lane of a study its turn: about a second of cases, and at least one. The lane then goes to the back of the queue.
 * Running a turn again, after a crash at any point, does no harm.
 */
final class StudyJob {
    static final String TASK = "study";

    private static final Logger LOG = LoggerFactory.getLogger(StudyJob.class);
    private static final Duration TURN = Duration.ofSeconds(1);
    private static final long WATCH_MILLIS = 250;

    private final Database database;
    private final StudyParts parts;
    private final Workers.Settings settings;
    private final MemoryBudget memory;
    private final ScheduledExecutorService timer;
    private volatile boolean stopping;

    StudyJob(
            Database database,
            StudyParts parts,
            Workers.Settings settings,
            MemoryBudget memory,
            ScheduledExecutorService timer) {
        this.database = database;
        this.parts = parts;
        this.settings = settings;
        this.memory = memory;
        this.timer = timer;
    }

    /** One task for each lane with unsolved cases, of the unfinished studies {@code y} that meet the condition. */
    static void schedule(Handle handle, String condition, Object... arguments) {
        handle.execute("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version, priority)
                select distinct '%s', concat(y.id, '/', c.lane), y.created_at, false, 1, 0
                from study y join study_case c on c.study_id = y.id
                where y.status in ('queued', 'running') and c.outcome is null and %s""".formatted(TASK, condition), arguments);
    }

    void stop() {
        stopping = true;
    }

    /** Returns false if the lane must stay in the queue. */
    boolean run(String task) {
        int slash = task.indexOf('/');
        Study study = wanted(task.substring(0, slash)).orElse(null);
        if (study == null) {
            return true;
        } else if (stopping || owesTurn(study)) {
            return false;
        }
        List<Study.Case> cases = parts.cases().unsolved(study, Integer.parseInt(task.substring(slash + 1)));
        return cases.isEmpty() || takeTurn(study, cases) == cases.size();
    }

    private Optional<Study> wanted(String id) {
        return parts.studies().find(id).filter(study -> !study.isFinished());
    }

    /** A solve waits for one turn of a study, however many lanes that has. */
    private boolean owesTurn(Study study) {
        return database.read(handle -> handle.select("""
                        select count(*) > 0 from scheduled_tasks t, study y
                        where y.id = ? and t.task_name = ? and not t.picked and t.execution_time <= y.turn_at""", study.id(), SolveQueue.TASK)
                .mapTo(boolean.class)
                .one());
    }

    /** Tells how many cases it solved. */
    private int takeTurn(Study study, List<Study.Case> cases) {
        Baseline baseline = parts.variants().baseline(parts.solves().get(study.solveId()));
        long bytes = Math.min(
                memory.solveLimit(),
                baseline.caseBytes()
                        + (baseline.solve().isSearch() ? memory.solveLimit() / SolveJob.PARTS_OF_MEMORY : 0));
        MemoryBudget.Reservation held = memory.forSolve(
                        bytes, () -> !stopping && wanted(study.id()).isPresent())
                .orElse(null);
        if (held == null) {
            return 0;
        }
        AtomicBoolean cancelled = new AtomicBoolean();
        ScheduledFuture<?> watch = timer.scheduleWithFixedDelay(
                () -> lookForCancel(study, cancelled), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try (held) {
            Study.Case first = cases.getFirst();
            parts.cases().beginTurn(study, first);
            Map<Integer, CaseOutcome> outcomes = new HashMap<>();
            long start = System.nanoTime();
            // After a crash the first case runs alone, so that no other is blamed for the next one.
            for (Study.Case next : first.attempts() > 0 ? List.of(first) : cases) {
                CaseOutcome outcome = solve(study, next, baseline, bytes, () -> stopping || cancelled.get());
                if (outcome.status() != SolveStatus.CANCELLED) {
                    outcomes.put(next.ordinal(), outcome);
                }
                if (stopping || cancelled.get() || System.nanoTime() - start > TURN.toNanos()) {
                    break;
                }
            }
            parts.cases().endTurn(study, first, outcomes);
            return outcomes.size();
        } finally {
            watch.cancel(false);
        }
    }

    private CaseOutcome solve(Study study, Study.Case one, Baseline baseline, long bytes, BooleanSupplier isUnwanted) {
        List<String> watch = study.design().watch();
        // The workers solve its cases side by side, so they share the threads of one solve.
        int threads = Math.max(1, settings.threads() / Math.min(settings.count(), study.total()));
        if (one.attempts() >= SolveJob.MAX_ATTEMPTS) {
            return CaseOutcome.unsolved(
                    SolveStatus.FAILED,
                    watch.size(),
                    "The case was started " + one.attempts()
                            + " times, and each time its process died or lost the database.");
        }
        try {
            return baseline.solveCase(
                    one.scenario().adjustments(),
                    watch,
                    options -> options.withThreads(threads).withMemoryLimit(Math.max(1, bytes)),
                    Duration.ofNanos(Math.round(1e9 * study.design().timeLimit())),
                    isUnwanted);
        } catch (OutOfMemoryError e) {
            return CaseOutcome.unsolved(SolveStatus.FAILED, watch.size(), "The server ran out of memory.");
        } catch (Refusal e) {
            if (Failures.isOutage(e)) {
                throw e;
            }
            return CaseOutcome.unsolved(SolveStatus.FAILED, watch.size(), e.getMessage());
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            LOG.error("Case {} of study {} failed", one.ordinal(), study.id(), e);
            return CaseOutcome.unsolved(SolveStatus.FAILED, watch.size(), "A fault in Blockplex ended the case: " + e);
        }
    }

    private void lookForCancel(Study study, AtomicBoolean cancelled) {
        try {
            cancelled.set(wanted(study.id()).isEmpty());
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("Study {} was not looked up; the database may be back for the next round", study.id(), e);
        }
    }
}
