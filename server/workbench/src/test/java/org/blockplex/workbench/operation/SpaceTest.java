package org.blockplex.workbench.operation;

import static org.blockplex.workbench.testing.LibraryFixture.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The size of the embedded database's file, and what works when it cannot grow. */
@Tag("slow")
class SpaceTest {
    private static final String[] SERVE = {"--port", "0", "--data", "data"};
    private static final String MODEL = Models.bulky(3, 1);

    @TempDir
    Path folder;

    @Test
    void theFileStaysSmallDuringManySmallSolves() {
        try (LocalServer server = new LocalServer(folder, 2, null)) {
            Client client = server.client();
            String farm = client.add(Models.FARM);
            long largest = 0;
            for (int batch = 0; batch < 100; batch++) {
                List<String> solves = new ArrayList<>();
                while (solves.size() < 4) {
                    solves.add(client.submit(farm, ""));
                }
                solves.forEach(id -> assertEquals(
                        "optimal", client.awaitEnd(id).get("status").asText()));
                largest = Math.max(largest, server.database().sizeBytes());
            }
            System.out.printf(
                    "400 solves: the file has %,d bytes, and had at most %,d%n",
                    server.database().sizeBytes(), largest);
            assertTrue(largest < 3_000_000, largest + " bytes");
        }
    }

    /** A limit on a file's size stands for the disk, because it takes no privilege. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aServerStartsOnAFullDiskAndEveryWayToPurgeMakesRoom() throws IOException {
        List<String> ids = new ArrayList<>();
        try (Child server = Child.startWithFileLimit(folder, 24_000, SERVE)) {
            fill(server.client(), ids);
        }
        // After the kill, the file cannot grow by one block.
        int kilobytes = (int) (Files.size(folder.resolve("data/library.mv.db")) / 1024);
        try (Child server = Child.startWithFileLimit(folder, kilobytes, SERVE)) {
            Client client = server.client();
            upload(client).expect(507);

            client.send("DELETE", "/api/problems/" + ids.remove(0) + "?purge=true", "")
                    .expect(204);
            assertTrue(fill(client, ids) >= 1);

            String binned = ids.remove(1);
            client.send("DELETE", "/api/problems/" + binned, "").expect(204);
            upload(client).expect(507);
            client.send("DELETE", "/api/problems/" + binned + "?purge=true", "").expect(204);
            assertTrue(fill(client, ids) >= 1);

            for (int i = 0; i < 2; i++) {
                client.send("DELETE", "/api/problems/" + ids.remove(0), "").expect(204);
            }
            client.send("DELETE", "/api/bin", "").expect(204);
            assertTrue(fill(client, ids) >= 2);

            assertEquals(
                    ids.size(), client.get("/api/problems").json().get("items").size());
            ids.forEach(id -> assertEquals(
                    MODEL, client.get("/api/problems/" + id + "/original").text()));
        }
    }

    @Test
    void aServerStartsWithoutAFolderForUploadsAndMakesItLater() throws IOException {
        Path temporary = folder.resolve("temporary");
        try (Child server = Child.startWithOption(folder, "-Djava.io.tmpdir=" + temporary, SERVE)) {
            Client client = server.client();
            client.send("DELETE", "/api/bin", "").expect(204);
            assertContains("No folder for uploads", upload(client).expect(507).field("error"));

            Files.createDirectory(temporary);
            upload(client).expect(201);
        }
    }

    /** Uploads until the disk is full, and tells how many fitted. */
    private static int fill(Client client, List<String> ids) {
        int before = ids.size();
        Client.Reply reply = upload(client);
        for (; reply.status() == 201; reply = upload(client)) {
            ids.add(reply.field("id"));
        }
        assertContains("disk is full", reply.expect(507).field("error"));
        return ids.size() - before;
    }

    private static Client.Reply upload(Client client) {
        return client.upload("model", "bulky.lp", MODEL);
    }
}
