package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The solves and studies that are deleted from a history. They can be restored for as long as the {@link Bin} keeps a problem. */
public final class HistoryBin {
    public enum Kind {
        SOLVE("scenario"),
        STUDY("name");

        private final String nameColumn;

        Kind(String nameColumn) {
            this.nameColumn = nameColumn;
        }

        private String table() {
            return Words.of(this);
        }
    }

    /** A solve may have no name. */
    public record Item(
            Kind kind,
            String id,
            String problemId,
            String problemName,
            @Nullable String name,
            Instant deletedAt) {
        public Instant purgeAfter() {
            return deletedAt.plus(Bin.KEEPS_FOR);
        }
    }

    private final Database database;

    public HistoryBin(Database database) {
        this.database = database;
    }

    /** Cancels what is unfinished. A solve takes its studies, forms and links along; scenarios made from it stay. */
    public void delete(Solve solve) {
        database.change(handle -> {
            Problems.lock(handle, solve.problemId());
            handle.execute("update solve set deleted_at = ?, pinned = false where id = ?", Times.now(), solve.id());
            Solves.cancelWhere(handle, "id", solve.id());
            Studies.cancelWhere(handle, "solve_id", solve.id());
            renewLastSolve(handle, solve.problemId());
        });
    }

    public void delete(Study study) {
        database.change(handle -> {
            handle.execute("update study set deleted_at = ? where id = ?", Times.now(), study.id());
            Studies.cancelWhere(handle, "id", study.id());
        });
    }

    /** Gives the problem's id. To restore what is not deleted does no harm. */
    public String restore(Kind kind, String id) {
        return database.write(handle -> {
            String problemId = handle.select("select problem_id from " + kind.table() + " where id = ?", id)
                    .mapTo(String.class)
                    .findOne()
                    .orElseThrow(() -> NOT_FOUND.because(
                            "There is no such " + kind.table() + ". It may have been deleted for good."));
            Problems.lock(handle, problemId);
            handle.execute("update " + kind.table() + " set deleted_at = null where id = ?", id);
            if (kind == Kind.STUDY) {
                handle.execute(
                        "update solve set deleted_at = null where id = (select solve_id from study where id = ?)", id);
            }
            renewLastSolve(handle, problemId);
            return problemId;
        });
    }

    /** The last to be deleted comes first. Those of a deleted problem wait behind it. */
    public List<Item> list(Scope scope) {
        return Stream.of(Kind.values())
                .flatMap(kind -> list(kind, scope).stream())
                .sorted(Comparator.comparing(Item::deletedAt).reversed())
                .toList();
    }

    /** Spares what somebody has restored meanwhile. The row goes first, so that nobody meets it with a part lost. */
    public void purge(Kind kind, String id) {
        if (database.write(handle ->
                        handle.execute("delete from " + kind.table() + " where id = ? and deleted_at is not null", id))
                == 1) {
            Payloads.removeInSteps(database, "c.owner_id = ?", id, handle -> true);
        }
    }

    public void purgeDue(Instant now) {
        list(Scope.ALL).stream()
                .filter(item -> item.purgeAfter().isBefore(now))
                .forEach(item -> purge(item.kind(), item.id()));
    }

    public void empty(Scope scope) {
        list(scope).forEach(item -> purge(item.kind(), item.id()));
    }

    private List<Item> list(Kind kind, Scope scope) {
        return database.read(handle -> handle.select(
                        "select e.id, e.problem_id, p.name, e." + kind.nameColumn
                                + " as title, e.deleted_at from " + kind.table()
                                + " e join problem p on p.id = e.problem_id where e.deleted_at is not null and p.deleted_at is null"
                                + scope.clause(),
                        scope.before())
                .map((row, context) -> new Item(
                        kind,
                        row.getString("id"),
                        row.getString("problem_id"),
                        row.getString("name"),
                        row.getString("title"),
                        Times.required(row, "deleted_at")))
                .list());
    }

    private static void renewLastSolve(Handle handle, String problemId) {
        handle.execute("""
                update problem p set last_solve_id = (
                    select s.id from solve s where s.problem_id = p.id and s.version = p.version and s.change_count = 0
                    and s.deleted_at is null order by s.created_at desc limit 1)
                where p.id = ?""", problemId);
    }
}
