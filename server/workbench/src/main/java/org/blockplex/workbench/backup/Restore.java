package org.blockplex.workbench.backup;

import static java.util.stream.Collectors.joining;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNREADABLE;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/**
 * Reads a {@link Backup} into a database, in one transaction. A table or a column that an older backup lacks keeps its
 * default, so a migration that does more than add those needs a matching step in {@link Upgrades}.
 */
public final class Restore {
    private final ZipInputStream zip;
    private final String fileName;
    private final Manifest manifest;

    /** Reads the manifest, so that a wrong file is refused before any database is opened. */
    public Restore(InputStream in, String fileName) {
        this.fileName = fileName;
        zip = new ZipInputStream(new BufferedInputStream(in, 1 << 16));
        try {
            if (!nextEntryIs(Manifest.ENTRY)) {
                throw UNREADABLE.because(fileName + " is not a Blockplex backup.");
            }
            JsonNode fields = Backup.JSON.readTree(zip);
            if (fields.path("format").asInt() > Manifest.FORMAT
                    || fields.path("schema").asInt() > Release.SCHEMA) {
                throw CONFLICT.because(fileName + " was written by a newer Blockplex ("
                        + fields.path("release").asText() + "); restore it with that release.");
            }
            if (!fields.path("rows").has("problem")) {
                throw new IOException("its manifest lists no tables");
            }
            manifest = Backup.JSON.treeToValue(fields, Manifest.class);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Fills the database. A library that is there already is dropped if {@code replace} says so, and else refused. */
    public Manifest into(Database database, boolean replace) {
        return database.write(handle -> {
            database.allowPauses(handle);
            long present = handle.select("select (select count(*) from problem) + (select count(*) from person)")
                    .mapTo(long.class)
                    .one();
            if (present > 0 && !replace) {
                throw CONFLICT.because("The library is not empty, so nothing was restored. Restore into a new folder or"
                        + " database, or add --replace to drop what is there.");
            }
            List.of("problem", "web_session", "api_token", "person")
                    .forEach(table -> handle.execute("delete from " + table));
            for (String table : Manifest.TABLES) {
                Long expected = manifest.rows().get(table);
                if (expected != null) {
                    readTable(handle, table, expected);
                }
            }
            Upgrades.since(manifest.schema(), handle);
            SolveQueue.rebuild(handle);
            return manifest;
        });
    }

    private void readTable(Handle handle, String table, long expected) {
        List<Column> columns = handle.select("select * from " + table + " where false")
                .scanResultSet((rows, context) -> Column.of(rows.get()));
        try {
            long count = 0;
            if (nextEntryIs(Manifest.entry(table))) {
                JsonParser lines = Backup.JSON.createParser(zip);
                for (; lines.nextToken() != null; count++) {
                    insert(handle, table, columns, Backup.JSON.readTree(lines));
                }
            }
            if (count != expected) {
                throw new IOException("it holds " + count + " of the " + expected + " rows of " + table);
            }
        } catch (IOException | SQLException | DateTimeException | IllegalArgumentException e) {
            RuntimeException explained = Failures.explain(new IllegalStateException(e));
            throw explained instanceof Refusal ? explained : damaged(e);
        }
    }

    private static void insert(Handle handle, String table, List<Column> columns, JsonNode row)
            throws SQLException, IOException {
        List<Column> given =
                columns.stream().filter(column -> row.has(column.name())).toList();
        if (given.size() != row.size()) {
            throw new IOException("a row of " + table + " has an unknown column");
        }
        String sql = "insert into " + table + given.stream().map(Column::name).collect(joining(", ", " (", ")"))
                + " values " + given.stream().map(column -> "?").collect(joining(", ", "(", ")"));
        try (PreparedStatement insert = handle.getConnection().prepareStatement(sql)) {
            for (int i = 0; i < given.size(); i++) {
                given.get(i).bind(row.get(given.get(i).name()), insert, i + 1);
            }
            insert.executeUpdate();
        }
    }

    private boolean nextEntryIs(String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        return entry != null && entry.getName().equals(name);
    }

    private Refusal damaged(Exception cause) {
        return UNREADABLE.because(
                fileName + " is damaged or cut short (" + Failures.firstLine(cause) + "), so nothing was restored.",
                cause);
    }
}
