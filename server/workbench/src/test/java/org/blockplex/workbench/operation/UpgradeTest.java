package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.blockplex.workbench.Components;
import org.blockplex.workbench.backup.Restore;
import org.blockplex.workbench.database.DataFolder;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Member;
import org.blockplex.workbench.testing.Postgres;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This release opens what every release wrote with {@link ReleaseRecorder}, and answers as that release did. */
class UpgradeTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(ReleaseRecorder.RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @Test
    void thisReleaseHasLeftItsFixtures() {
        assertTrue(
                Files.isDirectory(ReleaseRecorder.RELEASES.resolve(Release.version())), "See db-migrations/README.md.");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aDatabaseOpensWhole(Path release) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(release.resolve(ReleaseRecorder.DATABASE)))) {
            Files.copy(in, folder.resolve("library.mv.db"));
        }
        assertWhole(release, this::embedded);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aBackupRestoresWhole(Path release) throws IOException {
        try (InputStream in = Files.newInputStream(release.resolve(ReleaseRecorder.BACKUP));
                Database database = embedded()) {
            new Restore(in, ReleaseRecorder.BACKUP).into(database, false);
        }
        assertWhole(release, this::embedded);
    }

    @ParameterizedTest
    @MethodSource("releases")
    @Tag("slow")
    void aPostgresDatabaseOpensWhole(Path release) throws IOException, SQLException {
        String url = Postgres.newDatabase();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(release.resolve("postgresql.sql")));
        }
        assertWhole(release, () -> Database.shared(url));
    }

    private Database embedded() {
        return Database.embedded(new DataFolder(folder));
    }

    private static void assertWhole(Path release, Supplier<Database> database) throws IOException {
        JsonNode record = Client.parse(Files.readString(release.resolve(ReleaseRecorder.ANSWERS)));
        try (LocalServer server = new LocalServer(database.get(), 0)) {
            Client client = server.client();
            record.required("json")
                    .forEachEntry((path, then) -> assertHolds(
                            path.startsWith("/api/problems")
                                            || then.path("status").asText().equals("queued")
                                    ? withoutRelaxation(then)
                                    : then,
                            client.get(path).expect(200).json(),
                            path));
            record.required("files")
                    .forEachEntry((path, then) ->
                            assertEquals(then.asText(), client.get(path).text()));
            record.required("pages").forEach(path -> client.get(path.asText()).expect(200));
            record.path("forbidden").forEach(path -> client.get(path.asText()).expect(403));
            if (release.endsWith("0.1.0")) { // it had no bin, and what it deleted is kept until a user purges it
                assertEquals(
                        0,
                        server.workbench()
                                .components()
                                .bin()
                                .purgeDue(Instant.now().plus(Duration.ofDays(365))));
            }
            client.post("/api/problems/" + record.required("deleted").asText() + "/restore", "")
                    .expect(200);

            record.required("json").forEachEntry((path, then) -> {
                if (then.path("storage").isObject()) {
                    assertSaysHowItRan(client.get(path).json());
                } else if (then.has("decompositions") && !then.has("version")) {
                    assertEquals(
                            List.of("1"), client.get(path + "/versions").json().findValuesAsText("version"));
                    client.get(path.replace("/api", "") + "/editor").expect(200);
                }
            });

            Components library = server.workbench().components();
            Solve variant = library.solves().get(record.required("variant").asText());
            assertEquals(List.of(ReleaseRecorder.CHANGE), library.solves().changes(variant));
            assertTrue(library.solves().start(variant).isPresent());
            if (!record.has("report")) { // a stored report stands in for the sample
                assertArrayEquals(
                        new byte[] {1, 2, 3},
                        library.analyses().find(variant, "sample").orElseThrow());
            }
        }
        try (LocalServer server =
                new LocalServer(database.get(), 0, "https://plans.example", LocalServer.MAX_UPLOAD_BYTES)) {
            Client newcomer = Member.of(server, "Newcomer").script();
            for (JsonNode page : record.required("pages")) {
                (page.asText().matches("/[sf]/.*") ? server.client() : Member.administrator(server))
                        .get(page.asText())
                        .expect(200);
            }
            assertEquals(
                    "team-edits",
                    newcomer.send(
                                    "PATCH",
                                    "/api/problems/"
                                            + record.required("deleted").asText(),
                                    "{\"tags\": [\"old\"]}")
                            .expect(200)
                            .field("visibility"));
        }
        try (LocalServer server = new LocalServer(database.get(), 1)) {
            JsonNode queued = server.client().awaitEnd(record.required("queued").asText());
            assertEquals("optimal", queued.get("status").asText());
            assertTrue(queued.get("integer").isNull());
            if (record.has("relaxation")) {
                String again = server.client()
                        .post("/api/solves/" + record.get("relaxation").asText() + "/again", "{\"integer\": true}")
                        .field("id");
                JsonNode whole = server.client().awaitEnd(again);
                assertEquals(6, whole.get("objective").asDouble());
                assertFalse(whole.get("notices").toString().contains("relaxation"));
            }
        }
    }

    /** That notice has left problems, versions and waiting solves, and stays with the results that had it. */
    private static JsonNode withoutRelaxation(JsonNode answer) {
        JsonNode copy = answer.deepCopy();
        copy.findValues("notices")
                .forEach(notices -> ((ArrayNode) notices)
                        .removeIf(notice -> notice.asText().startsWith("The LP relaxation is solved")));
        return copy;
    }

    /** A result from before these fields has them too. */
    private static void assertSaysHowItRan(JsonNode solve) {
        assertTrue(solve.at("/storage/heldAs").isTextual(), solve::toString);
        assertTrue(solve.required("barrierIterations").isInt());
        assertEquals(
                solve.at("/pivots/total").asLong(),
                solve.at("/pivots/byStage")
                        .valueStream()
                        .mapToLong(JsonNode::asLong)
                        .sum());
    }

    /** A later release may add fields, and must keep the rest. */
    private static void assertHolds(JsonNode then, JsonNode now, String place) {
        if (then.isObject()) {
            then.forEachEntry((name, field) -> assertHolds(field, now.path(name), place + "." + name));
        } else if (then.isArray()) {
            assertEquals(then.size(), now.size(), place);
            for (int i = 0; i < then.size(); i++) {
                assertHolds(then.get(i), now.get(i), place + "[" + i + "]");
            }
        } else {
            assertEquals(then, now, place);
        }
    }
}
