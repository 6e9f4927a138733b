package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.NOT_FOUND;
import static org.blockplex.workbench.database.Refusal.Kind.UNREADABLE;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.codec.DecompositionCodec;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Refusal;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** A problem's candidate decompositions and the choice among them. None is ever changed or removed on its own. */
public final class Decompositions {
    private final Database database;
    private final Payloads payloads;
    private final MemoryCache cache;
    private final Problems problems;
    private final Versions versions;
    private final ReadLimits limits;
    private final Library.Thumbnailer thumbnailer;

    Decompositions(
            Database database,
            Payloads payloads,
            MemoryCache cache,
            Problems problems,
            Versions versions,
            ReadLimits limits,
            Library.Thumbnailer thumbnailer) {
        this.database = database;
        this.payloads = payloads;
        this.cache = cache;
        this.problems = problems;
        this.versions = versions;
        this.limits = limits;
        this.thumbnailer = thumbnailer;
    }

    /** Of one version, in the order of their arrival: as {@link Candidates} ranks them, then later ones. */
    public List<SavedDecomposition> of(String problemId, int version) {
        return database.read(handle -> handle.select(
                        "select * from decomposition where problem_id = ? and version = ? order by ordinal",
                        problemId,
                        version)
                .map(Decompositions::read)
                .list());
    }

    public SavedDecomposition get(String problemId, String id) {
        return database.read(
                handle -> handle.select("select * from decomposition where id = ? and problem_id = ?", id, problemId)
                        .map(Decompositions::read)
                        .findOne()
                        .orElseThrow(() -> NOT_FOUND.because("This problem has no such decomposition.")));
    }

    /** The block of every row and column. Cached. */
    public Decomposition load(String problemId, String id) {
        Model model = versions.model(problemId, get(problemId, id).version());
        return cache.get(
                "decomposition/" + id,
                Decomposition.class,
                blocks -> bytes(model),
                () -> payloads.read(id, Payloads.Kind.DECOMPOSITION, in -> DecompositionCodec.read(in, model)));
    }

    /** The id of the one that is chosen, or for an earlier version of the one that it came with. */
    public String idFor(Problem problem, int version) {
        return version == problem.version()
                ? problem.decompositionId()
                : of(problem.id(), version).get(0).id();
    }

    /** The reader's notices, followed by those of one of the version's decompositions. */
    public List<String> notices(Version version, String id) {
        return Stream.concat(version.notices().stream(), get(version.problemId(), id).notices().stream())
                .toList();
    }

    /** Makes later solves use this candidate. */
    public Problem choose(String problemId, String id) {
        return choose(problemId, get(problemId, id).version(), id, load(problemId, id), handle -> {});
    }

    /** Adds the decomposition in a {@code .dec} file, and chooses it. */
    public Problem chooseFile(String problemId, Source dec) {
        Problem problem = problems.get(problemId);
        return add(problem, Reading.decomposition(dec, problems.model(problem), limits));
    }

    /** Adds the decomposition whose linking rows have these names, as in {@code cap_*, water?}, and chooses it. */
    public Problem choosePattern(String problemId, String patterns) {
        Problem problem = problems.get(problemId);
        Decomposition blocks;
        try {
            blocks = Decomposition.withLinkingRowsNamed(problems.model(problem), patterns);
        } catch (IllegalArgumentException e) {
            throw UNREADABLE.because(String.valueOf(e.getMessage()), e);
        }
        String reason = "The rows named " + patterns.strip() + " link the blocks.";
        return add(problem, new NewDecomposition(SavedDecomposition.Origin.PATTERN, reason, List.of(), blocks));
    }

    static long bytes(Model model) {
        return 12L * model.rowCount() + 4L * model.columnCount();
    }

    private Problem add(Problem problem, NewDecomposition added) {
        String id = problem.id();
        for (SavedDecomposition known : of(id, problem.version())) {
            if (known.reason().equals(added.reason())
                    && known.notices().equals(added.notices())
                    && Arrays.equals(
                            load(id, known.id()).rowBlocks(), added.blocks().rowBlocks())) {
                return choose(id, known.id());
            }
        }
        return choose(
                id,
                problem.version(),
                added.id(),
                added.blocks(),
                handle -> added.insert(handle, id, problem.version()));
    }

    private Problem choose(String problemId, int version, String id, Decomposition blocks, Consumer<Handle> insert) {
        byte[] thumbnail = thumbnailer.draw(versions.model(problemId, version), blocks);
        return database.write(handle -> {
            Problems.lock(handle, problemId);
            if (Problems.load(handle, problemId).version() != version) {
                throw Refusal.Kind.CONFLICT.because("These blocks are those of version " + version
                        + ", and a later one has been saved. Choose among its blocks.");
            }
            insert.accept(handle);
            handle.execute(
                    "update problem set decomposition_id = ?, thumbnail = ? where id = ?", id, thumbnail, problemId);
            return Problems.load(handle, problemId);
        });
    }

    private static SavedDecomposition read(ResultSet row, StatementContext context) throws SQLException {
        return new SavedDecomposition(
                row.getString("id"),
                row.getString("problem_id"),
                row.getInt("version"),
                Words.parse(SavedDecomposition.Origin.class, row.getString("origin")),
                row.getString("reason"),
                JsonCodec.readSentences(row.getString("notices")),
                row.getInt("linking_rows"),
                row.getInt("linking_columns"),
                row.getInt("blocks"),
                row.getInt("largest_block"),
                row.getLong("inverse_entries"),
                row.getLong("cost"));
    }
}
