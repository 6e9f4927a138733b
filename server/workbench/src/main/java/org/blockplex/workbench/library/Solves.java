package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.Method;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.codec.PlanCodec;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.codec.ResultCodec;
import org.blockplex.workbench.codec.VertexCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Reads solves with their progress and results, and cancels them. The job queue submits them. */
public final class Solves {
    /** The solves that are not deleted, nor their problems; a caller appends its own conditions. */
    static final String SELECT = "select " + Solves.COLUMNS + " from " + Solves.TABLES + " where " + Solves.IS_KEPT;

    static final String IS_KEPT = "p.deleted_at is null and s.deleted_at is null";

    /** What {@link #read} needs. */
    static final String COLUMNS = """
            s.*, v.relaxed, (select name from person where id = s.made_by) as maker,
            exists (select 1 from share l where l.solve_id = s.id) as shared,
            (exists (select 1 from comparison_share l where l.before_id = s.id)
                or exists (select 1 from comparison_share l where l.after_id = s.id)) as compared""";

    static final String TABLES = """
            solve s join problem p on p.id = s.problem_id
            join problem_version v on v.problem_id = s.problem_id and v.ordinal = s.version""";

    private final Database database;
    private final Payloads payloads;
    private final MemoryCache cache;
    private final Versions versions;
    private final Cancellations cancellations;
    private final Decompositions decompositions;

    public Solves(
            Database database,
            Payloads payloads,
            MemoryCache cache,
            Versions versions,
            Decompositions decompositions,
            Cancellations cancellations) {
        this.cancellations = cancellations;
        this.database = database;
        this.payloads = payloads;
        this.cache = cache;
        this.versions = versions;
        this.decompositions = decompositions;
    }

    public Solve get(String id) {
        return find(id).orElseThrow(Solves::notFound);
    }

    /** A solve whose id came beside its problem's. Access is decided by the problem, so another's solve is not found. */
    public Solve of(String problemId, String id) {
        return find(id).filter(solve -> solve.problemId().equals(problemId)).orElseThrow(Solves::notFound);
    }

    public Optional<Solve> find(String id) {
        return database.read(handle ->
                handle.select(SELECT + " and s.id = ?", id).map(Solves::read).findOne());
    }

    /** A problem's history, newest first. */
    public List<Solve> of(String problemId) {
        return database.read(
                handle -> handle.select(SELECT + " and s.problem_id = ? order by s.created_at desc, s.id", problemId)
                        .map(Solves::read)
                        .list());
    }

    /** The latest integer plan, or the latest linear optimum, of the problem as given, in whichever version. */
    public Optional<Solve> lastAnswer(String problemId, boolean ofSearch) {
        return database.read(handle -> handle.select(
                        SELECT + " and s.problem_id = ? and s.objective is not null and s.change_count = 0"
                                + " and (s.integers and v.relaxed) = ? order by s.version desc, s.created_at desc limit 1",
                        problemId,
                        ofSearch)
                .map(Solves::read)
                .findOne());
    }

    /** The model that the solve's result speaks of. Cached. */
    public Model model(Solve solve) {
        Model model = generatedModel(solve);
        return solve.changeCount() == solve.inputCount()
                ? model
                : cache.get(
                        "variant/" + solve.id(),
                        Model.class,
                        Problems::bytes,
                        () -> Change.apply(model, changes(solve)));
    }

    /** The model as its files and its changed inputs give it. Cached. */
    public Model generatedModel(Solve solve) {
        return generated(solve)
                .map(Generated::model)
                .orElseGet(() -> versions.model(solve.problemId(), solve.version()));
    }

    /** Present if inputs are changed. Cached. */
    public Optional<Generated> generated(Solve solve) {
        return solve.inputCount() == 0
                ? Optional.empty()
                : Optional.of(cache.get(
                        "generated/" + solve.id(),
                        Generated.class,
                        Generated::bytes,
                        () -> Generated.read(payloads, solve.id())));
    }

    /** Those that are not as in the version's files, its parent's among them. */
    public List<InputChange> inputs(Solve solve) {
        return generated(solve).map(Generated::inputs).orElse(List.of());
    }

    /** All that sets the solve's model apart from the {@link #generatedModel}: its parent's changes, then its own. */
    public List<Change> changes(Solve solve) {
        return solve.changeCount() == solve.inputCount()
                ? List.of()
                : payloads.read(solve.id(), Payloads.Kind.CHANGES, Change::read);
    }

    /** The basis that the solve was told to start from. */
    public Optional<Vertex> start(Solve solve) {
        return payloads.find(solve.id(), Payloads.Kind.START, VertexCodec::read);
    }

    /** The values that its search was told to start from; may be empty. */
    public Map<String, Double> startingPlan(Solve solve) {
        return payloads.find(solve.id(), Payloads.Kind.PLAN, PlanCodec::read).orElse(Map.of());
    }

    /**
     * Those of the reader and of the blocks, and that of a relaxation. The solver's own are in the result.
     *
     * @param remedy see {@link RelaxationNotice#of}
     */
    public List<String> notices(Solve solve, String remedy) {
        List<String> notices = new ArrayList<>(
                solve.hasReaderNotice()
                        ? versions.storedNotices(solve)
                        : versions.of(solve).notices());
        notices.addAll(
                decompositions.get(solve.problemId(), solve.decompositionId()).notices());
        if (solve.relaxed() && !solve.hasReaderNotice()) {
            result(solve)
                    .ifPresent(result ->
                            RelaxationNotice.of(model(solve), result, remedy).forEach(notices::add));
        }
        return notices;
    }

    /** The blocks that the solve used, whatever has been chosen since. Cached. */
    public Decomposition decomposition(Solve solve) {
        Decomposition blocks = generated(solve)
                .map(Generated::blocks)
                .orElseGet(() -> decompositions.load(solve.problemId(), solve.decompositionId()));
        // A changed coefficient may move a column to another block, or make it a linking one.
        return solve.changeCount() == solve.inputCount()
                ? blocks
                : cache.get(
                        "variant blocks/" + solve.id(),
                        Decomposition.class,
                        any -> Decompositions.bytes(model(solve)),
                        () -> Decomposition.withLinkingColumns(model(solve), blocks.rowBlocks())
                                .named(blocks.blockNames()));
    }

    public SavedDecomposition.Origin blocksOrigin(Solve solve) {
        return decompositions.get(solve.problemId(), solve.decompositionId()).origin();
    }

    /** Absent until the solve ends, and for one that ended without the solver's answer, as when cancelled in the queue. Cached. */
    public Optional<Result> result(Solve solve) {
        if (!solve.status().isFinished() || !payloads.exists(solve.id(), Payloads.Kind.RESULT)) {
            return Optional.empty();
        }
        Model model = model(solve);
        Decomposition blocks = decomposition(solve);
        return Optional.of(cache.get(
                "result/" + solve.id(),
                Result.class,
                result -> 24L * (model.rowCount() + model.columnCount()) + 64L * blocks.blockCount() + 300_000,
                () -> payloads.read(solve.id(), Payloads.Kind.RESULT, in -> ResultCodec.read(in, blocks))));
    }

    /** A running solve's course so far, oldest first: a few hundred samples at most, renewed a few times a second. */
    public ProgressHistory progress(String id) {
        return database.read(handle -> handle.select("select samples from solve_progress where solve_id = ?", id)
                        .mapTo(String.class)
                        .findOne())
                .map(JsonCodec::readProgress)
                .orElse(ProgressHistory.NONE);
    }

    /** 1 for the solve that starts next; 0 for one that is not waiting. */
    public int queuePosition(Solve solve) {
        if (solve.status() != SolveStatus.QUEUED) {
            return 0;
        }
        return 1
                + database.read(handle ->
                        handle.select("""
                select count(*) from solve s join scheduled_tasks t on t.task_instance = s.id where s.status = 'queued'
                and t.execution_time < (select min(execution_time) from scheduled_tasks where task_instance = ?)""", solve.id()).mapTo(int.class).one());
    }

    public int count(SolveStatus status) {
        return database.read(handle -> handle.select("select count(*) from solve where status = ?", status.word())
                .mapTo(int.class)
                .one());
    }

    /** As {@link #stop}, but of a finished solve it stops the analyses in this process. */
    public Solve cancel(String id) {
        if (get(id).status().isFinished()) {
            cancellations.cancel(id);
        }
        stop(id);
        return get(id);
    }

    /** Ends a queued solve now, and a running one within about a second, in whichever process. A finished one is left alone. */
    public void stop(String id) {
        database.change(handle -> cancelWhere(handle, "id", id));
    }

    /** A blank name takes the name away. */
    public Solve rename(String id, String name) {
        Solve solve = get(id);
        database.change(handle -> handle.createUpdate("update solve set scenario = :name where id = :id")
                .bind("name", name.isBlank() ? null : Problems.name(name))
                .bind("id", solve.id())
                .execute());
        return get(id);
    }

    /** A problem has one base at most. */
    public Solve pin(String id, boolean isBase) {
        Solve solve = get(id);
        if (isBase && !solve.hasAnswer()) {
            throw CONFLICT.because("This solve is " + solve.status().word() + ", so nothing can be compared with it.");
        }
        database.change(handle -> {
            Problems.lock(handle, solve.problemId());
            if (isBase) {
                handle.execute("update solve set pinned = false where problem_id = ? and pinned", solve.problemId());
            }
            handle.execute("update solve set pinned = ? where id = ?", isBase, id);
        });
        return get(id);
    }

    static void requireKept(Handle handle, String id) {
        if (handle.select(SELECT + " and s.id = ?", id)
                .map(Solves::read)
                .findOne()
                .isEmpty()) {
            throw notFound();
        }
    }

    public static Refusal notFound() {
        return NOT_FOUND.because("There is no such solve. It or its problem may have been deleted.");
    }

    static void cancelWhere(Handle handle, String column, String id) {
        handle.execute(
                "update solve set cancel_requested = true where status in ('queued', 'running') and " + column + " = ?",
                id);
        handle.execute(
                "update solve set status = 'cancelled', finished_at = ? where status = 'queued' and " + column + " = ?",
                Times.now(),
                id);
    }

    static Solve read(ResultSet row, StatementContext context) throws SQLException {
        return new Solve(
                row.getString("id"),
                row.getString("problem_id"),
                row.getInt("version"),
                row.getString("decomposition_id"),
                row.getString("parent_id"),
                row.getInt("change_count"),
                row.getInt("input_count"),
                row.getString("scenario"),
                row.getBoolean("pinned"),
                new SolveRequest(
                        Words.parse(Method.class, row.getString("method")),
                        row.getObject("time_limit", Double.class),
                        row.getObject("iteration_limit", Long.class),
                        row.getBoolean("integers")
                                ? new SearchLimits(
                                        row.getObject("gap_limit", Double.class),
                                        row.getObject("absolute_gap_limit", Double.class),
                                        row.getObject("node_limit", Long.class))
                                : null),
                Words.parse(SolveStatus.class, row.getString("status")),
                row.getBoolean("cancel_requested"),
                row.getString("error"),
                row.getObject("objective", Double.class),
                row.getBoolean("relaxed"),
                row.getObject("fractional", Integer.class),
                row.getObject("gap", Double.class),
                row.getBoolean("has_reader_notice"),
                row.getObject("pivots", Long.class),
                row.getObject("seconds", Double.class),
                Times.required(row, "created_at"),
                Times.optional(row, "started_at"),
                Times.optional(row, "finished_at"),
                row.getBoolean("shared"),
                row.getBoolean("compared"),
                row.getString("maker"));
    }
}
