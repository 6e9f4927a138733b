package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.Shape;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finds, edits and deletes problems. An id that names none, or a deleted one, gets a {@link Refusal}. */
public final class Problems {
    public static final int MAX_NAME_LENGTH = 200;
    public static final int MAX_NOTES_LENGTH = 20_000;
    private static final int MAX_SEARCH_WORDS = 16;

    private final Database database;
    private final Versions versions;

    public Problems(Database database, Versions versions) {
        this.database = database;
        this.versions = versions;
    }

    public Problem get(String id) {
        return database.read(handle -> load(handle, id));
    }

    /** A problem with the very name that is sought comes first. */
    public ProblemQuery.Page list(ProblemQuery query, Scope scope) {
        Object[] patterns = Pattern.compile("\\s+")
                .splitAsStream(query.text().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .limit(MAX_SEARCH_WORDS)
                .map(word -> "%" + word.replaceAll("[~%_]", "~$0") + "%")
                .toArray();
        Object[] patternsAndName = Stream.concat(
                        Stream.of(patterns),
                        Stream.of(query.text().strip().toLowerCase(Locale.ROOT)).filter(name -> patterns.length > 0))
                .toArray();
        String matching = " from problem p where p.deleted_at is null" + scope.clause()
                + " and p.search_text like ? escape '~'".repeat(patterns.length);
        String page = " order by " + (patterns.length == 0 ? "" : "p.sort_name = ? desc, ")
                + "%s, p.id limit %s offset %s".formatted(query.sort().sql, query.limit(), query.offset());
        return database.read(handle -> new ProblemQuery.Page(
                load(
                        handle,
                        handle.select("select p.id" + matching + page, scope.before(patternsAndName))
                                .mapTo(String.class)
                                .list()),
                handle.select("select count(*)" + matching, scope.before(patterns))
                        .mapTo(int.class)
                        .one()));
    }

    /** Those of the problems in this scope. */
    public List<String> tags(Scope scope) {
        return database.read(handle -> Tags.inUse(handle, scope));
    }

    /** Changes all of them or none. They are locked in one order, so that two such changes cannot wait for each other. */
    public void edit(List<String> ids, ProblemEdit edit) {
        database.change(handle -> ids.stream().sorted().forEach(id -> {
            lock(handle, id);
            edit.apply(handle, load(handle, id));
        }));
    }

    public void delete(String id) {
        delete(List.of(id));
    }

    /** Puts the problems in the {@link Bin} with their solves and share links, and cancels what is unfinished. {@link #restore} undoes it. */
    public void delete(List<String> ids) {
        database.change(handle -> ids.stream().sorted().forEach(id -> {
            lock(handle, id);
            handle.execute(
                    "update problem set deleted_at = ?, purge_after = ? where id = ?",
                    Times.now(),
                    Times.now().plus(Bin.KEEPS_FOR),
                    id);
            Solves.cancelWhere(handle, "problem_id", id);
            Studies.cancelWhere(handle, "problem_id", id);
        }));
    }

    public Problem restore(String id) {
        return database.write(handle -> {
            handle.execute(
                    "update problem set deleted_at = null, purge_after = null where id = ? and not incomplete", id);
            return load(handle, id);
        });
    }

    /** The latest version's file, byte for byte. */
    public InputStream original(Problem problem) throws IOException {
        return versions.original(versions.latest(problem)).opener().open();
    }

    /** The latest version's model. Cached. */
    public Model model(Problem problem) {
        return versions.model(problem.id(), problem.version());
    }

    public static long bytes(Model model) {
        return Shape.heapBytes(model.rowCount(), model.columnCount(), model.nonzeroCount());
    }

    /** Holds off other changes to the problem until the transaction ends. */
    static void lock(Handle handle, String id) {
        if (handle.select("select id from problem where id = ? and deleted_at is null for update", id)
                .mapTo(String.class)
                .findOne()
                .isEmpty()) {
            throw notFound();
        }
    }

    /** The checked name of a problem, a scenario or a block. */
    public static String name(String given) {
        String name = given.replaceAll("\\p{Cntrl}+", " ").strip();
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
            throw INVALID.because(
                    "A name needs 1 to " + MAX_NAME_LENGTH + " characters; this one has " + name.length() + ".");
        }
        return name;
    }

    /** The checked name and notes, and the columns that are derived from them. */
    public static Map<String, String> labels(String givenName, String notes, String fileName) {
        String name = name(givenName);
        if (notes.length() > MAX_NOTES_LENGTH) {
            throw INVALID.because(
                    "Notes can hold " + MAX_NOTES_LENGTH + " characters; these have " + notes.length() + ".");
        }
        return Map.of(
                "name",
                name,
                "notes",
                notes,
                "sortName",
                name.toLowerCase(Locale.ROOT),
                "searchText",
                String.join("\n", name, fileName, notes).toLowerCase(Locale.ROOT));
    }

    static Problem load(Handle handle, String id) {
        return load(handle, List.of(id)).stream().findFirst().orElseThrow(Problems::notFound);
    }

    private static List<Problem> load(Handle handle, List<String> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Map<String, Solve> lastSolves = handle.createQuery(
                        Solves.SELECT + " and p.id in (<ids>) and s.id = p.last_solve_id")
                .bindList("ids", ids)
                .map(Solves::read)
                .collectToMap(Solve::problemId, solve -> solve);
        Map<String, List<String>> tags = Tags.of(handle, ids);
        Map<String, Problem> found = handle.createQuery("""
                        select p.*, d.linking_rows, d.linking_columns, d.blocks, (select name from person where id = p.owner_id) as owner_name
                        from problem p join decomposition d on d.id = p.decomposition_id
                        where p.id in (<ids>) and p.deleted_at is null""")
                .bindList("ids", ids)
                .map((row, context) -> read(
                        row, lastSolves.get(row.getString("id")), tags.getOrDefault(row.getString("id"), List.of())))
                .collectToMap(Problem::id, problem -> problem);
        return ids.stream().map(found::get).filter(Objects::nonNull).toList();
    }

    private static Problem read(ResultSet row, @Nullable Solve lastSolve, List<String> tags) throws SQLException {
        return new Problem(
                row.getString("id"),
                row.getString("name"),
                row.getString("notes"),
                row.getInt("version"),
                row.getString("file_name"),
                row.getLong("file_bytes"),
                RelaxationNotice.removedFrom(JsonCodec.readSentences(row.getString("notices"))),
                row.getDouble("read_seconds"),
                new Shape(
                        row.getInt("row_count"),
                        row.getInt("column_count"),
                        row.getInt("nonzero_count"),
                        row.getInt("linking_rows"),
                        row.getInt("linking_columns"),
                        row.getInt("blocks")),
                row.getString("decomposition_id"),
                row.getBytes("thumbnail"),
                Times.required(row, "created_at"),
                lastSolve,
                new Ownership(
                        row.getString("owner_id"),
                        row.getString("owner_name"),
                        Words.parse(Ownership.Visibility.class, row.getString("visibility"))),
                tags);
    }

    public static Refusal notFound() {
        return NOT_FOUND.because("There is no such problem. It may have been deleted.");
    }
}
