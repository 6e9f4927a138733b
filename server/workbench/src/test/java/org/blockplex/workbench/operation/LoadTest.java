package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Browsing while every worker is busy. Times are printed for docs/deployment.md, and never asserted. */
@Tag("slow")
class LoadTest {
    private static final int CLIENTS = 50;
    private static final int SOLVES = 200;
    private static final int ROUNDS = 3;
    private static final int PAUSE_MILLIS = 500;

    private final List<String> addresses = new CopyOnWriteArrayList<>();
    private volatile boolean solving;

    @Test
    void fiftyClientsAndTwoHundredSolvesGetNoErrorAndLeaveTheHeapLevel(@TempDir Path folder) throws Exception {
        try (Child server = Child.start(folder, "--port", "0", "--data", "data", "--workers", "2")) {
            Client client = server.client();
            List<String> problems = IntStream.rangeClosed(1, 10)
                    .mapToObj(size -> client.add(Models.plants(50 * size, size)))
                    .toList();
            List<Long> heaps = new ArrayList<>();
            for (int round = 1; round <= ROUNDS; round++) {
                String figures = round(client, problems);
                heaps.add(server.liveHeap());
                System.out.printf("Load, round %d: %s, live heap %d MB%n", round, figures, heaps.get(round - 1) >> 20);
            }

            // The first two rounds fill the caches, which are bounded.
            assertTrue(heaps.get(ROUNDS - 1) < 1.1 * heaps.get(ROUNDS - 2), "The heap grew: " + heaps);
            assertFalse(server.output().contains("ERROR"), server::output);
        }
    }

    private String round(Client client, List<String> problems) {
        Queue<Long> micros = new ConcurrentLinkedQueue<>();
        long start = System.nanoTime();
        solving = true;
        List<CompletableFuture<Void>> browsers = IntStream.range(0, CLIENTS)
                .mapToObj(seed -> CompletableFuture.runAsync(
                        () -> browse(client, problems, new Random(seed), micros), task -> new Thread(task).start()))
                .toList();
        try {
            List<String> solves = new ArrayList<>();
            for (int i = 0; i < SOLVES; i++) {
                String id = client.submit(problems.get(i % problems.size()), "");
                solves.add(id);
                addresses.addAll(List.of("/solves/" + id, "/api/solves/" + id, client.share(id)));
            }
            solves.forEach(id ->
                    assertEquals("optimal", client.awaitEnd(id).get("status").asText()));
        } finally {
            solving = false;
        }
        browsers.forEach(CompletableFuture::join);
        List<Long> sorted = micros.stream().sorted().toList();
        return "%.0f s, %d requests, median %d ms, 99th percentile %d ms, longest %d ms"
                .formatted(
                        (System.nanoTime() - start) * 1e-9,
                        sorted.size(),
                        sorted.get(sorted.size() / 2) / 1000,
                        sorted.get(sorted.size() * 99 / 100) / 1000,
                        sorted.get(sorted.size() - 1) / 1000);
    }

    private void browse(Client client, List<String> problems, Random random, Queue<Long> micros) {
        while (solving) {
            String address = switch (addresses.isEmpty() ? 0 : random.nextInt(6)) {
                case 0 -> "/";
                case 1 -> "/api/problems?q=model&sort=size";
                case 2 -> "/problems/" + problems.get(random.nextInt(problems.size()));
                default -> addresses.get(random.nextInt(addresses.size()));
            };
            long start = System.nanoTime();
            client.get(address).expect(200);
            micros.add((System.nanoTime() - start) / 1000);
            Await.pause(random.nextInt(2 * PAUSE_MILLIS));
        }
    }
}
