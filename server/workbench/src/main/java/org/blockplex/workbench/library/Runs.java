package org.blockplex.workbench.library;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blockplex.solver.Integrality;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.codec.PlanCodec;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.codec.ResultCodec;
import org.blockplex.workbench.codec.VertexCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The writes that move a solve from queued to finished. A solve may be begun more than once, after a crash or by a
 * worker that was wrongly taken for dead; only the run begun last can write, so it ends with exactly one result.
 */
public final class Runs {
    private static final String OWNED = " where id = ? and run_id = ? and status = 'running'";

    /** One attempt at a solve. */
    public record Run(String solveId, String problemId, String id) {}

    private final Database database;

    public Runs(Database database) {
        this.database = database;
    }

    /** Adds a queued solve, in the transaction that schedules it, and gives its id. */
    public String enqueue(Handle handle, String problemId, SolveRequest request, Origin origin) {
        Problems.lock(handle, problemId);
        String id = Ids.next();
        Problem problem = Problems.load(handle, problemId);
        SearchLimits search = Objects.requireNonNullElse(request.search(), SearchLimits.USUAL);
        Origin.Subject subject = Objects.requireNonNullElse(origin.subject(), Origin.Subject.of(problem));
        handle.createUpdate("""
                        insert into solve (id, problem_id, decomposition_id, parent_id, change_count, method, time_limit,
                                           iteration_limit, status, cancel_requested, attempts, created_at, version, scenario,
                                           integers, gap_limit, absolute_gap_limit, node_limit, input_count, made_by)
                        values (:id, :problem, :blocks, :parent, :changes, :method, :timeLimit,
                                :iterationLimit, 'queued', false, 0, :now, :version, :scenario, :integers, :gap, :absoluteGap, :nodeLimit,
                                :inputs, :author)""")
                .bind("id", id)
                .bind("problem", problemId)
                .bind("blocks", subject.decompositionId())
                .bind("version", subject.version())
                .bind("scenario", origin.scenario())
                .bind("parent", origin.parentId())
                .bind("changes", origin.changes().size() + origin.inputCount())
                .bind("author", Author.id())
                .bind("inputs", origin.inputCount())
                .bind("method", Words.of(request.method()))
                .bind("timeLimit", request.timeLimit())
                .bind("iterationLimit", request.iterationLimit())
                .bind("integers", request.search() != null)
                .bind("gap", search.gap())
                .bind("absoluteGap", search.absoluteGap())
                .bind("nodeLimit", search.nodeLimit())
                .bind("now", Times.now())
                .execute();
        Generated generated = origin.generated();
        if (generated != null) {
            generated.write(handle, problemId, id);
        }
        if (!origin.changes().isEmpty()) {
            Payloads.write(handle, problemId, id, Payloads.Kind.CHANGES, out -> Change.write(origin.changes(), out));
        } else if (generated == null && subject.version() == problem.version()) {
            // A list shows a problem's last result, and a variant's or an earlier version's is that of another model.
            handle.execute("update problem set last_solve_id = ? where id = ?", id, problemId);
        }
        Vertex start = origin.start();
        if (start != null) {
            Payloads.write(handle, problemId, id, Payloads.Kind.START, out -> VertexCodec.write(start, out));
        }
        if (request.search() != null && !origin.plan().isEmpty()) {
            Payloads.write(handle, problemId, id, Payloads.Kind.PLAN, out -> PlanCodec.write(origin.plan(), out));
        }
        return id;
    }

    /** The solve that was queued under this key. The problem stays locked, so that none is queued under it meanwhile. */
    public Optional<String> keyed(Handle handle, String problemId, String key) {
        Problems.lock(handle, problemId);
        return handle.select("select id from solve where problem_id = ? and request_key = ?", problemId, key)
                .mapTo(String.class)
                .findFirst();
    }

    public void setKey(Handle handle, String solveId, String key) {
        handle.execute("update solve set request_key = ? where id = ?", key, solveId);
    }

    /** The solve if it has not ended, even if its problem is deleted: it may be brought back. */
    public Optional<Solve> unfinished(String solveId) {
        return database.read(handle -> handle.select(
                        "select " + Solves.COLUMNS + " from " + Solves.TABLES
                                + " where s.id = ? and s.status in ('queued', 'running')",
                        solveId)
                .map(Solves::read)
                .findOne());
    }

    /** How many runs of the solve have begun and never ended. */
    public int attempts(String solveId) {
        return database.read(handle -> handle.select("select attempts from solve where id = ?", solveId)
                .mapTo(int.class)
                .findOne()
                .orElse(0));
    }

    /** Takes the solve over from any earlier run; absent if it has ended. */
    public Optional<Run> begin(Solve solve) {
        Run run = new Run(solve.id(), solve.problemId(), Ids.next());
        return database.write(handle -> {
            int taken = handle.execute("""
                    update solve set status = 'running', run_id = ?, attempts = attempts + 1, started_at = ?
                    where id = ? and status in ('queued', 'running')""", run.id(), Times.now(), solve.id());
            forgetProgress(handle, solve.id());
            return taken == 1 ? Optional.of(run) : Optional.empty();
        });
    }

    /** False once the solve is cancelled, or another run has it. */
    public boolean isWanted(Run run) {
        return database.read(
                handle -> handle.select("select not cancel_requested from solve" + OWNED, run.solveId(), run.id())
                        .mapTo(boolean.class)
                        .findOne()
                        .orElse(false));
    }

    /** Replaces what {@link Solves#progress} gives. */
    public void report(Run run, ProgressHistory history) {
        String text = JsonCodec.writeProgress(history);
        database.note(handle -> {
            if (holdClaim(handle, run)) {
                forgetProgress(handle, run.solveId());
                handle.execute("insert into solve_progress (solve_id, samples) values (?, ?)", run.solveId(), text);
            }
        });
    }

    /** Stores the result, and tells whether the run still had the solve. */
    public boolean finish(Run run, Model model, Result result) {
        Integer fractional = Integrality.of(model, result)
                .filter(marks -> result.status() == Status.OPTIMAL)
                .map(Integrality::fractional)
                .orElse(null);
        result.storage(); // factors the basis once more, which should not happen inside a transaction
        database.requireRoom(2L * Double.BYTES * (result.values().length + result.activities().length));
        ResultParts parts = partsOf(run);
        parts.write(out -> ResultCodec.write(result, out));
        return database.write(handle -> {
            lockProblem(handle, run);
            boolean owned = end(
                    handle, run, SolveStatus.of(result.status()), result.error().orElse(null));
            if (owned) {

                handle.createUpdate("update solve set objective = :objective, pivots = :pivots, seconds = :seconds,"
                                + " fractional = :fractional, gap = :gap where id = :id")
                        .bind("fractional", fractional)
                        .bind("objective", finiteOrNull(result.objective()))
                        .bind(
                                "gap",
                                result.integer()
                                        .map(search -> finiteOrNull(search.gap()))
                                        .orElse(null))
                        .bind("pivots", result.statistics().pivots())
                        .bind("seconds", result.seconds())
                        .bind("id", run.solveId())
                        .execute();
                parts.complete(handle);
            }
            return owned;
        });
    }

    /** Ends the solve without a result, and tells whether the run still had it. */
    public boolean abandon(Run run, SolveStatus status, @Nullable String error) {
        boolean owned = database.write(handle -> end(handle, run, status, error));
        if (owned) {
            ResultParts.removeOrphans(database, run.solveId());
        }
        return owned;
    }

    /** Removes the parts of results that a kill, or a cancel in the queue, has left with solves that ended without one. */
    public void removeOrphanedParts() {
        ResultParts.removeOrphans(database);
    }

    /** Puts the solve back in the queue, as if this run had never begun but for the plan, if any, that it found. */
    public void handBack(Run run, Map<String, Double> plan) {
        database.change(handle -> {
            lockProblem(handle, run);
            String requeue =
                    "update solve set status = 'queued', run_id = null, attempts = attempts - 1, started_at = null";
            if (handle.execute(requeue + OWNED, run.solveId(), run.id()) == 1) {
                forgetProgress(handle, run.solveId());
                if (!plan.isEmpty()) {
                    Payloads.remove(handle, run.solveId(), Payloads.Kind.PLAN);
                    Payloads.write(
                            handle,
                            run.problemId(),
                            run.solveId(),
                            Payloads.Kind.PLAN,
                            out -> PlanCodec.write(plan, out));
                }
            }
        });
    }

    ResultParts partsOf(Run run) {
        return new ResultParts(database, run, handle -> {
            lockProblem(handle, run);
            return holdClaim(handle, run);
        });
    }

    /** Adding a chunk locks its problem. A deletion locks the problem before its solves, and so must this. */
    private static void lockProblem(Handle handle, Run run) {
        handle.execute("select id from problem where id = ? for update", run.problemId());
    }

    /** Whether the run has the solve. If so, no other can take it until the transaction ends. */
    private static boolean holdClaim(Handle handle, Run run) {
        return handle.select("select id from solve" + OWNED + " for update", run.solveId(), run.id())
                .mapTo(String.class)
                .findOne()
                .isPresent();
    }

    private static boolean end(Handle handle, Run run, SolveStatus status, @Nullable String error) {
        int ended = handle.createUpdate("update solve set status = ?, error = ?, finished_at = ?" + OWNED)
                .bind(0, status.word())
                .bind(1, error)
                .bind(2, Times.now())
                .bind(3, run.solveId())
                .bind(4, run.id())
                .execute();
        if (ended == 1) {
            forgetProgress(handle, run.solveId());
        }
        return ended == 1;
    }

    private static @Nullable Double finiteOrNull(OptionalDouble figure) {
        return figure.stream().filter(Double::isFinite).boxed().findFirst().orElse(null);
    }

    private static void forgetProgress(Handle handle, String solveId) {
        handle.execute("delete from solve_progress where solve_id = ?", solveId);
    }
}
