package org.blockplex.workbench.library;

import java.time.Instant;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.jspecify.annotations.Nullable;

/** The links that share a comparison. */
public final class ComparisonShares {
    private static final String SELECT = """
            select c.*, (select name from person where id = c.made_by) as maker
            from comparison_share c join solve s on s.id = c.after_id join problem p on p.id = s.problem_id
            join solve b on b.id = c.before_id where p.deleted_at is null and s.deleted_at is null and b.deleted_at is null""";

    /** A read-only link to a comparison. */
    public record Link(
            String token,
            String beforeId,
            String afterId,
            boolean revealsModel,
            Instant createdAt,
            @Nullable String madeBy) {
        public String path() {
            return "/s/comparisons/" + token;
        }
    }

    private final Database database;

    public ComparisonShares(Database database) {
        this.database = database;
    }

    /** See {@link LinkSet#obtain}. */
    public Link share(SolvePair pair, @Nullable Boolean revealsModel) {
        return open(database.write(handle -> {
            Problems.lock(handle, pair.problemId());
            return linksOf(pair).obtain(handle, revealsModel);
        }));
    }

    /** Ends the pair's link with this token, or all of them for null. */
    public void revoke(SolvePair pair, @Nullable String token) {
        database.change(handle -> linksOf(pair).revoke(handle, token));
    }

    /** Oldest first. */
    public List<Link> of(SolvePair pair) {
        return links(
                " and c.before_id = ? and c.after_id = ? order by c.created_at",
                pair.before().id(),
                pair.after().id());
    }

    public Link open(String token) {
        return links(" and c.token = ?", token).stream().findFirst().orElseThrow(Shares::deadLink);
    }

    /** Every link that works, newest first. */
    public List<Link> list(Scope scope) {
        return links(scope.clause() + " order by c.created_at desc", scope.before());
    }

    private List<Link> links(String condition, Object... arguments) {
        return database.read(handle -> handle.select(SELECT + condition, arguments)
                .map((row, context) -> new Link(
                        row.getString("token"),
                        row.getString("before_id"),
                        row.getString("after_id"),
                        row.getBoolean("reveals_model"),
                        Times.required(row, "created_at"),
                        row.getString("maker")))
                .list());
    }

    private static LinkSet linksOf(SolvePair pair) {
        return new LinkSet(
                "comparison_share",
                List.of("before_id", "after_id"),
                List.of(pair.before().id(), pair.after().id()));
    }
}
