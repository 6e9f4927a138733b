package org.blockplex.workbench.jobs;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.library.Runs;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.library.VersionWriter;
import org.blockplex.workbench.library.Versions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does what a dead or stalled worker has left undone. Every process has one, and doing a chore twice does no harm. */
final class Janitor {
    private static final Logger LOG = LoggerFactory.getLogger(Janitor.class);

    private static final String CANCELLED_AND_UNATTENDED = """
            status = 'running' and cancel_requested and not exists (
                select 1 from scheduled_tasks t where t.task_instance = solve.id and t.picked and t.last_heartbeat > ?)""";

    /** A worker that wakes may take a solve back from its successor, which then drops the task. */
    private static final String WITHOUT_TASK = """
            status in ('queued', 'running') and not exists (
                select 1 from scheduled_tasks t where t.task_instance = solve.id)""";

    private final Database database;
    private final Runs runs;
    private final Versions versions;
    private final Bin bin;
    private final Duration silence;

    /** @param silence after which a worker counts as dead */
    Janitor(Database database, Runs runs, Versions versions, Bin bin, Duration silence) {
        this.database = database;
        this.runs = runs;
        this.versions = versions;
        this.bin = bin;
        this.silence = silence;
    }

    void tendQueue() {
        try {
            runsOf(CANCELLED_AND_UNATTENDED, OffsetDateTime.now(ZoneOffset.UTC).minus(silence))
                    .forEach(run -> runs.abandon(run, SolveStatus.CANCELLED, null));
            runsOf(WITHOUT_TASK).forEach(run -> database.change(handle -> SolveQueue.schedule(handle, run.solveId())));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("The queue was not tended; the database may be back for the next round", e);
        }
    }

    /** A chore of its own, since the others may be waiting for the very locks that it frees. */
    void freeLocks() {
        try {
            if (database.endStalledWrites() > 0) {
                LOG.warn("Ended a transaction whose process had stalled in the middle of a statement");
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("Stalled transactions were not looked for; the database may be back for the next round", e);
        }
    }

    void purgeBin() {
        try {
            new HistoryBin(database).purgeDue(Instant.now());
            int purged = bin.purgeDue(Instant.now());
            if (purged > 0) {
                LOG.info("Removed {} problems from the bin for good", purged);
            }
            runs.removeOrphanedParts();
            versions.purgeIncomplete(Instant.now().minus(VersionWriter.ABANDONED_AFTER));
        } catch (RuntimeException e) {
            LOG.warn("Deleted problems or unfinished results could not be removed: {}", e.getMessage());
        }
    }

    /** The last run of each solve that meets the condition. */
    private List<Runs.Run> runsOf(String condition, Object... arguments) {
        return database.read(handle -> handle.select(
                        "select id, problem_id, coalesce(run_id, '') as run_id from solve where " + condition,
                        arguments)
                .map((row, context) ->
                        new Runs.Run(row.getString("id"), row.getString("problem_id"), row.getString("run_id")))
                .list());
    }
}
