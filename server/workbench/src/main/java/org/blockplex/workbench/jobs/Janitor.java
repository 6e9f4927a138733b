package org.blockplex.workbench.jobs;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Bin;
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
    private final Bin bin;
    private final Duration silence;

    /** @param silence after which a worker counts as dead */
    Janitor(Database database, Bin bin, Duration silence) {
        this.database = database;
        this.bin = bin;
        this.silence = silence;
    }

    void tendQueue() {
        try {
            OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
            solves(CANCELLED_AND_UNATTENDED, now.minus(silence)).forEach(id -> endCancelled(id, now));
            solves(WITHOUT_TASK).forEach(id -> database.change(handle -> SolveQueue.schedule(handle, id)));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("The queue was not tended; the database may be back for the next round", e);
        }
    }

    void purgeBin() {
        try {
            int purged = bin.purgeDue(Instant.now());
            if (purged > 0) {
                LOG.info("Removed {} problems from the bin for good", purged);
            }
        } catch (RuntimeException e) {
            LOG.warn("Deleted problems could not be removed: {}", e.getMessage());
        }
    }

    private void endCancelled(String solveId, OffsetDateTime now) {
        database.change(handle -> {
            handle.execute(
                    "update solve set status = 'cancelled', finished_at = ? where id = ? and status = 'running'",
                    now,
                    solveId);
            handle.execute("delete from solve_progress where solve_id = ?", solveId);
        });
    }

    private List<String> solves(String condition, Object... arguments) {
        return database.read(handle -> handle.select("select id from solve where " + condition, arguments)
                .mapTo(String.class)
                .list());
    }
}
