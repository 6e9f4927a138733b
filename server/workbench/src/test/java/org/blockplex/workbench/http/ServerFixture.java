package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server for all the tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerFixture {
    LocalServer server;
    Client client;

    @BeforeAll
    void start(@TempDir Path folder) {
        server = new LocalServer(folder, 1, null);
        client = server.client();
    }

    @AfterAll
    void stop() {
        server.close();
    }

    /** JSON may be written with single quotes. */
    Client.Reply post(String path, String json) {
        return client.post(path, json.replace('\'', '"'));
    }

    Client.Reply save(String problem, String... parts) {
        return client.postForm("/api/problems/" + problem + "/versions", parts);
    }

    JsonNode get(String path) {
        return client.get(path).expect(200).json();
    }

    double objective(String solve) {
        return client.awaitEnd(solve).get("objective").asDouble();
    }

    static void assertMentions(String part, String text) {
        assertTrue(text.contains(part), text);
    }
}
