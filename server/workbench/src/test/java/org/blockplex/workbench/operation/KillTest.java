package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class KillTest {
    private static final int KILLS = 20;
    private static final long SEED = Long.getLong("seed", 8);
    private static final List<String> MODELS =
            List.of(Models.FARM, Models.plants(200, SEED), Models.plants(1500, SEED));

    /** Takes two steps to store, and leaves enough waste for a compaction when it is purged. */
    private static final String BULKY = Models.bulky(3, SEED);

    // What the server has acknowledged.
    private final Map<String, String> modelOfProblem = new ConcurrentHashMap<>();
    private final Map<String, String> problemOfSolve = new ConcurrentHashMap<>();
    private final Map<String, String> linkOfSolve = new ConcurrentHashMap<>();
    private final Map<String, JsonNode> finishTimeOfSolve = new ConcurrentHashMap<>();

    private final Deque<String> bulkyKept = new ConcurrentLinkedDeque<>();
    private final Set<String> purged = ConcurrentHashMap.newKeySet();

    @TempDir
    Path folder;

    @Test
    void nothingAcknowledgedIsLostInTwentyKills() {
        System.out.println("KillTest seed " + SEED);
        Random random = new Random(SEED);
        for (int kill = 0; kill < KILLS; kill++) {
            try (Child server = serve()) {
                Client client = server.client();
                int before = problemOfSolve.size();
                List<CompletableFuture<Void>> users = new ArrayList<>();
                for (String model : MODELS) {
                    users.add(CompletableFuture.runAsync(
                            () -> workUntilKilled(client, model), task -> new Thread(task).start()));
                }
                users.add(CompletableFuture.runAsync(() -> purgeUntilKilled(client), task -> new Thread(task).start()));
                Await.until(
                        () -> problemOfSolve.size() > before || users.stream().anyMatch(CompletableFuture::isDone));
                Await.pause(random.nextInt(2500));
                server.kill();
                users.forEach(CompletableFuture::join);
            }
        }
        try (Child server = serve()) {
            checkEverything(server.client());
        }
    }

    private Child serve() {
        return Child.start(folder, "--port", "0", "--data", "data", "--workers", "2");
    }

    private void workUntilKilled(Client client, String model) {
        try {
            while (true) {
                String problem = client.add(model);
                modelOfProblem.put(problem, model);
                String solve = client.submit(problem, "");
                problemOfSolve.put(solve, problem);
                linkOfSolve.put(solve, client.share(solve));
                finishTimeOfSolve.put(solve, client.awaitEnd(solve).get("finishedAt"));
            }
        } catch (UncheckedIOException serverWasKilled) {
            // Whatever was in flight was never acknowledged.
        }
    }

    /** Purges the older of two, so that the newer is moved into its place. */
    private void purgeUntilKilled(Client client) {
        try {
            while (true) {
                if (bulkyKept.size() < 2) {
                    bulkyKept.add(client.add(BULKY));
                } else {
                    String id = bulkyKept.remove();
                    client.send("DELETE", "/api/problems/" + id + "?purge=true", "")
                            .expect(204);
                    purged.add(id);
                }
            }
        } catch (UncheckedIOException serverWasKilled) {
            // As above.
        }
    }

    private void checkEverything(Client client) {
        assertFalse(purged.isEmpty(), "nothing was purged");
        purged.forEach(id -> client.post("/api/problems/" + id + "/restore", "").expect(404));
        bulkyKept.forEach(id -> modelOfProblem.put(id, BULKY));
        modelOfProblem.forEach((id, model) -> assertEquals(
                model,
                client.get("/api/problems/" + id + "/original").expect(200).text()));
        linkOfSolve.forEach((id, link) -> assertEquals(link, client.share(id)));
        finishTimeOfSolve.forEach(
                (id, time) -> assertEquals(time, client.solve(id).get("finishedAt")));

        Map<String, Double> optimumOfModel = new HashMap<>();
        int givenUp = 0;
        for (Map.Entry<String, String> entry : problemOfSolve.entrySet()) {
            JsonNode solve = client.awaitEnd(entry.getKey());
            if (solve.get("error").asText().contains("started 3 times")) {
                givenUp++;
            } else {
                assertEquals(
                        "optimal",
                        solve.get("status").asText(),
                        solve.get("error").asText());
                double objective = solve.get("objective").asDouble();
                assertEquals(
                        optimumOfModel.computeIfAbsent(modelOfProblem.get(entry.getValue()), model -> objective),
                        objective,
                        1e-6);
                assertEquals(
                        solve.at("/structure/columns").asInt(),
                        solve.get("columns").size());
            }
        }
        assertTrue(finishTimeOfSolve.size() < problemOfSolve.size(), "no kill met an unfinished solve");
        assertTrue(4 * givenUp < problemOfSolve.size(), givenUp + " solves were given up");

        // An upload that was stored but never acknowledged must be whole too.
        for (String next = "/api/problems"; next != null; ) {
            JsonNode page = client.get(next).json();
            for (JsonNode problem : page.get("items")) {
                String path = "/api/problems/" + problem.get("id").asText();
                String original = client.get(path + "/original").text();
                assertTrue(MODELS.contains(original) || original.equals(BULKY));
                client.get(path + "/model.dec").expect(200);
            }
            next = page.get("next").textValue();
        }
        System.out.printf(
                "%d kills: %d uploads, %d purges and %d solves acknowledged, %d unfinished at a kill, %d given up%n",
                KILLS,
                modelOfProblem.size(),
                purged.size(),
                problemOfSolve.size(),
                problemOfSolve.size() - finishTimeOfSolve.size(),
                givenUp);
    }
}
