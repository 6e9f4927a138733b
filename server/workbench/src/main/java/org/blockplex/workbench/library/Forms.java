package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import java.time.Instant;
import java.util.List;
import org.blockplex.workbench.database.Database;
import org.jspecify.annotations.Nullable;

/** The forms that are handed over by link. A revoked one is gone for good. */
public final class Forms {
    private static final String SELECT =
            "select f.*, (select name from person where id = f.made_by) as maker from form f join solve s on s.id = f.solve_id"
                    + " join problem p on p.id = s.problem_id where " + Solves.IS_KEPT;

    /** Whoever knows the token can use it. */
    public record Form(
            String token,
            String solveId,
            FormDesign design,
            Instant createdAt,
            @Nullable String madeBy) {
        /** The link without its host. */
        public String path() {
            return "/f/" + token;
        }
    }

    private final Database database;

    public Forms(Database database) {
        this.database = database;
    }

    public Form add(Solve base, FormDesign design) {
        String token = Ids.secret();
        database.change(handle -> {
            Problems.lock(handle, base.problemId());
            Solves.requireKept(handle, base.id());
            if (handle.select("select count(*) from form where solve_id = ?", base.id())
                            .mapTo(int.class)
                            .one()
                    >= LinkSet.MOST_LINKS) {
                throw CONFLICT.because(
                        "This solve has " + LinkSet.MOST_LINKS + " forms already. Revoke one to make another.");
            }
            handle.execute(
                    "insert into form (token, solve_id, design, created_at, made_by) values (?, ?, ?, ?, ?)",
                    token,
                    base.id(),
                    design.write(),
                    Times.now(),
                    Author.id());
        });
        return open(token);
    }

    public Form open(String token) {
        return where(" and f.token = ?", token).stream().findFirst().orElseThrow(Shares::deadLink);
    }

    /** Oldest first. */
    public List<Form> of(Solve base) {
        return where(" and s.id = ? order by f.created_at", base.id());
    }

    /** Every form that works, newest first. */
    public List<Form> list(Scope scope) {
        return where(scope.clause() + " order by f.created_at desc", scope.before());
    }

    /** Ends the solve's form with this token, or all of them for null. */
    public void revoke(Solve base, @Nullable String token) {
        database.change(handle -> new LinkSet("form", List.of("solve_id"), List.of(base.id())).revoke(handle, token));
    }

    private List<Form> where(String condition, Object... arguments) {
        return database.read(handle -> handle.select(SELECT + condition, arguments)
                .map((row, context) -> new Form(
                        row.getString("token"),
                        row.getString("solve_id"),
                        FormDesign.read(row.getString("design")),
                        Times.required(row, "created_at"),
                        row.getString("maker")))
                .list());
    }
}
