package org.blockplex.workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockplex.modelling.mathprog.execution.Output;
import org.blockplex.workbench.testing.Child;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RemoteSolveTest extends InFolder {
    private LocalServer server;
    private Client client;

    private void serve(int workers) {
        server = new LocalServer(folder.resolve("data"), workers, null);
        client = server.client();
        environment.put("BLOCKPLEX_SERVER", client.url());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private JsonNode problems() {
        return client.get("/api/problems").json().get("items");
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }

    @Test
    void theAnswerIsThatOfALocalRun() throws IOException {
        serve(1);
        write("plants.mod", Models.PLANTS_MOD);
        write("plants.dat", Models.PLANTS_DATA);
        write("m.nl", Models.LORRIES_NL);
        write("m.col", "big one\nsmall\n");
        write("none.lp", Models.INFEASIBLE);
        write("plan", "small 1\n");
        for (String arguments : List.of(
                "~/farm.lp --dec ~/farm.dec --ranging --explain --export ~/farm.bas",
                "~/farm.lp --start ~/farm.bas --method paper",
                "~/plants.mod --data ~/plants.dat --linking power",
                "~/plants.mod --data ~/plants.dat --set gain[Oslo]=9 --linking power",
                "~/m.nl --integer --plan ~/plan",
                "~/none.lp --explain")) {
            ObjectNode there = (ObjectNode) run(0, "solve --json " + arguments).json();
            ObjectNode here =
                    (ObjectNode) run(0, "solve --json --server= " + arguments).json();

            assertTrue(there.remove("url").asText().startsWith(client.url() + "/solves/"));
            List<String> timed = List.of("seconds", "statistics", "integer", "strategy");
            assertEquals(here.without(timed), there.without(timed), arguments);
        }
    }

    @Test
    void runsUnderOneNameAreVersionsAndUnchangedFilesAreStoredOnce() throws IOException {
        serve(1);
        write("random-name.lp", Models.FARM);
        write("other.lp", Models.LORRIES);
        environment.put("BLOCKPLEX_NAME", "Weekly <plan>");
        for (String file : List.of("farm.lp", "random-name.lp", "other.lp", "farm.lp")) {
            String log = run(0, "~/" + file + " -solve").out();
            assertTrue(log.matches("(?s).*\nLink +" + client.url() + "/solves/\\w+\n"), log);
        }
        environment.remove("BLOCKPLEX_NAME");
        run(0, "solve ~/other.lp");

        assertEquals(List.of("Weekly <plan>"), problems().findValuesAsText("name"));
        JsonNode problem =
                client.get("/api/problems/" + problems().at("/0/id").asText()).json();
        assertEquals(2, problem.get("version").asInt());
        assertEquals(List.of("2", "1", "2", "1", "1"), problem.get("solves").findValuesAsText("version"));
    }

    @Test
    void aRunThatIsNotKeptLeavesNothingAndTakesNothing() {
        serve(1);
        run(0, "solve ~/farm.lp --name Farm");
        JsonNode before = problems();

        assertFalse(run(0, "solve ~/farm.lp --name Farm --keep=false").out().contains("Link"));

        assertEquals(before, problems());
        assertEquals(0, client.get("/api/bin").json().get("items").size());
    }

    @Test
    void everyAnswerMayBeLostOnceAndTheModelIsStillSolvedOnce() throws IOException {
        serve(1);
        Set<String> dropped = new HashSet<>();
        HttpServer relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        relay.createContext("/", exchange -> {
            Client next = client;
            for (String header : List.of("Content-Type", "Idempotency-Key")) {
                String value = exchange.getRequestHeaders().getFirst(header);
                next = value == null ? next : next.with(header, value);
            }
            String path = exchange.getRequestURI().toString();
            Client.Reply reply = next.send(
                    exchange.getRequestMethod(),
                    path,
                    BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(reply.status(), reply.response().body().length);
            if (dropped.add(path)) {
                throw new IOException("The connection is dropped.");
            }
            exchange.getResponseBody().write(reply.response().body());
            exchange.close();
        });
        relay.start();
        try {
            Output output = run(
                    0,
                    "solve ~/farm.lp --json --server http://127.0.0.1:"
                            + relay.getAddress().getPort());

            assertEquals(Models.FARM_OPTIMUM, output.json().get("objective").asDouble());
            assertEquals(5, dropped.size());
            assertEquals(1, problems().size());
            assertEquals(
                    1,
                    client.get("/api/problems/" + problems().at("/0/id").asText())
                            .json()
                            .get("solves")
                            .size());
        } finally {
            relay.stop(0);
        }
    }

    @Test
    void aSignalCancelsTheSolveThere() throws IOException {
        serve(1);
        write("hard.lp", Models.marketSplit());
        try (Child command = Child.start(folder, "solve", "hard.lp", "--integer", "--server", client.url())) {
            command.awaitOutput("(best plan)");
            command.terminate();
        }

        assertEquals(
                "cancelled",
                client.awaitEnd(problems().at("/0/lastSolve/id").asText())
                        .get("status")
                        .asText());
    }

    @Test
    void aFullQueueGetsOneLine() {
        serve(0);
        String problem = client.add(Models.LORRIES);
        for (int place = 0; place < LocalServer.QUEUE_CAPACITY; place++) {
            client.submit(problem, "");
        }

        String message = run(2, "solve ~/farm.lp --keep=false").err();

        assertTrue(message.matches(".* answers: The queue is full.*\n"), message);
        assertEquals(1, problems().size());
    }

    @Test
    void aWrongTokenGetsOneLineWithoutIt() {
        server = new LocalServer(folder.resolve("data"), 1, "http://127.0.0.1");
        String url = server.client().url();
        String command = "solve ~/farm.lp --server " + url;

        assertEquals(
                url + " needs a token; put it in BLOCKPLEX_TOKEN.\n",
                run(2, command).err());
        environment.put("BLOCKPLEX_TOKEN", "a-guess");
        assertEquals(
                url + " does not accept the token in BLOCKPLEX_TOKEN.\n",
                run(2, command).err());
        environment.put("BLOCKPLEX_TOKEN", LocalServer.TOKEN);
        run(0, command);
        assertTrue(run(2, "solve ~/farm.lp --server plans.example").err().contains("address must be like"));
    }
}
