package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockplex.workbench.Components;
import org.blockplex.workbench.jobs.FormSolver;
import org.blockplex.workbench.jobs.MemoryBudget;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.blockplex.workbench.testing.Turnstile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a server that asks everybody else for its token. */
class FormsApiTest {
    private static final String FORM = """
            {"inputs": [{"set": "input", "of": "gain[Riga]", "label": "<i>Margin</i>", "min": 0, "max": 9},
                        {"set": "rhs", "of": "power", "label": "Supply", "min": -1, "max": 8}], "watch": ["make[Oslo]"]}""";

    private static LocalServer server;
    private static Client owner;
    private static Client visitor;
    private static String base;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, 1, "https://plans.example.org");
        visitor = server.client();
        owner = visitor.with("Authorization", "Bearer " + LocalServer.TOKEN);
        base = owner.solvedPlants();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aVisitorSolvesWithinTheRangesSeesNothingElseAndStoresNothing() {
        String form = make();
        JsonNode before = owner.get(
                        "/api/problems/" + owner.solve(base).get("problemId").asText())
                .json();
        assertEquals(
                Client.parse("{\"status\": \"optimal\", \"objective\": 13.0, \"watched\": {\"make[Oslo]\": 4.0}}"),
                solve(form, "1, 5").expect(200).json());
        assertEquals("infeasible", solve(form, "1, -1").field("status"));
        assertEquals(
                "“Supply” must lie between -1 and 8.",
                solve(form, "1, 8.5").expect(422).field("error"));
        solve(form, "1").expect(422);
        solve(form, "1, 1e999").expect(422);
        solve(form, "1, null").expect(400);

        String page = visitor.postFields(form, "value=1&value=5").expect(200).text();
        assertTrue(page.contains("&lt;i&gt;Margin") && page.contains(">13<"), page);
        Stream.of("gain[", "power", "plants", "Riga", base)
                .forEach(secret -> assertFalse(page.contains(secret), secret));
        assertEquals(
                before, owner.get("/api/problems/" + before.get("id").asText()).json());

        visitor.post("/api/solves/" + base + "/forms", FORM).expect(401);
        assertTrue(owner.get("/shares").text().contains(form));
        owner.send("DELETE", "/api/solves/" + base + "/forms?token=" + form.substring("/f/".length()), "")
                .expect(204);
        visitor.get(form).expect(404);
        solve(form, "1, 5").expect(404);
    }

    @Test
    void aFloodOnOneFormIsTurnedAwayAndLeavesTheRestUsable() {
        String flooded = make();
        List<CompletableFuture<Map<Integer, Long>>> floods = Stream.generate(() -> Turnstile.start(
                        () -> Stream.generate(() -> solve(flooded, "1, 5").status())
                                .limit(40)
                                .collect(Collectors.groupingBy(status -> status, Collectors.counting()))))
                .limit(12)
                .toList();
        solve(make(), "1, 5").expect(200);
        assertEquals(
                "optimal",
                owner.solve(owner.solved(owner.add(Models.FARM))).get("status").asText());

        Map<Integer, Long> statuses = new TreeMap<>();
        floods.forEach(flood -> flood.join().forEach((status, count) -> statuses.merge(status, count, Long::sum)));
        assertEquals(Set.of(200, 429), statuses.keySet());
    }

    @Test
    void aFormsShareComesBackAfterAMinute() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        Components parts = server.workbench().components();
        FormSolver solver = new FormSolver(parts.forms(), parts.studyParts(), new MemoryBudget(1 << 28), now::get);
        Forms.Form form = solver.open(make().substring("/f/".length()));
        for (int solved = 0; solved < FormSolver.SOLVES_PER_MINUTE; solved++) {
            solver.solve(form, List.of(1.0, 5.0));
        }
        assertEquals(
                Refusal.Kind.BUSY,
                assertThrows(Refusal.class, () -> solver.open(form.token())).kind());
        now.set(Instant.EPOCH.plusSeconds(60));
        assertEquals(13, solver.solve(form, List.of(1.0, 5.0)).objective());
    }

    @Test
    void aFieldNeedsOneNumberAndARange() {
        for (String field : List.of(
                "'of': 'gain[*]', 'min': 0, 'max': 1",
                "'of': 'gain[Riga]', 'min': 2, 'max': 1",
                "'of': 'gain[Riga]'")) {
            owner.post(
                            "/api/solves/" + base + "/forms",
                            ("{'inputs': [{'set': 'input', " + field + "}]}").replace('\'', '"'))
                    .expect(400);
        }
    }

    private static String make() {
        return URI.create(owner.post("/api/solves/" + base + "/forms", FORM)
                        .expect(201)
                        .field("url"))
                .getPath();
    }

    private static Client.Reply solve(String form, String values) {
        return visitor.post(form + "/solves", "{\"values\": [" + values + "]}");
    }
}
