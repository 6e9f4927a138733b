package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Member;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    private static LocalServer server;
    private static Client client;
    private static JsonNode description;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, 1, null);
        client = server.client();
        description = client.get("/openapi.json").expect(200).json();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void itListsExactlyTheRoutesThatAreNotPages() {
        Set<String> described = new TreeSet<>();
        description
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        described.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));
        Set<String> served = new TreeSet<>(server.workbench().routes());
        served.removeIf(route -> !route.matches("\\w+ /(api/.*|f/.*/solves|health|metrics|openapi.json)"));

        assertEquals(served, described);
    }

    @Test
    void itDescribesTheAnswersThatAreGiven() {
        String problem = "";
        String solve = "";
        for (String model : List.of(Models.INFEASIBLE, Models.UNBOUNDED, Models.FARM)) {
            problem = check("POST", "/api/problems", client.upload("model", "model.lp", model))
                    .field("id");
            solve = call("POST", "/api/problems/{id}/solves", problem, "").field("id");
            call("GET", "/api/solves/{id}", solve, "");
            client.awaitEnd(solve);
            call("GET", "/api/solves/{id}", solve, "");
            call("GET", "/api/solves/{id}/explanation", solve, "");
            call("GET", "/api/solves/{id}/state", solve, "");
            call("GET", "/api/solves/{id}/answer", solve, "");
        }
        checkAnalyses(solve);
        call("POST", "/api/solves/{id}/cancel", solve, "");
        call("POST", "/api/solves/{id}/shares", solve, "");
        call("DELETE", "/api/solves/{id}/shares", solve, "");
        call("PATCH", "/api/problems/{id}", problem, "{\"notes\": \"dry\"}");
        call("PUT", "/api/problems/{id}/decomposition", problem, "{\"pattern\": \"water\"}");
        call("DELETE", "/api/problems/{id}", problem, "");
        assertEquals(
                problem,
                call("GET", "/api/bin", "", "").json().at("/items/0/id").asText());
        call("POST", "/api/problems/{id}/restore", problem, "");
        call("DELETE", "/api/bin", "", "");
        String purged = "/api/problems/" + client.add(Models.FARM);
        client.send("DELETE", purged + "?purge=yes", "").expect(400);
        check("DELETE", "/api/problems/{id}", client.send("DELETE", purged + "?purge=true", ""));
        client.post(purged + "/restore", "").expect(404);
        for (String path :
                List.of("", "/{id}", "/{id}/original", "/{id}/model.mps", "/{id}/model.lp", "/{id}/model.dec")) {
            call("GET", "/api/problems" + path, problem, "");
        }
        for (String path : List.of("/api/backup", "/health", "/metrics")) {
            call("GET", path, "", "");
        }
    }

    @Test
    void itDescribesVersionsReportsAndComparisons() {
        String[] files = {"model", "plants.mod", Models.PLANTS_MOD, "data", "plants.dat", Models.PLANTS_DATA};
        String problem = client.upload(files).field("id");
        String before = client.solved(problem);
        for (String path : List.of("/api/check", "/api/sheets", "/api/uploads")) {
            check("POST", path, client.postForm(path, files));
            if (!path.endsWith("uploads")) {
                check("POST", path, client.postForm(path, "model", "bad.mps", Models.BROKEN));
            }
        }
        String moreHours = Models.PLANTS_DATA.replace("Riga 4", "Riga 7");
        check(
                "POST",
                "/api/problems/{id}/versions",
                client.postForm("/api/problems/" + problem + "/versions", "data", "plants.dat", moreHours));
        String after = client.solved(problem);
        call("POST", "/api/tasks/{id}/cancel", "none", "");
        for (String path : List.of("", "/versions", "/changes", "/blocks", "/rows", "/columns")) {
            call("GET", "/api/problems/{id}" + path, problem, "");
        }
        for (String path : List.of("/report", "/rows", "/columns")) {
            call("GET", "/api/solves/{id}" + path, after, "");
        }
        call("POST", "/api/solves/{id}/again", before, "");
        for (String route : List.of("GET ", "GET /comparison.csv", "POST /shares", "DELETE /shares")) {
            String[] parts = route.split(" ", -1);
            check(
                    parts[0],
                    "/api/comparisons/{before}/{id}" + parts[1],
                    client.send(parts[0], "/api/comparisons/" + before + "/" + after + parts[1], ""));
        }
    }

    @Test
    void itDescribesInputsStudiesFormsAndTheHistory() {
        String problem = client.upload(
                        "model", "plants.mod", Models.PLANTS_MOD, "data", "plants.dat", Models.PLANTS_DATA)
                .field("id");
        String solve = client.solved(problem);
        String gain = "\"set\": \"input\", \"of\": \"gain[Riga]\"";
        call("GET", "/api/problems/{id}/inputs", problem, "");
        call("GET", "/api/solves/{id}/inputs", solve, "");
        String study = call(
                        "POST",
                        "/api/solves/{id}/studies",
                        solve,
                        "{\"sweep\": [{" + gain + ", \"values\": [1, 2]}], \"watch\": [\"make*\"]}")
                .field("id");
        call("GET", "/api/problems/{id}/studies", problem, "");
        for (String route :
                List.of("GET ", "POST /cancel", "POST /shares", "DELETE /shares", "DELETE ", "POST /restore")) {
            call(route.split(" ", -1)[0], "/api/studies/{id}" + route.split(" ", -1)[1], study, "");
        }
        String opened = check(
                        "POST",
                        "/api/studies/{id}/rows/{row}/solve",
                        client.post("/api/studies/" + study + "/rows/1/solve", ""))
                .field("id");
        client.awaitEnd(opened);
        call("GET", "/api/solves/{id}/comparison", opened, "");
        String token = call(
                        "POST",
                        "/api/solves/{id}/forms",
                        solve,
                        "{\"inputs\": [{" + gain + ", \"min\": 0, \"max\": 9}]}")
                .field("token");
        check("POST", "/f/{token}/solves", client.post("/f/" + token + "/solves", "{\"values\": [3]}"));
        call("GET", "/api/solves/{id}/forms", solve, "");
        call("PATCH", "/api/solves/{id}", solve, "{\"pinned\": true}");
        call("DELETE", "/api/solves/{id}", solve, "");
        call("GET", "/api/bin", "", "");
        call("POST", "/api/solves/{id}/restore", solve, "");
    }

    @Test
    void itDescribesASearchForWholeNumbers() {
        String solve = call(
                        "POST",
                        "/api/problems/{id}/solves",
                        client.add(Models.LORRIES),
                        "{\"integer\": true, \"gap\": 0}")
                .field("id");
        client.awaitEnd(solve);

        assertTrue(
                call("GET", "/api/solves/{id}", solve, "").json().get("integer").isObject());
        check(
                "GET",
                "/api/solves/{id}/curve",
                client.get("/api/solves/" + solve + "/curve?vary=rhs&of=fuel&from=-2&to=8")
                        .expect(200));
    }

    private static void checkAnalyses(String solve) {
        String own = "/api/solves/" + solve;
        call("GET", "/api/solves/{id}/ranges", solve, "");
        check("GET", "/api/solves/{id}/curve", client.get(own + "/curve?vary=rhs&of=water&from=0&to=20"));
        for (String file : List.of("solution.csv", "solution.xlsx", "solution.json", "basis.bas")) {
            check("GET", "/api/solves/{id}/exports/{file}", client.get(own + "/exports/" + file));
        }
        String change = "{\"changes\": [{\"set\": \"rhs\", \"of\": \"water\", \"to\": null}]}";
        String variant =
                call("POST", "/api/solves/{id}/variants", solve, change).field("id");
        client.awaitEnd(variant);
        call("GET", "/api/solves/{id}/comparison", variant, "");
    }

    private static Client.Reply call(String method, String path, String id, String body) {
        return check(method, path, client.send(method, path.replace("{id}", id), body));
    }

    private static Client.Reply check(String method, String path, Client.Reply reply) {
        String route = method + " " + path;
        JsonNode response = description
                .get("paths")
                .get(path)
                .get(method.toLowerCase(Locale.ROOT))
                .at("/responses/" + reply.status());
        assertFalse(response.isMissingNode(), () -> route + " gave " + reply.status() + " " + reply.text());
        JsonNode content =
                response.path("content").path(reply.header("Content-Type").replaceFirst(";.*", ""));
        assertEquals(reply.status() == 204, content.isMissingNode(), route);
        if (content.has("schema")) {
            conforms(reply.json(), content.get("schema"), route);
        }
        return reply;
    }

    /** Stricter than JSON Schema in one way: a field that is not described is a fault. */
    private static void conforms(JsonNode value, JsonNode schema, String place) {
        if (schema.has("anyOf")) {
            conforms(value, schema.get("anyOf").get(value.isNull() ? 1 : 0), place);
            return;
        }
        List<JsonNode> parts = parts(schema);
        for (JsonNode part : parts) {
            assertTrue(
                    part.get("type").toString().matches(".*\"(" + types(value) + ")\".*"),
                    () -> place + " is " + value);
            assertTrue(
                    !part.has("enum") || part.get("enum").valueStream().anyMatch(value::equals),
                    () -> place + " is " + value);
            part.path("required").forEach(name -> assertTrue(value.has(name.asText()), () -> place + " lacks " + name));
        }
        if (value.isArray()) {
            value.forEach(item -> conforms(item, parts.get(0).get("items"), place + "[]"));
        }
        value.forEachEntry((name, field) -> conforms(
                field,
                parts.stream()
                        .map(part -> part.has("properties")
                                ? part.get("properties").path(name)
                                : part.path("additionalProperties"))
                        .filter(JsonNode::isObject)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(place + " has the undescribed field " + name)),
                place + "." + name));
    }

    private static List<JsonNode> parts(JsonNode schema) {
        if (schema.has("$ref")) {
            return parts(description.requiredAt(schema.get("$ref").asText().substring(1)));
        }
        return schema.has("allOf")
                ? schema.get("allOf")
                        .valueStream()
                        .flatMap(part -> parts(part).stream())
                        .toList()
                : List.of(schema);
    }

    private static String types(JsonNode value) {
        return value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    @Test
    void itDescribesPeopleAndWhatTheyDid(@TempDir Path folder) {
        try (LocalServer team = new LocalServer(folder, 0, "https://plans.example")) {
            Client administrator = Member.administrator(team);
            String person = check("POST", "/api/people", administrator.post("/api/people", "{\"name\": \"Ilze\"}"))
                    .field("id");
            for (String route :
                    List.of("POST /{id}/tokens", "GET /{id}/tokens", "POST /{id}/invitation", "PATCH /{id}", "GET ")) {
                String[] parts = route.split(" ", -1);
                check(
                        parts[0],
                        "/api/people" + parts[1],
                        administrator.send(parts[0], "/api/people" + parts[1].replace("{id}", person), ""));
            }
            String solved = administrator.add(Models.FARM);
            administrator.submit(solved, "");
            check("GET", "/api/problems/{id}/activity", administrator.get("/api/problems/" + solved + "/activity"));
        }
        String problem = client.add(Models.FARM);
        call("POST", "/api/selection", "", "{\"problems\": [\"" + problem + "\"], \"addTags\": [\"dry\"]}");

        call("GET", "/api/me", "", "");
    }
}
