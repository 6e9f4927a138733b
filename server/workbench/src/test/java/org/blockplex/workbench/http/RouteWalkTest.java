package org.blockplex.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Member;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks every route as an owner, a colleague, a disabled person and a stranger. routes.txt says what each route needs. */
class RouteWalkTest {
    private static final String SECRET_NAME = "acquisition-plan";
    private static final AtomicInteger ADDRESSES = new AtomicInteger();

    private static LocalServer server;
    private static Member owner;
    private static Member colleague;
    private static Member disabled;

    private enum Need {
        NOTHING,
        SIGN_IN,
        READ,
        EDIT,
        OWN,
        SELF,
        ADMINISTRATOR
    }

    private record Route(Need need, String method, String pattern) {
        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    /** A problem with one of everything that an address can name. */
    private record Things(String problem, String solve, String study) {
        static Things of(String visibility) {
            Client script = owner.script();
            String problem = script.upload("model", SECRET_NAME + ".lp", Models.FARM)
                    .expect(201)
                    .field("id");
            String solve = script.solved(problem);
            String study = script.post(
                            "/api/solves/" + solve + "/studies",
                            "{\"sweep\": [{\"set\": \"rhs\", \"of\": \"water\", \"values\": [9]}]}")
                    .expect(202)
                    .field("id");
            owner.setVisibility(problem, visibility);
            return new Things(problem, solve, study);
        }

        Client.Reply ask(Client client, Route route) {
            String id = switch (route.pattern().replaceFirst("^(/api)?/(\\w*).*", "$2")) {
                case "problems" -> problem;
                case "studies" -> study;
                case "people" -> owner.id();
                default -> solve;
            };
            String path =
                    route.pattern().replaceAll("\\{(id|before|after)}", id).replaceAll("[{<].*?[}>]", "1")
                            + (route.pattern().endsWith("/opening") ? "?before=" + solve + "&after=" + solve : "");
            // Each from an address of its own, so that no limit on wrong tokens is reached.
            return client.with("X-Forwarded-For", "client-" + ADDRESSES.incrementAndGet())
                    .send(route.method(), path, "");
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, 1, "https://plans.example");
        owner = Member.of(server, "Ilze");
        colleague = Member.of(server, "Omar");
        disabled = Member.of(server, "Dana");
        Member.administrator(server)
                .send("PATCH", "/api/people/" + disabled.id(), "{\"disabled\": true}")
                .expect(200);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<Route> routes(Need... needs) {
        try (InputStream in = RouteWalkTest.class.getResourceAsStream("routes.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" +"))
                    .map(words -> new Route(Need.valueOf(words[0]), words[1], words[2]))
                    .filter(route -> List.of(needs).contains(route.need()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It may still refuse the empty body, or find no row 1. */
    private static void assertLetIn(Client.Reply reply, Route route) {
        assertFalse(
                Set.of(401, 403, 500).contains(reply.status())
                        || reply.header("Location").startsWith("/login?")
                        || reply.text()
                                .matches(
                                        "(?s).*There is no such (problem|solve|study)\\. It (or its problem )?may have been deleted\\..*"),
                () -> route + " gave " + reply.status() + " " + reply.text());
    }

    @Test
    void everyRouteIsKnown() {
        assertEquals(
                new TreeSet<>(
                        routes(Need.values()).stream().map(Route::toString).toList()),
                new TreeSet<>(server.workbench().routes()));
    }

    @Test
    void aStrangerAndADisabledPersonGetOnlyThePublicRoutes() {
        Things things = Things.of("team-edits");
        for (Route route : routes(Need.values())) {
            boolean isPage = route.method().equals("GET") && !route.pattern().matches("/(api/.*|metrics|openapi.json)");
            for (Client client : List.of(server.client(), disabled.script(), disabled.browser())) {
                Client.Reply reply = things.ask(client, route);
                assertFalse(reply.text().contains(SECRET_NAME), route::toString);
                if (route.need() != Need.NOTHING) {
                    assertEquals(isPage ? 303 : 401, reply.status(), route::toString);
                }
            }
        }
    }

    @Test
    void aPrivateProblemIsToAColleagueAsOneThatDoesNotExist() {
        Things hidden = Things.of("private");
        Things absent = new Things("none", "none", "none");
        for (Route route : routes(Need.READ, Need.EDIT, Need.OWN)) {
            Client.Reply reply = hidden.ask(colleague.browser(), route);
            assertEquals(404, reply.status(), route::toString);
            assertEquals(absent.ask(colleague.browser(), route).text(), reply.text(), route::toString);
        }
        assertEquals(
                404,
                hidden.ask(colleague.script(), new Route(Need.READ, "HEAD", "/api/problems/{id}"))
                        .status());
    }

    @Test
    void aColleagueWhoReadsChangesNothingAndLearnsNoLink() {
        Things things = Things.of("team-reads");
        String solve = things.solve();
        Stream.of("solves/" + solve, "studies/" + things.study(), "comparisons/" + solve + "/" + solve)
                .forEach(path -> owner.script().post("/api/" + path + "/shares", ""));
        for (Route route : routes(Need.READ)) {
            Client.Reply reply = things.ask(colleague.browser(), route);
            assertLetIn(reply, route);
            assertFalse(reply.text().contains("plans.example/s/"), route::toString);
        }
        routes(Need.EDIT, Need.OWN)
                .forEach(route ->
                        assertEquals(403, things.ask(colleague.script(), route).status(), route::toString));
    }

    @Test
    void aColleagueWhoEditsPurgesNothing() {
        routes(Need.EDIT).forEach(route -> assertLetIn(Things.of("team-edits").ask(colleague.browser(), route), route));
        Things things = Things.of("team-edits");
        routes(Need.OWN)
                .forEach(route ->
                        assertEquals(403, things.ask(colleague.script(), route).status(), route::toString));
        colleague
                .script()
                .send("DELETE", "/api/problems/" + things.problem() + "?purge=true", "")
                .expect(403);
        colleague
                .script()
                .send("PATCH", "/api/problems/" + things.problem(), "{\"visibility\": \"private\"}")
                .expect(403);
        colleague
                .browser()
                .postFields("/problems/" + things.problem() + "/edit", "owner=" + colleague.id())
                .expect(403);
    }

    @Test
    void theOwnerIsLetInToAllButTheAdministratorsRoutes() {
        Things things = Things.of("private");
        routes(Need.READ, Need.SELF, Need.SIGN_IN)
                .forEach(route -> assertLetIn(things.ask(owner.script(), route), route));
        routes(Need.EDIT, Need.OWN)
                .forEach(route -> assertLetIn(Things.of("private").ask(owner.script(), route), route));
        routes(Need.SELF)
                .forEach(route ->
                        assertEquals(403, things.ask(colleague.script(), route).status(), route::toString));
        for (Route route : routes(Need.ADMINISTRATOR)) {
            assertEquals(403, things.ask(owner.script(), route).status(), route::toString);
            assertLetIn(things.ask(Member.administrator(server), route), route);
        }
    }

    @Test
    void noListShowsAPrivateProblemOrItsLinksTagsAndBinEntries() {
        Client script = owner.script();
        String problem = script.upload("model", "merger.lp", Models.FARM).field("id");
        String binned = script.upload("model", "merger-old.lp", Models.FARM).field("id");
        String solve = script.solved(problem);
        script.share(solve);
        script.send("PATCH", "/api/problems/" + problem, "{\"tags\": [\"merger\"]}")
                .expect(200);
        script.send("DELETE", "/api/solves/" + script.solved(problem), "").expect(204);
        script.send("DELETE", "/api/problems/" + binned, "").expect(204);

        for (Route route : routes(Need.SIGN_IN)) {
            assertFalse(
                    new Things("", "", "").ask(colleague.script(), route).text().contains("merger"), route::toString);
        }
        assertEquals(
                0,
                colleague
                        .script()
                        .get("/api/problems?q=merger")
                        .json()
                        .get("total")
                        .asInt());
        assertEquals(
                0,
                colleague
                        .script()
                        .get("/api/problems?tag=merger")
                        .json()
                        .get("total")
                        .asInt());
        colleague
                .script()
                .post("/api/selection", "{\"problems\": [\"" + problem + "\"], \"delete\": true}")
                .expect(404);
        colleague
                .script()
                .get("/problems/" + colleague.script().add(Models.FARM) + "/plans?solve=" + solve)
                .expect(404);
        assertFalse(colleague
                .script()
                .postForm("/api/uploads", "model", "merger.lp", Models.FARM, "name", "", "merger")
                .field("id")
                .equals(problem));
        for (String list : List.of("/", "/shares", "/bin", "/api/bin", "/api/problems")) {
            assertTrue(script.get(list).text().contains("merger"), list);
        }
    }
}
