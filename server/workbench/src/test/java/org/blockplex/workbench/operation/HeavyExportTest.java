package org.blockplex.workbench.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Models;
import org.blockplex.workbench.testing.Turnstile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HeavyExportTest {
    /** One export takes about 190 MB, so the heap cannot hold four. */
    private static final int PRODUCTS = 160_000;

    @TempDir
    Path folder;

    @Test
    void fourExcelDownloadsNeitherExhaustTheHeapNorFailAnotherSolve() throws IOException {
        String[] serve = {"--port", "0", "--data", "data"};
        try (Child server = Child.startWithHeap(folder, 640, serve)) {
            Client client = server.client();
            String bystander = client.add(Models.plants(300, 1));
            String large = client.submit(client.add(Models.separable(PRODUCTS)), "");
            awaitOptimum(client, large);

            List<CompletableFuture<byte[]>> downloads = Stream.generate(
                            () -> Turnstile.start(() -> download(client, large)))
                    .limit(4)
                    .toList();
            do {
                awaitOptimum(client, client.submit(bystander, ""));
                Await.pause(1000);
            } while (!downloads.stream().allMatch(CompletableFuture::isDone));

            assertFalse(server.output().contains("OutOfMemoryError"), server::output);
            for (CompletableFuture<byte[]> download : downloads) {
                assertHoldsEveryName(download.join());
            }
        }
    }

    private static void awaitOptimum(Client client, String solve) {
        assertEquals("optimal", client.awaitEnd(solve).get("status").asText());
    }

    /** Tries again when told to, as a script should. */
    private static byte[] download(Client client, String solve) {
        return Await.until(
                        () -> client.get("/api/solves/" + solve + "/exports/solution.xlsx"),
                        reply -> reply.status() != 503
                                || reply.header("Retry-After").isEmpty())
                .expect(200)
                .response()
                .body();
    }

    private void assertHoldsEveryName(byte[] workbook) throws IOException {
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("download.xlsx"), workbook).toFile())) {
            String strings = new String(
                    zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes(), UTF_8);
            for (String name : List.of("make", "limit")) {
                assertTrue(strings.contains(">" + name + (PRODUCTS - 1) + "<"), name);
            }
        }
    }
}
