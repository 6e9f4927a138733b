package org.blockplex.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockplex.workbench.backup.Restore;
import org.blockplex.workbench.database.DataFolder;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.http.access.AccessToken;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.Credentials;
import org.blockplex.workbench.people.Sessions;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Member;
import org.blockplex.workbench.testing.Models;
import org.blockplex.workbench.testing.Postgres;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("both-databases")
class PeopleTest {
    private static final String PUBLIC_URL = "https://plans.example";

    @TempDir
    Path folder;

    private String postgres;
    private LocalServer server;
    private Client administrator;
    private Member ilze;
    private int addresses;

    @BeforeEach
    void start() {
        postgres = Boolean.getBoolean("test.postgres") ? Postgres.newDatabase() : null;
        server = serve(
                postgres != null
                        ? Database.shared(postgres)
                        : Database.embedded(new DataFolder(folder.resolve("first"))));
        administrator = Member.administrator(server);
        ilze = Member.of(server, "Ilze");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static LocalServer serve(Database database) {
        return new LocalServer(database, 0, PUBLIC_URL, LocalServer.MAX_UPLOAD_BYTES);
    }

    private Client.Reply signIn(String name, String password) {
        return server.client()
                .with("X-Forwarded-For", "client-" + addresses++)
                .postFields("/login", "name=" + name + "&password=" + password);
    }

    private static List<String> names(Client client, String query) {
        return client.get("/api/problems?sort=name&" + query)
                .expect(200)
                .json()
                .get("items")
                .findValuesAsText("name");
    }

    @Test
    void anInvitationSetsAGoodPasswordOnce() {
        String invitation =
                administrator.post("/api/people", "{\"name\": \"Omar <b>\"}").field("invitation");
        for (String weak : List.of(
                "too-short", "aaaaaaaaaaaaaaaaaaaa", "passwordpassword1", "qwertyuiopasdfgh", "x".repeat(300))) {
            Member.accept(server.client(), invitation, weak).expect(400);
        }

        Member.accept(server.client(), invitation, Member.PASSWORD).expect(303);
        Member.accept(server.client(), invitation, "another-good-password").expect(404);

        Client omar = Member.withSession(
                server.client(), signIn("omar+%3CB%3E", Member.PASSWORD).expect(303));
        assertTrue(omar.get("/").text().contains("Omar &lt;b&gt;"));
        administrator.post("/api/people", "{\"name\": \" ILZE\"}").expect(409);
    }

    @Test
    void wrongPasswordsLockOnePersonAndTellNothingOfWhoExists() {
        String unknown = signIn("Nobody", Member.PASSWORD).expect(401).text();
        for (int guess = 0; guess < 5; guess++) {
            assertEquals(
                    unknown,
                    signIn("Ilze", "a-wrong-guess-" + guess).expect(401).text());
        }

        assertEquals(unknown, signIn("Ilze", Member.PASSWORD).expect(401).text());
        ilze.browser().get("/").expect(200);
        assertTrue(new Credentials(server.database(), () -> Instant.now().plusSeconds(61))
                .check("Ilze", Member.PASSWORD)
                .isPresent());
    }

    @Test
    void signingOutEndsEveryCopyOfTheCookieAndANewPasswordEndsTheOtherSessions() {
        Client phone = Member.withSession(server.client(), signIn("Ilze", Member.PASSWORD));
        Client laptop = Member.withSession(server.client(), signIn("Ilze", Member.PASSWORD));

        ilze.browser().post("/logout", "").expect(303);
        ilze.browser().get("/api/me").expect(401);
        phone.get("/api/me").expect(200);

        String wanted = "&password=river-basket-lantern&again=river-basket-lantern";
        laptop.postFields("/account/password", "present=a-guess" + wanted).expect(400);
        Client.Reply changed = laptop.postFields("/account/password", "present=" + Member.PASSWORD + wanted)
                .expect(303);
        phone.get("/api/me").expect(401);
        assertEquals(
                "Ilze",
                Member.withSession(server.client(), changed).get("/api/me").field("name"));
    }

    @Test
    void aSessionEndsWhenIdleOrOldOrWithItsAccessToken() {
        AtomicInteger days = new AtomicInteger();
        Sessions sessions = new Sessions(server.database(), () -> Instant.now().plus(Duration.ofDays(days.get())));
        String used = new AccessToken("first").sessionSecret("cookie");
        sessions.begin(Actor.OPERATOR, used, "");
        sessions.begin(Actor.OPERATOR, "idle", "");

        assertTrue(
                sessions.find(new AccessToken("second").sessionSecret("cookie")).isEmpty());
        for (int day = 4; day <= 32; day += 4) {
            days.set(day);
            assertEquals(day < 30, sessions.find(used).isPresent(), "day " + day);
            assertTrue(day < 8 || sessions.find("idle").isEmpty());
        }
    }

    @Test
    void disablingEndsSessionsTokensAndStreamsForGoodAndKeepsTheWork() throws IOException {
        String solve = ilze.script().submit(ilze.script().add(Models.FARM), "");
        String path = "/api/people/" + ilze.id();
        try (InputStream events = ilze.browser().with("Accept", "text/event-stream").stream(
                        "/solves/" + solve + "/events")
                .body()) {
            administrator.send("PATCH", path, "{\"disabled\": true}").expect(200);
            assertTrue(new String(events.readAllBytes(), UTF_8).endsWith("event: ended\ndata:\n\n"));
        }
        signIn("Ilze", Member.PASSWORD).expect(401);
        administrator.post(path + "/tokens", "").expect(409);
        assertEquals("Ilze", administrator.solve(solve).get("madeBy").asText());

        administrator.send("PATCH", path, "{\"disabled\": false}").expect(200);
        ilze.script().get("/api/me").expect(401);
        ilze.browser().get("/api/me").expect(401);
        signIn("Ilze", Member.PASSWORD).expect(303);
    }

    @Test
    @Tag("slow")
    void aSessionHoldsAndEndsOnEveryServer() {
        try (LocalServer other = serve(Database.shared(postgres))) {
            Client there = new Client(other.client().url(), ilze.browser().headers());
            there.get("/api/me").expect(200);

            ilze.browser().post("/logout", "").expect(303);

            there.get("/api/me").expect(401);
        }
    }

    @Test
    void aTokenEndsWhenItIsRevoked() {
        String tokens = "/api/people/" + ilze.id() + "/tokens";
        Client.Reply issued =
                ilze.browser().post(tokens, "{\"name\": \"nightly\"}").expect(201);
        Client nightly = server.client().with("Authorization", "Bearer " + issued.field("token"));
        assertFalse(nightly.get(tokens).expect(200).text().contains(issued.field("token")));

        ilze.script().send("DELETE", tokens + "/" + issued.field("id"), "").expect(204);

        nightly.get(tokens).expect(401);
    }

    @Test
    void severalProblemsChangeTogetherOrNotAtAllAndTheActivitySaysWhoDidIt() {
        Member omar = Member.of(server, "Omar");
        String own = omar.script().upload("model", "a.lp", Models.FARM).field("id");
        String common = administrator.upload("model", "b.lp", Models.FARM).field("id");
        String readable = ilze.script().upload("model", "c.lp", Models.FARM).field("id");
        ilze.setVisibility(readable, "team-reads");
        String tagging = "{\"addTags\": [\"Q3 \"], \"problems\": [\"" + own + "\", \"" + common + "\"%s]}";

        omar.script()
                .post("/api/selection", tagging.formatted(", \"" + readable + "\""))
                .expect(403);
        assertEquals(List.of(), names(omar.script(), "tag=q3"));
        omar.script().post("/api/selection", tagging.formatted("")).expect(204);
        ilze.script()
                .postForm("/api/problems/" + common + "/versions", "model", "b.lp", Models.LORRIES)
                .expect(201);

        assertEquals(List.of("a", "b"), names(omar.script(), "tag=q3"));
        assertEquals(List.of("b"), names(ilze.script(), "tag=Q3"));
        assertEquals(List.of("a"), names(omar.script(), "mine=true"));
        JsonNode activity =
                omar.script().get("/api/problems/" + common + "/activity").json();
        assertEquals(List.of("Ilze", "Omar"), activity.findValuesAsText("by"));
        assertEquals(List.of("saved a version", "changed its tags"), activity.findValuesAsText("did"));
        assertEquals(
                List.of("Ilze", "null"),
                omar.script()
                        .get("/api/problems/" + common + "/versions")
                        .json()
                        .findValuesAsText("madeBy"));
    }

    @Test
    void emptyingTheBinSparesWhatBelongsToOthers() {
        Member omar = Member.of(server, "Omar");
        String problem = ilze.script().add(Models.FARM);
        ilze.setVisibility(problem, "team-edits");
        omar.script().send("DELETE", "/api/problems/" + problem, "").expect(204);

        omar.script().send("DELETE", "/api/bin", "").expect(204);

        ilze.script().post("/api/problems/" + problem + "/restore", "").expect(200);
    }

    @Test
    void theQueueTakesTurnsBetweenPeople() {
        Member omar = Member.of(server, "Omar");
        String problem = administrator.add(Models.FARM);
        List<String> solves = Stream.of(ilze, ilze, ilze, omar, omar, ilze)
                .map(member -> member.script().submit(problem, ""))
                .toList();

        assertEquals(
                List.of(1, 3, 5, 2, 4, 6),
                solves.stream()
                        .map(id -> administrator.solve(id).get("queuePosition").asInt())
                        .toList());
    }

    @Test
    void aBackupRestoresPeopleAndOwnershipButNoSession() {
        Member omar = Member.of(server, "Omar");
        String problem = "/api/problems/" + ilze.script().add(Models.FARM);
        byte[] backup = administrator.get("/api/backup").expect(200).response().body();
        server.close();

        Database restored = Database.embedded(new DataFolder(folder.resolve("second")));
        new Restore(new ByteArrayInputStream(backup), "backup").into(restored, false);
        server = serve(restored);

        String url = server.client().url();
        assertEquals(
                "Ilze",
                new Client(url, ilze.script().headers())
                        .get(problem)
                        .expect(200)
                        .field("ownerName"));
        new Client(url, omar.script().headers()).get(problem).expect(404);
        new Client(url, ilze.browser().headers()).get(problem).expect(401);
        signIn("Ilze", Member.PASSWORD).expect(303);
    }

    @Test
    void underAPathEveryAddressThatGoesOutHasIt() {
        try (LocalServer beneath = new LocalServer(folder.resolve("beneath"), 0, PUBLIC_URL + "/Plans/")) {
            Client client = Member.administrator(beneath);
            String problem = client.postForm("/Plans/api/problems", "model", "farm.lp", Models.FARM)
                    .expect(201)
                    .header("Location");
            String page = client.get(problem.replace("/api", "")).expect(200).text();

            assertTrue(problem.startsWith("/Plans/api/problems/"), problem);
            assertEquals(
                    List.of(),
                    Pattern.compile("[\\w-]+=\"/(?!Plans/)[^\"]*")
                            .matcher(page)
                            .results()
                            .map(MatchResult::group)
                            .toList());
            assertEquals(
                    "/Plans/login?next=%2Fbin",
                    beneath.client().get("/Plans/bin").header("Location"));
            assertTrue(beneath.client()
                    .postFields("/Plans/login", "token=" + LocalServer.TOKEN)
                    .header("Set-Cookie")
                    .contains("Path=/Plans;"));
            beneath.client().get("/Plans/assets/icon.svg").expect(200);
            client.get("/api/problems").expect(200);
        }
    }
}
