package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.TOO_LARGE;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.codec.ModelCodec;
import org.blockplex.workbench.codec.ScenariosCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Refusal;
import org.blockplex.workbench.json.Shape;
import org.jspecify.annotations.Nullable;

/** Takes a model into the library: reads it, finds its blocks, stores it in short steps, and only then shows it. */
public final class Intake {
    /** Reading takes several times a model's memory, so further uploads wait their turn. */
    private static final int READERS = 2;

    /** An upload that is still incomplete after this long has lost its process. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(6);

    private final Semaphore readers = new Semaphore(READERS, true);
    private final Database database;
    private final Problems problems;

    private final Bin bin;
    private final ReadLimits limits;
    private final Library.Thumbnailer thumbnailer;

    Intake(Database database, Problems problems, Bin bin, ReadLimits limits, Library.Thumbnailer thumbnailer) {
        this.database = database;
        this.problems = problems;

        this.bin = bin;
        this.limits = limits;
        this.thumbnailer = thumbnailer;
    }

    /**
     * Adds a problem, with the blocks in {@code dec} if there is one.
     *
     * @param name blank to name the problem after its file
     * @throws Refusal for a file that cannot be read, with the reader's exception, which knows the line, as its cause
     */
    public Problem add(Source model, @Nullable Source dec, String name, String notes) {
        return add(model, dec, Sample.ALL, name, notes);
    }

    /** The same, with a sample of a stochastic model's scenarios. */
    public Problem add(Source model, @Nullable Source dec, Sample sample, String name, String notes) {
        Map<String, String> labels = Problems.labels(name.isBlank() ? model.stem() : name, notes, model.fileName());
        readers.acquireUninterruptibly();
        try {
            return store(model, Reading.of(model, dec, sample.options(limits)), labels);
        } catch (OutOfMemoryError e) {
            throw TOO_LARGE.because(model.fileName() + " needs more memory than the server has free. Try again when"
                    + " fewer solves are running, or give Java a larger heap with -Xmx.");
        } finally {
            readers.release();
        }
    }

    private Problem store(Source file, Reading reading, Map<String, String> labels) {
        Model model = reading.model();
        List<NewDecomposition> candidates =
                new ArrayList<>(reading.given().stream().toList());
        candidates.addAll(NewDecomposition.detected(model));
        NewDecomposition chosen = candidates.get(0);
        byte[] thumbnail = thumbnailer.draw(model, chosen.blocks());
        String id = Ids.next();
        database.requireRoom(file.bytes() + 12L * model.nonzeroCount());
        database.note(handle -> handle.createUpdate("""
                            insert into problem (id, name, notes, sort_name, search_text, file_name, file_bytes, notices,
                                read_seconds, row_count, column_count, nonzero_count, decomposition_id, thumbnail, created_at,
                                relaxed, incomplete, deleted_at, purge_after)
                            values (:id, :name, :notes, :sortName, :searchText, :fileName, :fileBytes, :notices,
                                :seconds, :rows, :columns, :nonzeros, :decomposition, :thumbnail, :now, :relaxed,
                                true, :now, :abandoned)""")
                .bind("id", id)
                .bindMap(labels)
                .bind("fileName", file.fileName())
                .bind("fileBytes", file.bytes())
                .bind("notices", JsonCodec.writeSentences(reading.notices()))
                .bind("seconds", reading.seconds())
                .bindMethods(Shape.of(model, chosen.blocks()))
                .bind("decomposition", chosen.id())
                .bind("thumbnail", thumbnail)
                .bind("relaxed", IntStream.range(0, model.columnCount()).anyMatch(model::isInteger))
                .bind("now", Times.now())
                .bind("abandoned", Times.now().plus(ABANDONED_AFTER))
                .execute());
        try {
            Payloads.Steps payloads = new Payloads.Steps(database, id);
            storePayloads(payloads, file, reading);
            Problem problem = database.write(handle -> {
                payloads.flush(handle);
                candidates.forEach(candidate -> candidate.insert(handle, id));
                handle.execute(
                        "update problem set incomplete = false, deleted_at = null, purge_after = null where id = ?",
                        id);
                return Problems.load(handle, id);
            });
            problems.model(id, () -> model); // the problem's page is opened next
            return problem;
        } catch (RuntimeException | OutOfMemoryError e) {
            bin.discard(id, e);
            throw e;
        }
    }

    private static void storePayloads(Payloads.Steps payloads, Source file, Reading reading) {
        payloads.write(Payloads.Kind.ORIGINAL, out -> {
            try (InputStream in = file.opener().open()) {
                in.transferTo(out);
            }
        });
        payloads.write(Payloads.Kind.MODEL, out -> ModelCodec.write(reading.model(), out));
        reading.scenarios()
                .ifPresent(tree -> payloads.write(Payloads.Kind.SCENARIOS, out -> ScenariosCodec.write(tree, out)));
    }
}
