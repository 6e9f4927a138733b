package org.blockplex.workbench.library;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Reads, names, shares and cancels studies. A study is hidden and restored with the solve that it varies. */
public final class Studies {
    static final String IS_UNFINISHED = "status in ('queued', 'running')";

    private static final String SELECT =
            "select y.*, (select name from person where id = y.shared_by) as link_maker from study y join solve s on s.id = y.solve_id"
                    + " join problem p on p.id = y.problem_id where y.deleted_at is null and " + Solves.IS_KEPT;

    private final Database database;

    public Studies(Database database) {
        this.database = database;
    }

    /** Adds a queued study, in the transaction that schedules it, and gives its id. */
    public String add(Handle handle, Solve base, Study.Draft draft) {
        Problems.lock(handle, base.problemId());
        Solves.requireKept(handle, base.id());
        String id = Ids.next();
        handle.execute(
                "insert into study (id, problem_id, solve_id, name, design, total, done, status, created_at)"
                        + " values (?, ?, ?, ?, ?, ?, 0, 'queued', ?)",
                id,
                base.problemId(),
                base.id(),
                draft.name(),
                draft.design().write(),
                draft.scenarios().size(),
                Times.now());
        StudyCases.add(handle, id, draft.scenarios());
        return id;
    }

    public Study get(String id) {
        return find(id).orElseThrow(Studies::notFound);
    }

    public static Refusal notFound() {
        return NOT_FOUND.because("There is no such study. It may have been deleted.");
    }

    public Optional<Study> find(String id) {
        return where(" and y.id = ?", id).stream().findFirst();
    }

    /** Newest first. */
    public List<Study> of(String problemId) {
        return where(" and y.problem_id = ? order by y.created_at desc, y.id", problemId);
    }

    public int countUnfinished() {
        return database.read(handle -> handle.select("select count(*) from study where " + IS_UNFINISHED)
                .mapTo(int.class)
                .one());
    }

    public Study rename(String id, String name) {
        return update(id, "name = ? where id = ?", Problems.name(name), id);
    }

    /** The cases that are solved stay. One that is running ends within about a second. */
    public Study cancel(String id) {
        Study study = get(id);
        database.change(handle -> cancelWhere(handle, "id", study.id()));
        return get(id);
    }

    /** Keeps the link that there is. */
    public Study share(String id) {
        return update(
                id,
                "token = ?, shared_at = ?, shared_by = ? where id = ? and token is null",
                Ids.secret(),
                Times.now(),
                Author.id(),
                id);
    }

    /** Ends the link if it has this token, or whichever it has for null. */
    public Study revoke(String id, @Nullable String token) {
        return update(
                id,
                "token = null, shared_at = null where id = ? and token = ?",
                id,
                token == null ? requireNonNullElse(get(id).token(), "") : token);
    }

    public Study open(String token) {
        return where(" and y.token = ?", token).stream().findFirst().orElseThrow(Shares::deadLink);
    }

    /** Those with a link, newest link first. */
    public List<Study> shared(Scope scope) {
        return where(scope.clause() + " and y.token is not null order by y.shared_at desc", scope.before());
    }

    static void cancelWhere(Handle handle, String column, String id) {
        handle.execute(
                "update study set status = 'cancelled', finished_at = ? where " + IS_UNFINISHED + " and " + column
                        + " = ?",
                Times.now(),
                id);
    }

    private Study update(String id, String clauses, @Nullable Object... arguments) {
        Study study = get(id);
        database.change(handle -> handle.execute("update study set " + clauses, arguments));
        return get(study.id());
    }

    private List<Study> where(String condition, Object... arguments) {
        return database.read(handle ->
                handle.select(SELECT + condition, arguments).map(Studies::read).list());
    }

    private static Study read(ResultSet row, StatementContext context) throws SQLException {
        return new Study(
                row.getString("id"),
                row.getString("problem_id"),
                row.getString("solve_id"),
                row.getString("name"),
                StudyDesign.read(row.getString("design")),
                row.getInt("total"),
                row.getInt("done"),
                Words.parse(Study.Status.class, row.getString("status")),
                row.getString("token"),
                Times.optional(row, "shared_at"),
                row.getString("link_maker"),
                Times.required(row, "created_at"),
                Times.optional(row, "finished_at"));
    }
}
