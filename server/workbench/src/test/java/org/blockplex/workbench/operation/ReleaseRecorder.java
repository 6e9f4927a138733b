package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.blockplex.solver.Method;
import org.blockplex.workbench.Workbench;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes this release's fixtures for {@link UpgradeTest}. It runs only when it is named; see db-migrations/README.md. */
class ReleaseRecorder {
    static final Path RELEASES = Path.of("../../db-migrations/src/test/resources/releases");
    static final String DATABASE = "library.mv.db.gz";
    static final String BACKUP = "library.backup";
    static final String ANSWERS = "answers.json";
    static final Change CHANGE = new Change(Change.Target.ROW_UPPER, 0, 12);

    private final ObjectNode record = JsonNodeFactory.instance.objectNode();
    private final ArrayNode pages = record.putArray("pages").add("/");

    @Test
    void recordThisRelease(@TempDir Path folder) throws IOException {
        Path release = RELEASES.resolve(Release.version());
        assertFalse(Files.exists(release), release + " exists. Once its version is released, it must never change.");
        String farm;
        try (LocalServer server = new LocalServer(folder, 1, null)) {
            farm = fill(server.client(), server.workbench());
        }
        try (LocalServer server = new LocalServer(folder, 0, null)) {
            Client client = server.client();
            client.post("/api/solves/" + client.submit(farm, "") + "/cancel", "")
                    .expect(200);
            record.put("queued", client.submit(farm, "{\"method\": \"sparse\", \"timeLimit\": 600}"));
            recordAnswers(client);
            Files.write(
                    Files.createDirectories(release).resolve(BACKUP),
                    client.get("/api/backup").expect(200).response().body());
        }
        Files.writeString(release.resolve(ANSWERS), record + "\n");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(release.resolve(DATABASE)))) {
            Files.copy(folder.resolve("library.mv.db"), out);
        }
    }

    /** Stores one of everything, and gives the id of the farm. */
    private String fill(Client client, Workbench workbench) {
        String farm = client.upload(
                        "model",
                        "farm.lp",
                        Models.FARM,
                        "dec",
                        "farm.dec",
                        Models.FARM_DEC,
                        "name",
                        "",
                        "Ферма",
                        "notes",
                        "",
                        "A dry year.")
                .field("id");
        String solved = client.submit(farm, "{\"method\": \"paper\"}");
        client.awaitEnd(solved);
        pages.add(client.share(solved));

        String water = "\"set\": \"rhs\", \"of\": \"water\"";
        String study = client.study(solved, "{\"sweep\": [{" + water + ", \"values\": [8, 9]}]}");
        client.awaitStudy(study);
        pages.add(study.replace("/api", ""));
        pages.add("/f/"
                + client.post(
                                "/api/solves/" + solved + "/forms",
                                "{\"inputs\": [{" + water + ", \"min\": 0, \"max\": 99}]}")
                        .field("token"));
        String owner = workbench
                .components()
                .team()
                .people()
                .add("Ilze", false)
                .person()
                .id();
        client.send(
                        "PATCH",
                        "/api/problems/" + farm,
                        "{\"tags\": [\"dry\"], \"visibility\": \"private\", \"owner\": \"" + owner + "\"}")
                .expect(200);

        Solves solves = workbench.components().solves();
        Solve variant = workbench
                .queue()
                .submit(
                        farm,
                        SolveRequest.of(Method.AUTO),
                        workbench.components().variants().changing(solves.get(solved), List.of(CHANGE)));
        client.awaitEnd(variant.id());
        workbench.components().analyses().save(variant, "sample", new byte[] {1, 2, 3});
        record.put("variant", variant.id());

        client.send("PUT", "/api/problems/" + farm + "/decomposition", "{\"pattern\": \"*th\"}")
                .expect(200);
        client.awaitEnd(client.submit(farm, "{\"method\": \"full\", \"iterationLimit\": 1}"));
        for (String model : List.of(Models.INFEASIBLE, Models.UNBOUNDED)) {
            client.awaitEnd(client.submit(client.add(model), ""));
        }
        client.awaitEnd(client.submit(client.add(Models.LORRIES), "{\"integer\": true}"));
        String deleted = client.add(Models.FARM);
        client.send("DELETE", "/api/problems/" + deleted, "").expect(204);
        record.put("deleted", deleted);
        return farm;
    }

    private void recordAnswers(Client client) {
        ObjectNode json = record.putObject("json");
        ObjectNode files = record.putObject("files");
        json.set("/api/problems", client.get("/api/problems").json());
        json.get("/api/problems").get("items").forEach(problem -> {
            String path = "/problems/" + problem.get("id").asText();
            pages.add(path);
            files.put(
                    "/api" + path + "/original",
                    client.get("/api" + path + "/original").text());
            json.set("/api" + path, client.get("/api" + path).json());
            for (String id : json.get("/api" + path).get("solves").findValuesAsText("id")) {
                pages.add("/solves/" + id);
                json.set("/api/solves/" + id, client.solve(id));
            }
        });
    }
}
