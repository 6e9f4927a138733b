package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The links that share a solve. A revoked link never comes back; sharing again makes a new one. */
public final class Shares {
    private static final String SELECT = "select " + Solves.COLUMNS
            + ", h.token, h.reveals_model, h.created_at as shared_at, p.name, (select name from person where id = h.made_by) as link_maker from "
            + Solves.TABLES + " join share h on h.solve_id = s.id where " + Solves.IS_KEPT;

    private final Database database;
    private final Solves solves;

    public Shares(Database database, Solves solves) {
        this.database = database;
        this.solves = solves;
    }

    /** See {@link LinkSet#obtain}. */
    public Share create(String solveId, @Nullable Boolean revealsModel) {
        Solve solve = solves.get(solveId);
        return database.write(handle -> {
            Problems.lock(handle, solve.problemId());
            return find(handle, linksOf(solve).obtain(handle, revealsModel));
        });
    }

    /** Ends the solve's link with this token, or all of them for null. */
    public void revoke(String solveId, @Nullable String token) {
        Solve solve = solves.get(solveId);
        database.change(handle -> linksOf(solve).revoke(handle, token));
    }

    /** Oldest first. */
    public List<Share> of(Solve solve) {
        return database.read(handle -> handle.select(SELECT + " and s.id = ? order by h.created_at", solve.id())
                .map(Shares::read)
                .list());
    }

    public boolean isOpen(String token) {
        return database.read(handle -> handle.select(SELECT + " and h.token = ?", token)
                .map(Shares::read)
                .findOne()
                .isPresent());
    }

    /** What a link leads to. A revoked link is refused in the same words as one that never existed. */
    public Share open(String token) {
        return database.read(handle -> find(handle, token));
    }

    /** Every link that works, newest first. */
    public List<Share> list(Scope scope) {
        return database.read(
                handle -> handle.select(SELECT + scope.clause() + " order by h.created_at desc", scope.before())
                        .map(Shares::read)
                        .list());
    }

    private static LinkSet linksOf(Solve solve) {
        return new LinkSet("share", List.of("solve_id"), List.of(solve.id()));
    }

    private static Share find(Handle handle, String token) {
        return handle.select(SELECT + " and h.token = ?", token)
                .map(Shares::read)
                .findOne()
                .orElseThrow(Shares::deadLink);
    }

    static Refusal deadLink() {
        return NOT_FOUND.because(
                "This link does not lead to a result. It may have been revoked; ask its sender for a new one.");
    }

    private static Share read(ResultSet row, StatementContext context) throws SQLException {
        return new Share(
                row.getString("token"),
                row.getBoolean("reveals_model"),
                Solves.read(row, context),
                row.getString("name"),
                Times.required(row, "shared_at"),
                row.getString("link_maker"));
    }
}
