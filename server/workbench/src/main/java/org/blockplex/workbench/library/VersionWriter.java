package org.blockplex.workbench.library;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.codec.ModelCodec;
import org.blockplex.workbench.codec.ScenariosCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stores a model that has been read: in short steps while it is hidden, and then shows it with one commit. */
public final class VersionWriter {
    /** What is still incomplete after this long has lost its process. */
    public static final Duration ABANDONED_AFTER = Duration.ofHours(6);

    /** The columns that a problem's row repeats from its latest version's. */
    private static final String FIGURES =
            "file_name, file_bytes, notices, read_seconds, row_count, column_count, nonzero_count, relaxed";

    private static final String VALUES =
            ":fileName, :fileBytes, :notices, :seconds, :rows, :columns, :nonzeros, :relaxed";

    private final Database database;
    private final Versions versions;
    private final Bin bin;

    public VersionWriter(Database database, Versions versions, Bin bin) {
        this.database = database;
        this.versions = versions;
        this.bin = bin;
    }

    public Problem addProblem(NewVersion added, Map<String, String> labels) {
        String id = Ids.next();

        requireRoom(added);
        database.note(handle -> {
            handle.createUpdate(
                            "insert into problem (id, name, notes, sort_name, search_text, decomposition_id, thumbnail,"
                                    + " created_at, incomplete, deleted_at, purge_after, owner_id, visibility, "
                                    + FIGURES
                                    + ") values (:id, :name, :notes,"
                                    + " :sortName, :searchText, :decomposition, :thumbnail, :now, true, :now, :abandoned, :owner, :visibility, "
                                    + VALUES + ")")
                    .bind("id", id)
                    .bindMap(labels)
                    .bindMap(figures(added))
                    .bind("decomposition", added.candidates().get(0).id())
                    .bind("thumbnail", added.thumbnail())
                    .bind("now", Times.now())
                    .bind("owner", Author.id())
                    .bind(
                            "visibility",
                            Words.of(
                                    Author.id() == null
                                            ? Ownership.Visibility.TEAM_EDITS
                                            : Ownership.Visibility.PRIVATE))
                    .bind("abandoned", Times.now().plus(ABANDONED_AFTER))
                    .execute();
            beginVersion(handle, id, id, added);
        });
        try {
            return store(id, id, added, handle -> {
                added.candidates().forEach(candidate -> candidate.insert(handle, id, 1));
                handle.execute("update problem_version set ordinal = 1 where id = ?", id);
                handle.execute(
                        "update problem set incomplete = false, deleted_at = null, purge_after = null where id = ?",
                        id);
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            bin.discard(id, e);
            throw e;
        }
    }

    public Problem addVersion(String problemId, NewVersion added, @Nullable Integer base) {
        String id = Ids.next();

        requireRoom(added);
        database.note(handle -> {
            Problems.lock(handle, problemId);
            beginVersion(handle, id, problemId, added);
        });
        try {
            return store(id, problemId, added, handle -> {
                Problems.lock(handle, problemId);
                Problem before = Problems.load(handle, problemId);
                int number = before.version() + 1;
                handle.execute(
                        "update problem_version set decomposition_id = ? where problem_id = ? and ordinal = ?",
                        before.decompositionId(),
                        problemId,
                        before.version());
                added.candidates().forEach(candidate -> candidate.insert(handle, problemId, number));
                handle.execute(
                        "update problem_version set ordinal = ?, notices = ?, created_at = ? where id = ?",
                        number,
                        JsonCodec.writeSentences(withOvertaking(added.notices(), base, before.version())),
                        Times.now(),
                        id);
                handle.execute(
                        "update problem set (" + FIGURES + ") = (select " + FIGURES
                                + " from problem_version where id = ?),"
                                + " version = ?, decomposition_id = ?, thumbnail = ?, search_text = ?, last_solve_id = null where id = ?",
                        id,
                        number,
                        added.candidates().get(0).id(),
                        added.thumbnail(),
                        Problems.labels(
                                        before.name(),
                                        before.notes(),
                                        added.file().fileName())
                                .get("searchText"),
                        problemId);
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            try {
                versions.discard(id);
            } catch (RuntimeException second) {
                e.addSuppressed(second); // it stays hidden until it is due
            }
            throw e;
        }
    }

    private static List<String> withOvertaking(List<String> notices, @Nullable Integer base, int latest) {
        return base == null || base >= latest
                ? notices
                : Stream.concat(Stream.of(HistoryNotices.overtaken(base, latest)), notices.stream())
                        .toList();
    }

    private void requireRoom(NewVersion added) {
        database.requireRoom(added.fileBytes() + 12L * added.model().nonzeroCount());
    }

    private static void beginVersion(Handle handle, String id, String problemId, NewVersion added) {
        handle.createUpdate("insert into problem_version (id, problem_id, inputs, created_at, made_by, " + FIGURES
                        + ") values (:id, :problem, :inputs, :now, :author, " + VALUES + ")")
                .bind("id", id)
                .bind("problem", problemId)
                .bind("author", Author.id())
                .bind("inputs", added.inputs().write())
                .bind("now", Times.now())
                .bindMap(figures(added))
                .execute();
    }

    private static Map<String, Object> figures(NewVersion added) {
        Model model = added.model();
        return Map.of(
                "fileName", added.file().fileName(),
                "fileBytes", added.fileBytes(),
                "notices", JsonCodec.writeSentences(added.notices()),
                "seconds", added.readSeconds(),
                "rows", model.rowCount(),
                "columns", model.columnCount(),
                "nonzeros", model.nonzeroCount(),
                "relaxed", IntStream.range(0, model.columnCount()).anyMatch(model::isInteger));
    }

    private Problem store(String id, String problemId, NewVersion added, Consumer<Handle> show) {
        Payloads.Steps payloads = new Payloads.Steps(database, problemId, id);
        payloads.write(Payloads.Kind.ORIGINAL, added.file()::copyTo);
        for (int place = 0; place < added.data().size(); place++) {
            payloads.write(Versions.dataKind(place), added.data().get(place)::copyTo);
        }
        payloads.write(Payloads.Kind.MODEL, out -> ModelCodec.write(added.model(), out));
        added.scenarios()
                .ifPresent(tree -> payloads.write(Payloads.Kind.SCENARIOS, out -> ScenariosCodec.write(tree, out)));
        Problem problem = database.write(handle -> {
            payloads.flush(handle);
            show.accept(handle);
            return Problems.load(handle, problemId);
        });
        versions.model(problemId, problem.version(), added::model); // the problem's page is opened next
        return problem;
    }
}
