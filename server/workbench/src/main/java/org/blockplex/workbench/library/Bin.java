package org.blockplex.workbench.library;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The deleted problems, which {@link Problems#restore} brings back until they are purged. */
public final class Bin {
    public static final Duration KEEPS_FOR = Duration.ofDays(7);

    /**
     * A deleted problem.
     *
     * @param purgeAfter null for one that stays until a user purges it
     */
    public record Item(
            String id,
            String name,
            long fileBytes,
            Instant deletedAt,
            @Nullable Instant purgeAfter) {}

    private static final Logger LOG = LoggerFactory.getLogger(Bin.class);
    private static final String IN_BIN = "deleted_at is not null and not incomplete";

    private final Database database;
    private final Payloads payloads;

    public Bin(Database database, Payloads payloads) {
        this.database = database;
        this.payloads = payloads;
    }

    /** The last to be deleted comes first. */
    public List<Item> list(Scope scope) {
        return database.read(handle -> handle.select(
                        "select id, name, file_bytes, deleted_at, purge_after from problem p where " + IN_BIN
                                + scope.clause() + " order by deleted_at desc, id",
                        scope.before())
                .map((row, context) -> new Item(
                        row.getString("id"),
                        row.getString("name"),
                        row.getLong("file_bytes"),
                        Times.required(row, "deleted_at"),
                        Times.optional(row, "purge_after")))
                .list());
    }

    /** Removes a problem for good, whether it is in the bin or in the library. */
    public void purge(String id) {
        if (purgeWhere("id = ? and not incomplete", id) == 0) {
            throw Problems.notFound();
        }
    }

    /** Spares a problem that somebody has restored meanwhile. */
    public void purgeDeleted(String id) {
        purgeWhere("id = ? and " + IN_BIN, id);
    }

    public void empty(Scope scope) {
        purgeWhere(IN_BIN + scope.clause(), scope.before());
    }

    /** Removes what has been kept for its time, and tells how many problems that was. */
    public int purgeDue(Instant now) {
        return purgeWhere("purge_after < ?", now.atOffset(ZoneOffset.UTC));
    }

    /** Removes what a crash left half stored or half removed. Only for when no upload can be under way. */
    public void purgeIncomplete() {
        purgeWhere("incomplete");
    }

    /** Removes what a failed upload has stored. If that fails too, it stays hidden until it is due. */
    void discard(String id, Throwable failure) {
        try {
            purgeWhere("id = ? and incomplete", id);
        } catch (RuntimeException second) {
            failure.addSuppressed(second);
        }
    }

    private int purgeWhere(String condition, Object... arguments) {
        List<String> ids =
                database.read(handle -> handle.select("select id from problem p where " + condition, arguments)
                        .mapTo(String.class)
                        .list());
        int purged = 0;
        for (String id : ids) {
            if (condemn(id, condition, arguments)) {
                payloads.removeBulk(id);
                database.change(handle -> handle.execute("delete from problem where id = ?", id));
                purged++;
            }
        }
        if (purged > 0) {
            reclaimSpace();
        }
        return purged;
    }

    /** If the problem still meets the condition, it can no longer be restored, so nobody meets it with a part lost. */
    private boolean condemn(String id, String condition, Object... arguments) {
        Object[] values = Stream.concat(Stream.of(Times.now(), Times.now(), id), Stream.of(arguments))
                .toArray();
        return database.write(handle -> {
            String hide = "update problem p set incomplete = true, deleted_at = ?, purge_after = ? where id = ? and ";
            if (handle.execute(hide + condition, values) == 0) {
                return false;
            }
            // Its runs lose their claims, and store nothing more.
            handle.execute("""
                    update solve set status = 'cancelled', finished_at = ?
                    where problem_id = ? and status in ('queued', 'running')""", Times.now(), id);
            return true;
        });
    }

    /** The problems are gone, whatever happens here. */
    private void reclaimSpace() {
        try {
            database.reclaimSpace();
        } catch (Refusal e) {
            LOG.warn("The space of purged problems is not yet back on the disk: {}", e.getMessage());
        }
    }
}
