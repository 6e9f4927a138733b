package org.blockplex.workbench.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNREADABLE;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.blockplex.workbench.Components;
import org.blockplex.workbench.database.DataFolder;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveStatus;
import org.blockplex.workbench.testing.LibraryFixture;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BackupTest extends LibraryFixture {
    private Share share;

    @BeforeEach
    void fillLibrary() {
        String plants = library.intake()
                .add(Models.source("заводы.mps", Models.plants(300, 1)), null, "", "two\nlines \"🌾\"")
                .id();
        share = library.shares().create(finish(queue.submit(plants, AUTO)).id(), null);
        queue.submit(plants, AUTO);
        library.problems().delete(addFarm().id());
    }

    /** Among the slow tests the fixture's databases are PostgreSQL's, so the library goes to H2 and from H2 back. */
    @Test
    void aLibraryMovesThroughH2WithEqualContent() throws IOException {
        byte[] original = backup(database);
        try (Database embedded = Database.embedded(new DataFolder(folder.resolve("embedded")));
                Database target = newDatabase("target")) {
            restore(original, embedded, false);
            assertEquals(
                    "2 problems, 2 solves and 1 share link",
                    restore(backup(embedded), target, false).describe());

            assertEquals(content(original), content(backup(embedded)));
            assertEquals(content(original), content(backup(target)));
            assertEquals(sharedResult(library), sharedResult(libraryOn(target)));
        }
    }

    @Test
    void itHoldsEveryTableButTheSessionsAndThoseThatFollowFromTheSolves() {
        List<String> tables = new ArrayList<>(database.read(handle -> handle.select(
                        "select lower(table_name) from information_schema.tables where lower(table_schema) = 'public'")
                .mapTo(String.class)
                .list()));
        tables.removeAll(List.of("flyway_schema_history", "scheduled_tasks", "solve_progress", "web_session"));

        assertEquals(
                Manifest.TABLES.stream().sorted().toList(),
                tables.stream().sorted().toList());
    }

    @Test
    void itShowsOneMomentWhileOthersWrite() throws IOException {
        int before = rowsIn("problem");
        int after = database.snapshot(handle -> {
            handle.select("select count(*) from solve").mapTo(int.class).one();
            CompletableFuture.runAsync(this::addFarm).join();
            return handle.select("select count(*) from problem")
                    .mapTo(int.class)
                    .one();
        });

        assertEquals(before, after);
        assertEquals(before + 1, content(backup(database)).get("problem.jsonl").size());
    }

    @Test
    void unfinishedSolvesAreQueuedAgain() throws IOException {
        Solve running = queue.submit(share.solve().problemId(), AUTO);
        library.runs().begin(running);

        restore(backup(database), database, true);

        assertEquals(SolveStatus.QUEUED, library.solves().get(running.id()).status());
        assertEquals(2, rowsIn("scheduled_tasks"));
    }

    @Test
    void aLibraryIsReplacedOnlyWhenAskedAndOnlyByAWholeBackup() throws IOException {
        byte[] backup = backup(database);
        addFarm();
        Map<String, List<String>> before = content(backup(database));
        byte[] flipped = backup.clone();
        flipped[flipped.length / 2] ^= 4;

        assertRefused(CONFLICT, "--replace", () -> restore(backup, database, false));
        assertRefused(UNREADABLE, "not a Blockplex backup", () -> restore(Models.FARM.getBytes(UTF_8), database, true));
        assertRefused(UNREADABLE, "damaged", () -> restore(flipped, database, true));
        // What follows the last table is the zip's directory, which a restore does not need.
        int endOfTables = new String(backup, StandardCharsets.ISO_8859_1).indexOf("PK\1\2", backup.length - 3000);
        for (int length : List.of(60, 400, backup.length / 2, endOfTables - 20)) {
            assertRefused(UNREADABLE, "cut short", () -> restore(Arrays.copyOf(backup, length), database, true));
        }
        assertRefused(
                UNREADABLE,
                "unknown column",
                () -> restore(edited(backup, text -> text.replace("\"notes\"", "\"nodes\"")), database, true));
        assertRefused(
                CONFLICT,
                "newer Blockplex",
                () -> restore(edited(backup, text -> text.replace("\"schema\":", "\"schema\":9")), database, true));
        assertEquals(before, content(backup(database)));

        restore(backup, database, true);
        assertNotEquals(before, content(backup));
        assertEquals(content(backup), content(backup(database)));
    }

    private String sharedResult(Components from) {
        return JsonOutput.text(
                from.documents().of(from.shares().open(share.token()).solve())::writeFields);
    }

    private static byte[] backup(Database from) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Backup.write(from, out);
        return out.toByteArray();
    }

    private static Manifest restore(byte[] backup, Database into, boolean replace) {
        return new Restore(new ByteArrayInputStream(backup), "test.backup").into(into, replace);
    }

    /** Each table's rows, in an order that does not depend on the database. */
    private static Map<String, List<String>> content(byte[] backup) throws IOException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(backup))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                tables.put(
                        entry.getName(),
                        new String(zip.readAllBytes(), UTF_8).lines().sorted().toList());
            }
        }
        tables.remove(Manifest.ENTRY);
        return tables;
    }

    private static byte[] edited(byte[] backup, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream from = new ZipInputStream(new ByteArrayInputStream(backup));
                ZipOutputStream to = new ZipOutputStream(out)) {
            for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
                to.putNextEntry(new ZipEntry(entry.getName()));
                to.write(edit.apply(new String(from.readAllBytes(), UTF_8)).getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
