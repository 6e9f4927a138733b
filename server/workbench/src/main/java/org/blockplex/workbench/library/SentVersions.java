package org.blockplex.workbench.library;

import java.util.Locale;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.jspecify.annotations.Nullable;

/** Finds the versions that scripts have sent, by the digest of their files. */
public final class SentVersions {
    /** A version of a problem. */
    public record Place(String problemId, int version) {}

    private final Database database;

    public SentVersions(Database database) {
        this.database = database;
    }

    /** The newest problem with this very name, unless it is to be purged. */
    public Optional<String> problemNamed(String name, Scope scope) {
        return database.read(handle -> handle.select(
                        "select id from problem p where deleted_at is null and purge_after is null" + scope.clause()
                                + " and sort_name = ? and name = ? order by created_at desc, id limit 1",
                        scope.before(name.toLowerCase(Locale.ROOT), name))
                .mapTo(String.class)
                .findOne());
    }

    /** In this problem, or in any of the scope for null. */
    public Optional<Place> find(String digest, @Nullable String problemId, Scope scope) {
        return database.read(handle -> handle.select(
                        "select v.problem_id, v.ordinal from problem_version v join problem p on p.id = v.problem_id where p.deleted_at is null"
                                + scope.clause()
                                + " and v.digest = ? and p.id = coalesce(?, p.id) order by v.created_at desc limit 1",
                        scope.before(digest, problemId))
                .map((row, context) -> new Place(row.getString("problem_id"), row.getInt("ordinal")))
                .findOne());
    }

    /** A problem that is not kept is purged by its sender. If the sender dies, it goes when one in the bin would. */
    public void note(Place place, String digest, boolean isKept) {
        database.change(handle -> {
            if (!isKept) {
                handle.execute(
                        "update problem set purge_after = ? where id = ?",
                        Times.now().plus(Bin.KEEPS_FOR),
                        place.problemId());
            }
            handle.execute(
                    "update problem_version set digest = ? where problem_id = ? and ordinal = ?",
                    digest,
                    place.problemId(),
                    place.version());
        });
    }
}
