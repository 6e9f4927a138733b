package org.blockplex.workbench.operation;

import static org.blockplex.workbench.testing.LibraryFixture.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    @Test
    void aRequestIsCountedByItsRouteAndNeverByItsPath(@TempDir Path folder) {
        try (LocalServer server = new LocalServer(folder, 1, null)) {
            Client client = server.client();
            String problem = client.add(Models.FARM);
            String solve = client.submit(problem, "");
            client.awaitEnd(solve);
            String token = client.share(solve).substring("/s/".length());
            client.get("/s/" + token).expect(200);
            client.get("/s/" + token + "/nothing/" + problem).expect(404);

            String metrics = Await.until(
                    () -> client.get("/metrics").text(),
                    text -> text.contains("status=\"404\"") && text.contains("route=\"GET /s/"));

            assertContains("blockplex_request_seconds_count{route=\"GET /api/solves/{id}\",status=\"200\"}", metrics);
            for (String secret : List.of(problem, solve, token)) {
                assertFalse(metrics.contains(secret), metrics);
            }
        }
    }
}
