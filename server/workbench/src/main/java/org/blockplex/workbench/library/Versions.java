package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.codec.ModelCodec;
import org.blockplex.workbench.codec.ScenariosCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.statement.StatementContext;

/** The versions of problems, with their files and models. {@link VersionWriter} adds them. */
public final class Versions {
    private static final String SELECT =
            "select v.*, (select name from person where id = v.made_by) as maker from problem_version v where problem_id = ? and ordinal";

    private final Database database;
    private final Payloads payloads;
    private final MemoryCache cache;

    public Versions(Database database, Payloads payloads, MemoryCache cache) {
        this.database = database;
        this.payloads = payloads;
        this.cache = cache;
    }

    /** Newest first. */
    public List<Version> of(String problemId) {
        return database.read(handle -> handle.select(SELECT + " is not null order by ordinal desc", problemId)
                .map(Versions::read)
                .list());
    }

    public Version get(String problemId, int number) {
        return database.read(handle -> handle.select(SELECT + " = ?", problemId, number)
                .map(Versions::read)
                .findOne()
                .orElseThrow(() -> notFound(number)));
    }

    public Version latest(Problem problem) {
        return get(problem.id(), problem.version());
    }

    public Version of(Solve solve) {
        return get(solve.problemId(), solve.version());
    }

    /** The model as it was read when the version was saved. Cached. */
    public Model model(String problemId, int number) {
        return model(
                problemId,
                number,
                () -> payloads.read(get(problemId, number).id(), Payloads.Kind.MODEL, ModelCodec::read));
    }

    public Model model(Version version) {
        return model(version.problemId(), version.number());
    }

    /** Present for a stochastic model. */
    public Optional<Scenarios> scenarios(Version version) {
        return payloads.find(version.id(), Payloads.Kind.SCENARIOS, ScenariosCodec::read);
    }

    /** The model's file, byte for byte. */
    public Source original(Version version) {
        return new Source(
                version.fileName(), version.fileBytes(), () -> payloads.open(version.id(), Payloads.Kind.ORIGINAL));
    }

    /** Their sizes are counted in the {@link #original}'s. */
    public List<Source> data(Version version) {
        List<String> names = version.inputs().dataNames();
        return IntStream.range(0, names.size())
                .mapToObj(place -> new Source(names.get(place), 0, () -> payloads.open(version.id(), dataKind(place))))
                .toList();
    }

    /** Removes what saves that began before this moment left half stored. */
    public void purgeIncomplete(Instant begunBefore) {
        database.read(handle -> handle.select(
                                "select id from problem_version where ordinal is null and created_at < ?",
                                begunBefore.atOffset(ZoneOffset.UTC))
                        .mapTo(String.class)
                        .list())
                .forEach(this::discard);
    }

    /** Spares a version that was completed after all. */
    void discard(String id) {
        database.change(handle -> {
            if (handle.execute("delete from problem_version where id = ? and ordinal is null", id) == 1) {
                handle.execute("delete from payload_chunk where owner_id = ?", id);
            }
        });
    }

    /** With the {@link RelaxationNotice}, if the solve's version was stored with one. */
    List<String> storedNotices(Solve solve) {
        return JsonCodec.readSentences(
                database.read(handle -> handle.select(SELECT + " = ?", solve.problemId(), solve.version())
                        .map((row, context) -> row.getString("notices"))
                        .one()));
    }

    Model model(String problemId, int number, Supplier<Model> loader) {
        return cache.get("model/" + problemId + "/" + number, Model.class, Problems::bytes, loader);
    }

    static Refusal notFound(int number) {
        return NOT_FOUND.because("This problem has no version " + number + ".");
    }

    static Payloads.Kind dataKind(int place) {
        return new Payloads.Kind("data " + place);
    }

    private static Version read(ResultSet row, StatementContext context) throws SQLException {
        return new Version(
                row.getString("id"),
                row.getString("problem_id"),
                row.getInt("ordinal"),
                row.getString("file_name"),
                row.getLong("file_bytes"),
                Inputs.read(row.getString("inputs")),
                RelaxationNotice.removedFrom(JsonCodec.readSentences(row.getString("notices"))),
                row.getDouble("read_seconds"),
                row.getInt("row_count"),
                row.getInt("column_count"),
                row.getInt("nonzero_count"),
                row.getBoolean("relaxed"),
                Times.required(row, "created_at"),
                row.getString("maker"));
    }
}
