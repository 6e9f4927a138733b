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
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** A problem's candidate decompositions and the choice among them. None is ever changed or removed on its own. */
public final class Decompositions {
    private final Database database;
    private final Payloads payloads;
    private final MemoryCache cache;
    private final Problems problems;
    private final ReadLimits limits;
    private final Library.Thumbnailer thumbnailer;

    Decompositions(
            Database database,
            Payloads payloads,
            MemoryCache cache,
            Problems problems,
            ReadLimits limits,
            Library.Thumbnailer thumbnailer) {
        this.database = database;
        this.payloads = payloads;
        this.cache = cache;
        this.problems = problems;
        this.limits = limits;
        this.thumbnailer = thumbnailer;
    }

    /** In the order of their arrival: a file that came with the model, the detected ones by rank, then later ones. */
    public List<SavedDecomposition> of(String problemId) {
        return database.read(
                handle -> handle.select("select * from decomposition where problem_id = ? order by ordinal", problemId)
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
        Model model = problems.model(problemId);
        return cache.get(
                "decomposition/" + problemId + "/" + id,
                Decomposition.class,
                blocks -> 12L * model.rowCount() + 4L * model.columnCount(),
                () -> payloads.read(
                        get(problemId, id).id(),
                        Payloads.Kind.DECOMPOSITION,
                        in -> DecompositionCodec.read(in, model)));
    }

    /** The reader's notices, followed by those of one of the problem's decompositions. */
    public List<String> notices(Problem problem, String id) {
        return Stream.concat(problem.notices().stream(), get(problem.id(), id).notices().stream())
                .toList();
    }

    /** Makes later solves use this candidate. */
    public Problem choose(String problemId, String id) {
        return choose(problemId, id, load(problemId, id), handle -> {});
    }

    /** Adds the decomposition in a {@code .dec} file, and chooses it. */
    public Problem chooseFile(String problemId, Source dec) {
        return add(problemId, Reading.decomposition(dec, problems.model(problemId), limits));
    }

    /** Adds the decomposition whose linking rows have these names, as in {@code cap_*, water?}, and chooses it. */
    public Problem choosePattern(String problemId, String patterns) {
        Decomposition blocks;
        try {
            blocks = Decomposition.withLinkingRowsNamed(problems.model(problemId), patterns);
        } catch (IllegalArgumentException e) {
            throw UNREADABLE.because(String.valueOf(e.getMessage()), e);
        }
        String reason = "The rows named " + patterns.strip() + " link the blocks.";
        return add(problemId, new NewDecomposition(SavedDecomposition.Origin.PATTERN, reason, List.of(), blocks));
    }

    private Problem add(String problemId, NewDecomposition added) {
        for (SavedDecomposition known : of(problemId)) {
            if (known.reason().equals(added.reason())
                    && known.notices().equals(added.notices())
                    && Arrays.equals(
                            load(problemId, known.id()).rowBlocks(),
                            added.blocks().rowBlocks())) {
                return choose(problemId, known.id());
            }
        }
        return choose(problemId, added.id(), added.blocks(), handle -> added.insert(handle, problemId));
    }

    private Problem choose(String problemId, String id, Decomposition blocks, Consumer<Handle> insert) {
        byte[] thumbnail = thumbnailer.draw(problems.model(problemId), blocks);
        return database.write(handle -> {
            Problems.lock(handle, problemId);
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
