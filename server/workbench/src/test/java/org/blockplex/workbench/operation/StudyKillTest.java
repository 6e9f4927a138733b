package org.blockplex.workbench.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.blockplex.workbench.testing.Await;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.Postgres;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class StudyKillTest {
    private static final int CASES = 600;

    /** Is slow to generate, and has the optimum n + 1,000,000. */
    private static final String MODEL =
            "param n default 1; var x >= 0; maximize z: x; s.t. c: x <= n + sum {i in 1..2000000} (i mod 2);";

    @TempDir
    Path folder;

    @Test
    void onH2EveryCaseIsSolvedOnceThroughTwoKills() {
        String study = null;
        for (int kill = 0; kill < 2; kill++) {
            try (Child server = Child.start(
                    folder,
                    "serve",
                    "--port",
                    "0",
                    "--data",
                    folder.resolve("data").toString())) {
                study = study == null ? begin(server.client()) : study;
                awaitMore(server.client(), study);
                server.kill();
            }
        }
        try (Child server = Child.start(
                folder, "serve", "--port", "0", "--data", folder.resolve("data").toString())) {
            assertWhole(server.client(), study);
        }
    }

    @Test
    void onPostgresTwoWorkersShareItAndOneFinishesWhatTheOtherLeft() {
        String url = Postgres.newDatabase();
        try (Child server = Child.start(folder, "serve", "--port", "0", "--database", url, "--workers", "0");
                Child doomed = Child.start(folder, "worker", "--database", url, "--workers", "1");
                Child _ = Child.start(folder, "worker", "--database", url, "--workers", "1")) {
            String study = begin(server.client());
            Await.until(() -> Jdbi.create(url)
                            .withHandle(handle -> handle.select(
                                            "select count(*) from scheduled_tasks where picked and task_name = 'study'")
                                    .mapTo(int.class)
                                    .one())
                    == 2);
            awaitMore(server.client(), study);
            doomed.kill();
            assertWhole(server.client(), study);
        }
    }

    private static String begin(Client client) {
        return client.study(
                client.solved(client.add(MODEL)),
                "{'sweep': [{'set': 'input', 'of': 'n', 'values': "
                        + IntStream.range(0, CASES).boxed().toList() + "}]}");
    }

    private static void awaitMore(Client client, String study) {
        int before = client.get(study).json().get("done").asInt();
        JsonNode later = Await.until(
                () -> client.get(study).json(), now -> now.get("done").asInt() > before);
        assertEquals("running", later.get("status").asText());
    }

    private static void assertWhole(Client client, String study) {
        JsonNode ended = client.awaitStudy(study);
        assertEquals(CASES, ended.get("done").asInt());
        assertEquals(
                IntStream.range(0, CASES).mapToObj(n -> n + 1_000_000.0).toList(),
                ended.get("rows")
                        .valueStream()
                        .map(row -> row.get("objective").asDouble())
                        .toList());
    }
}
