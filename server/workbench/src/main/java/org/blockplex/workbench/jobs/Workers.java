package org.blockplex.workbench.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.Runs;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.study.StudyParts;
import org.jspecify.annotations.Nullable;

/** This process's threads that take solves and the turns of studies from the queue, oldest first. */
public final class Workers implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);

    /** No other process watches an embedded database, and a heartbeat may wait there for a long write. */
    private static final Duration LONE_HEARTBEAT = Duration.ofSeconds(10);

    private static final int MISSED_HEARTBEATS = 6;
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(10);

    /**
     * How much of the machine the solves may take.
     *
     * @param count the solves that run at once; 0 leaves the queue to other processes
     * @param threads of each solve
     * @param memoryBytes what the running solves may be predicted to need together
     */
    public record Settings(int count, int threads, long memoryBytes) {}

    /** Hears of the runs in this process. */
    public interface Observer {
        default void solveBegins(Duration waited) {}

        void solveEnded(SolveStatus status, Duration took);
    }

    private final Database database;
    private final Janitor janitor;
    private final MemoryBudget memory;
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(4);
    private final SolveJob job;
    private final StudyJob studyJob;
    private final Settings settings;
    private volatile @Nullable Scheduler scheduler;

    public Workers(
            Database database,
            StudyParts parts,
            Runs runs,
            Versions versions,
            Bin bin,
            Settings settings,
            Observer observer) {
        this.database = database;
        this.settings = settings;
        memory = new MemoryBudget(settings.memoryBytes());
        job = new SolveJob(parts.solves(), runs, settings.threads(), memory, timer, observer);
        studyJob = new StudyJob(database, parts, settings, memory, timer);
        janitor = new Janitor(database, runs, versions, bin, heartbeat().multipliedBy(MISSED_HEARTBEATS));
    }

    /** What the solves share with this process's heavy requests. */
    public MemoryBudget memory() {
        return memory;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the janitor logs its own failures
    public void start() {
        if (database.isEmbedded()) {
            // No other process can have this database, so whatever is marked as picked died with the last one.
            database.change(handle -> handle.execute("update scheduled_tasks set picked = false where picked"));
        }
        timer.scheduleWithFixedDelay(janitor::tendQueue, 1, 1, TimeUnit.SECONDS);
        timer.scheduleWithFixedDelay(janitor::freeLocks, 2, 2, TimeUnit.SECONDS);
        timer.scheduleWithFixedDelay(janitor::purgeBin, 1, 60, TimeUnit.MINUTES);
        if (settings.count() == 0) {
            return;
        }
        SchedulerBuilder builder = Scheduler.create(database.dataSource(), task(), studyTask())
                .threads(settings.count())
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT)
                .addSchedulerListener(new QueueLog());
        if (database.isEmbedded()) {
            builder.jdbcCustomization(new DefaultJdbcCustomization(false));
        }
        Scheduler started = builder.build();
        started.start();
        scheduler = started;
    }

    public void wake() {
        Scheduler current = scheduler;
        if (current != null) {
            current.triggerCheckForDueExecutions();
        }
    }

    /** Stops the running solves and hands them back to the queue. */
    @Override
    public void close() {
        Scheduler current = scheduler;
        if (current != null) {
            current.pause();
            job.stop();
            studyJob.stop();
            current.stop();
        }
        timer.shutdownNow();
    }

    private Task<Void> task() {
        return Tasks.custom(SolveQueue.TASK, Void.class)
                .onDeadExecution(Workers::keepPlace)
                .onFailure((run, task) -> task.reschedule(run, Instant.now().plus(RETRY_DELAY)))
                .execute((instance, context) ->
                        job.run(instance.getId()) ? new CompletionHandler.OnCompleteRemove<>() : Workers::keepPlace);
    }

    private Task<Void> studyTask() {
        return Tasks.custom(StudyJob.TASK, Void.class)
                .onDeadExecution(Workers::keepPlace)
                .onFailure((run, task) -> task.reschedule(run, Instant.now().plus(RETRY_DELAY)))
                .execute((instance, context) ->
                        studyJob.run(instance.getId()) ? new CompletionHandler.OnCompleteRemove<>() : this::goToBack);
    }

    private void goToBack(ExecutionComplete run, ExecutionOperations<Void> task) {
        task.reschedule(run, Instant.now().truncatedTo(ChronoUnit.MICROS));
        wake();
    }

    private static void keepPlace(ExecutionComplete run, ExecutionOperations<Void> task) {
        task.reschedule(run, run.getExecution().executionTime);
    }

    private Duration heartbeat() {
        return database.isEmbedded() ? LONE_HEARTBEAT : HEARTBEAT;
    }
}
