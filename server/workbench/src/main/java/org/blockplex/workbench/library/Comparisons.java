package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import java.util.List;
import java.util.Optional;
import org.blockplex.solver.revision.ModelDifference;
import org.blockplex.solver.revision.PlanDifference;
import org.blockplex.workbench.database.Database;

/** Compares the plans of any two solves of a problem, across versions and scenarios, and keeps the links that share a comparison. */
public final class Comparisons {
    private static final String SELECT = """
            select c.* from comparison_share c join solve s on s.id = c.after_id join problem p on p.id = s.problem_id
            where p.deleted_at is null""";

    /** A read-only link to a comparison. */
    public record Link(String token, String beforeId, String afterId, boolean revealsModel) {
        public String path() {
            return "/s/comparisons/" + token;
        }
    }

    private final Database database;
    private final Solves solves;
    private final MemoryCache cache;

    Comparisons(Database database, Solves solves, MemoryCache cache) {
        this.database = database;
        this.solves = solves;
        this.cache = cache;
    }

    public SolvePair pair(String beforeId, String afterId) {
        SolvePair pair = new SolvePair(solves.get(beforeId), solves.get(afterId));
        if (!pair.before().problemId().equals(pair.problemId())) {
            throw INVALID.because(
                    "These are solves of two problems. To compare them, save one model as a version of the other.");
        } else if (!pair.before().status().isFinished()
                || !pair.after().status().isFinished()) {
            throw CONFLICT.because("Only solves that have ended can be compared.");
        }
        return pair;
    }

    /** Cached. */
    public PlanDifference plans(SolvePair pair) {
        if (pair.before().status() != SolveStatus.OPTIMAL || pair.after().status() != SolveStatus.OPTIMAL) {
            return PlanDifference.NONE;
        }
        return cache.get(
                "plans/" + pair.before().id() + "/" + pair.after().id(),
                PlanDifference.class,
                moved -> 50L
                        * (moved.values().size()
                                + 2L * moved.prices().size()
                                + moved.blocks().size()),
                () -> PlanDifference.between(
                        plan(pair.before()), plan(pair.after()), solves.decomposition(pair.after())));
    }

    public ModelDifference models(SolvePair pair, long offset, int limit) {
        return new ModelDifference(solves.model(pair.before()), solves.model(pair.after()), offset, limit);
    }

    /** The pair's link, made if it has none, which from now on shows the changes of the model or hides them. */
    public Link share(SolvePair pair, boolean revealsModel) {
        database.change(handle -> {
            Problems.lock(handle, pair.problemId());
            Object[] values = {revealsModel, pair.before().id(), pair.after().id()};
            if (handle.execute(
                            "update comparison_share set reveals_model = ? where before_id = ? and after_id = ?",
                            values)
                    == 0) {
                handle.execute(
                        "insert into comparison_share (reveals_model, before_id, after_id, token, created_at) values (?, ?, ?, ?, ?)",
                        revealsModel,
                        pair.before().id(),
                        pair.after().id(),
                        Ids.secret(),
                        Times.now());
            }
        });
        return linkOf(pair).orElseThrow(Shares::deadLink);
    }

    public void revoke(SolvePair pair) {
        database.change(handle -> handle.execute(
                "delete from comparison_share where before_id = ? and after_id = ?",
                pair.before().id(),
                pair.after().id()));
    }

    public Optional<Link> linkOf(SolvePair pair) {
        return links(
                        " and c.before_id = ? and c.after_id = ?",
                        pair.before().id(),
                        pair.after().id())
                .stream()
                .findFirst();
    }

    public Link open(String token) {
        return links(" and c.token = ?", token).stream().findFirst().orElseThrow(Shares::deadLink);
    }

    /** Every link that works, newest first. */
    public List<Link> list() {
        return links(" order by c.created_at desc");
    }

    private List<Link> links(String condition, Object... arguments) {
        return database.read(handle -> handle.select(SELECT + condition, arguments)
                .map((row, context) -> new Link(
                        row.getString("token"),
                        row.getString("before_id"),
                        row.getString("after_id"),
                        row.getBoolean("reveals_model")))
                .list());
    }

    private PlanDifference.Plan plan(Solve solve) {
        return new PlanDifference.Plan(solves.model(solve), solves.result(solve).orElseThrow());
    }
}
