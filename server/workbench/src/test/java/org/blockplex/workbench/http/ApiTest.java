package org.blockplex.workbench.http;

import static org.blockplex.workbench.testing.LibraryFixture.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    private static LocalServer server;
    private static Client client;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, 1, null);
        client = server.client();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aModelIsUploadedSolvedAndShared() {
        JsonNode problem = client.upload(
                        "model", "farm.lp", Models.FARM, "dec", "farm.dec", Models.FARM_DEC, "name", "", "Ферма <b>")
                .expect(201)
                .json();
        assertEquals("Ферма <b>", problem.get("name").asText());
        assertEquals(2, problem.at("/structure/blocks").asInt());

        String id = client.submit(problem.get("id").asText(), "{\"method\": \"paper\", \"timeLimit\": 600}");
        JsonNode solve = client.awaitEnd(id);
        assertEquals(
                List.of("optimal", "paper"),
                List.of(solve.get("status").asText(), solve.get("method").asText()));
        assertEquals(Models.FARM_OPTIMUM, solve.get("objective").asDouble(), 1e-9);
        assertEquals(2.5, solve.at("/rows/0/dual").asDouble(), 1e-9);
        assertEquals(3, solve.at("/columns/2/value").asDouble(), 1e-9);
        assertEquals(9, solve.at("/storage/fullInverse").asInt());

        String url =
                client.post("/api/solves/" + id + "/shares", "").expect(201).field("url");
        assertTrue(url.matches(client.url() + "/s/\\w{32}"), url);
        assertTrue(client.solve(id).get("shared").asBoolean());
        client.send("DELETE", "/api/solves/" + id + "/shares", "").expect(204);
        assertFalse(client.solve(id).get("shared").asBoolean());
        Await.until(
                () -> client.get("/metrics").text(),
                text -> text.contains("blockplex_solve_seconds_count{status=\"optimal\"}"));
    }

    @Test
    void aRunningSolveShowsProgressAndCanBeCancelled() {
        String problem = client.add(Models.laborious());
        String running = client.submit(problem, "{\"method\": \"full\"}");
        assertEquals("running", client.awaitProgress(running).get("status").asText());
        String waiting = client.submit(problem, "");
        assertEquals(1, client.solve(waiting).get("queuePosition").asInt());
        String metrics = client.get("/metrics").text();
        assertContains("blockplex_solves_running 1", metrics);
        for (String name : List.of("queue_wait_seconds_count", "heap_reserved_bytes", "database_bytes")) {
            assertTrue(metrics.lines().anyMatch(line -> line.matches("blockplex_" + name + " [1-9].*")), name);
        }

        assertEquals(
                "cancelled",
                client.post("/api/solves/" + waiting + "/cancel", "")
                        .expect(200)
                        .field("status"));
        client.post("/api/solves/" + running + "/cancel", "").expect(200);
        assertEquals("cancelled", client.awaitEnd(running).get("status").asText());
        assertEquals(
                "iteration-limit",
                client.awaitEnd(client.submit(problem, "{\"method\": \"sparse\", \"iterationLimit\": 3}"))
                        .get("status")
                        .asText());
    }

    @Test
    void followingNextVisitsEveryMatchOnce() {
        List<String> added = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            added.add(client.upload("model", "farm.lp", Models.FARM, "notes", "", "a&b д")
                    .expect(201)
                    .field("id"));
        }
        List<String> listed = new ArrayList<>();
        for (String next = "/api/problems?q=a%26b+%D0%94&sort=oldest&limit=2"; next != null; ) {
            JsonNode page = client.get(next).expect(200).json();
            page.get("items").forEach(item -> listed.add(item.get("id").asText()));
            next = page.get("next").textValue();
        }

        assertEquals(added, listed);
    }

    @Test
    void downloadsReadBackAndKeepANameOutOfTheHeaders() {
        String path = "/api/problems/"
                + client.upload("model", "farm.lp", Models.FARM, "dec", "farm.dec", Models.FARM_DEC)
                        .field("id");
        client.send("PATCH", path, "{\"name\": \"я\\\"; x=1\\r\\nA: b\"}").expect(200);

        assertEquals(Models.FARM, client.get(path + "/original").expect(200).text());
        Client.Reply dec = client.get(path + "/model.dec").expect(200);
        assertEquals(
                "attachment; filename=\"____x_1_A__b.dec\"; filename*=UTF-8''%D1%8F%22%3B%20x%3D1%20A%3A%20b.dec",
                dec.header("Content-Disposition"));
        for (String file : List.of("model.mps", "model.lp")) {
            JsonNode copy = client.upload(
                            "model", file, client.get(path + "/" + file).text(), "dec", "model.dec", dec.text())
                    .expect(201)
                    .json();
            assertEquals(client.get(path).json().get("structure"), copy.get("structure"));
        }
    }

    @Test
    void headAnswersAsGetWould() {
        String solve = client.submit(client.add(Models.FARM), "");
        String link = client.share(solve);
        assertEquals("", client.send("HEAD", link, "").expect(200).text());

        client.send("DELETE", "/api/solves/" + solve + "/shares", "").expect(204);
        client.send("HEAD", link, "").expect(404);
    }

    @Test
    void aDownloadThatFailsHalfWayIsNotEndedAsIfWhole() {
        String id = client.add(Models.plants(1800, 1));
        server.database()
                .change(handle -> handle.execute(
                        "delete from payload_chunk where owner_id = ? and kind = 'original' and ordinal = 1", id));

        assertThrows(UncheckedIOException.class, () -> client.get("/api/problems/" + id + "/original"));
    }

    @Test
    void aBadUploadIsToldWhy() {
        assertContains(
                "bad.mps, line 4",
                client.upload("model", "bad.mps", Models.BROKEN).expect(422).field("error"));
        assertContains(
                "empty.mps", client.upload("model", "empty.mps", "").expect(422).field("error"));
        assertContains(
                "'model'",
                client.upload("file", "farm.lp", Models.FARM).expect(400).field("error"));
        assertContains(
                "'model'", client.post("/api/problems", Models.FARM).expect(400).field("error"));
        assertContains(
                "'dec'",
                client.upload("model", "farm.lp", Models.FARM, "dec", "", "farm.dec")
                        .expect(400)
                        .field("error"));
        assertContains(
                "malformed",
                client.with("Content-Type", Client.MULTIPART)
                        .post("/api/problems", "--part-boundary\r\nno")
                        .expect(400)
                        .field("error"));
        client.with("Content-Type", "multipart/form-data")
                .post("/api/problems", "no boundary")
                .expect(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST  | /ID/solves        | {"method": "fast"}       | 400 | auto, paper, full, sparse
            POST  | /ID/solves        | {"timelimit": 5}         | 400 | 'timelimit' is not one of
            POST  | /ID/solves        | {"timeLimit": "5"}       | 400 | must be a number
            POST  | /ID/solves        | {"timeLimit": -1}        | 400 | 0 or more
            POST  | /ID/solves        | {"timeLimit": 1e999}     | 400 | 0 or more
            POST  | /ID/solves        | {"iterationLimit": 1.5}  | 400 | whole number
            POST  | /ID/solves        | [1]                      | 400 | JSON object
            POST  | /ID/solves        | {} {}                    | 400 | not valid JSON
            POST  | /nothing/solves   | {}                       | 404 | no such problem
            PATCH | /ID               | {"name": ""}             | 400 | A name needs
            PUT   | /ID/decomposition | {}                       | 400 | either
            PUT   | /ID/decomposition | {"pattern": "east*"}     | 422 | east
            PUT   | /ID               | {}                       | 405 | PUT
            GET   | ?limit=0          | ``                       | 400 | limit from 1
            GET   | ?offset=-1        | ``                       | 400 | offset
            GET   | ?sort=best        | ``                       | 400 | newest
            GET   | /%00              | ``                       | 400 | Bad Request
            GET   | /ID/nothing       | ``                       | 404 | nothing at this address
            """)
    void aBadRequestIsToldWhy(String method, String path, String body, int status, String words) {
        String address = "/api/problems" + path.replace("ID", client.add(Models.FARM));

        assertContains(words, client.send(method, address, body).expect(status).field("error"));
    }
}
