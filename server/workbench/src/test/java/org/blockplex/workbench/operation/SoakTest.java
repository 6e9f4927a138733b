package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads, solves, exports, cancels and purges at once on a small heap. {@code -Dsoak.seconds} makes it longer. */
@Tag("slow")
class SoakTest {
    private static final int CLIENTS = 30;
    private static final int ROUNDS = 3;
    private static final Duration ROUND = Duration.ofSeconds(Long.getLong("soak.seconds", 45) / ROUNDS);

    private final List<String> models = IntStream.of(20, 100, 400, 2000)
            .mapToObj(size -> Models.plants(size, size))
            .toList();

    @Test
    void thirtyClientsGetNoFaultAndLeaveTheHeapLevel(@TempDir Path folder) throws Exception {
        try (Child server = Child.startWithHeap(folder, 640, "--port", "0", "--data", "data", "--workers", "2")) {
            Client client = server.client();
            List<Long> heaps = new ArrayList<>();
            for (int round = 1; round <= ROUNDS; round++) {
                Instant end = Instant.now().plus(ROUND);
                List<CompletableFuture<Integer>> users = new Random(round)
                        .longs(CLIENTS)
                        .mapToObj(seed -> CompletableFuture.supplyAsync(
                                () -> work(client, new Random(seed), end), task -> new Thread(task).start()))
                        .toList();
                int solves = users.stream().mapToInt(CompletableFuture::join).sum();
                heaps.add(server.liveHeap() - (long) client.metric("blockplex_cache_bytes"));
                System.out.printf(
                        "Soak, round %d: %d solves, live heap beside the cache %d MB%n",
                        round, solves, heaps.get(round - 1) >> 20);
            }

            assertTrue(heaps.get(ROUNDS - 1) < heaps.get(0) + (16 << 20), "The heap grew: " + heaps);
            assertEquals(0, client.metric("blockplex_heap_reserved_bytes"));
            assertFalse(server.output().contains("ERROR"), server::output);
        }
    }

    private int work(Client client, Random random, Instant end) {
        int solves = 0;
        for (; Instant.now().isBefore(end); solves++) {
            String model = models.get(random.nextInt(models.size()));
            String problem = patiently(() -> client.upload("model", "plants.mps", model))
                    .expect(201)
                    .field("id");
            String solve = client.submit(problem, "");
            boolean cancels = random.nextInt(4) == 0;
            if (cancels) {
                client.post("/api/solves/" + solve + "/cancel", "").expect(200);
            }
            String status = client.awaitEnd(solve).get("status").asText();
            if (!(cancels && status.equals("cancelled"))) {
                assertEquals("optimal", status);
                String file = random.nextBoolean() ? "solution.xlsx" : "solution.csv";
                patiently(() -> client.get("/api/solves/" + solve + "/exports/" + file))
                        .expect(200);
            }
            client.send("DELETE", "/api/problems/" + problem + "?purge=" + random.nextBoolean(), "")
                    .expect(204);
        }
        return solves;
    }

    private static Client.Reply patiently(Supplier<Client.Reply> request) {
        return Await.until(request, reply -> !Set.of(429, 503).contains(reply.status()));
    }
}
