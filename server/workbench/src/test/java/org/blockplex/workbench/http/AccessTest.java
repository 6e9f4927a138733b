package org.blockplex.workbench.http;

import static org.blockplex.workbench.testing.LibraryFixture.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private static final String PUBLIC_URL = "https://plans.example";

    private static LocalServer laptop;
    private static LocalServer team;
    private static Client stranger;
    private static Client owner;

    @BeforeAll
    static void start(@TempDir Path folder) {
        laptop = new LocalServer(folder.resolve("laptop"), 0, null);
        team = new LocalServer(folder.resolve("team"), 0, PUBLIC_URL + "/");
        stranger = team.client();
        owner = stranger.with("Authorization", "Bearer " + LocalServer.TOKEN);
    }

    @AfterAll
    static void stop() {
        laptop.close();
        team.close();
    }

    @Test
    void aShareLinksSecretIsNeitherATokenNorASession() {
        String secret = owner.share(owner.submit(owner.add(Models.FARM), "")).substring("/s/".length());

        stranger.with("Authorization", "Bearer " + secret).get("/api/problems").expect(401);
        stranger.with("Cookie", "blockplex_session=" + secret)
                .get("/api/problems")
                .expect(401);
    }

    @Test
    void aPublicPrefixLeadsNowhereElse() {
        owner.upload("model", "secret-plan.lp", Models.FARM).expect(201);
        for (String path : List.of(
                "/s/../api/problems",
                "/s/%2e%2e/api/problems",
                "/assets/../api/problems",
                "//api/problems",
                "/api/problems;/s/x",
                "/health/../api/problems",
                "/assets/../openapi.json")) {
            Client.Reply reply = stranger.get(path);
            assertTrue(reply.status() >= 300 && reply.status() < 500, path + " gave " + reply.status());
            assertFalse(reply.text().contains("secret-plan"), path);
        }
    }

    @Test
    void signingInLeadsBackToThePageOfAFormOrAPart() {
        String page = "https://plans.example.org/solves/x?q=a#tables";
        String login = "/login?next=%2Fsolves%2Fx%3Fq%3Da%23tables";
        assertEquals(
                login,
                stranger.with("Referer", page)
                        .post("/solves/x/again", "")
                        .expect(303)
                        .header("Location"));
        assertEquals(
                login,
                stranger.with("HX-Request", "true")
                        .with("HX-Current-URL", page)
                        .get("/solves/x?q=b")
                        .expect(401)
                        .header("HX-Redirect"));
        assertEquals(
                "/login",
                stranger.with("Referer", "https://a.example//b.example")
                        .post("/bin/empty", "")
                        .header("Location"));
    }

    @Test
    void signingInSetsAGuardedCookieAndGoesOnToTheWantedPage() {
        assertEquals(
                "/login?next=%2Fproblems%2Fx%3Fa%3D1",
                stranger.get("/problems/x?a=1").header("Location"));
        assertEquals("", signIn("192.0.2.1", "wrong", "/").expect(401).header("Set-Cookie"));

        Client.Reply reply =
                signIn("192.0.2.1", LocalServer.TOKEN, "/problems/x").expect(303);
        String cookie = reply.header("Set-Cookie");
        assertEquals("/problems/x", reply.header("Location"));
        assertTrue(cookie.endsWith("; HttpOnly; SameSite=Lax; Secure") && !cookie.contains(LocalServer.TOKEN), cookie);

        Client browser = stranger.with("Cookie", cookie.substring(0, cookie.indexOf(';')));
        browser.with("Origin", PUBLIC_URL).add(Models.FARM);
        browser.with("Origin", "https://other.example")
                .upload("model", "farm.lp", Models.FARM)
                .expect(403);
        assertContains("Max-Age=0", browser.post("/logout", "").header("Set-Cookie"));
        for (String elsewhere :
                List.of("//other.example", "/%5Cother.example", "https://other.example", "/%09/other.example")) {
            assertEquals("/", signIn("192.0.2.1", LocalServer.TOKEN, elsewhere).header("Location"));
        }
    }

    @Test
    void guessingIsLimitedForEachClient() {
        Client script = stranger.with("X-Forwarded-For", "192.0.2.3");
        for (int guess = 0; guess < 10; guess++) {
            signIn("198.51.100." + guess + ", 192.0.2.2", "wrong", "/").expect(401);
            script.with("Authorization", "Bearer guess" + guess)
                    .get("/api/problems")
                    .expect(401);
        }

        signIn("192.0.2.2", LocalServer.TOKEN, "/").expect(429);
        owner.with("X-Forwarded-For", "192.0.2.3").get("/api/problems").expect(429);
        signIn("192.0.2.4", LocalServer.TOKEN, "/").expect(303);
    }

    @Test
    void shareLinksUseThePublicUrlAndSendNoReferrer() {
        String solve = owner.submit(owner.add(Models.FARM), "");

        assertTrue(
                owner.post("/api/solves/" + solve + "/shares", "").field("url").startsWith(PUBLIC_URL + "/s/"));
        assertEquals("no-referrer", stranger.get(owner.share(solve)).header("Referrer-Policy"));
        assertFalse(owner.get("/metrics").expect(200).text().contains(owner.share(solve)));
    }

    @Test
    void onLoopbackAnotherSiteCannotWrite() {
        Client client = laptop.client();
        String path = "/api/problems/" + client.with("Origin", client.url()).add(Models.FARM);

        for (String origin :
                List.of("https://other.example", "null", "http://127.0.0.1:1", client.url() + ".other.example")) {
            assertContains(
                    "another site",
                    client.with("Origin", origin)
                            .send("DELETE", path, "")
                            .expect(403)
                            .field("error"));
        }
        for (String site : List.of("cross-site", "same-site")) {
            client.with("Sec-Fetch-Site", site).send("DELETE", path, "").expect(403);
        }
        assertEquals(
                "",
                client.with("Origin", "https://other.example")
                        .get(path)
                        .expect(200)
                        .header("Access-Control-Allow-Origin"));
        client.with("Sec-Fetch-Site", "same-origin").send("DELETE", path, "").expect(204);
    }

    @Test
    void onLoopbackAForeignHostCannotRead() {
        for (String host : List.of("other.example", "localhost.other.example:7070", "127.0.0.1.other.example")) {
            laptop.client().with("Host", host).get("/api/problems").expect(403);
            laptop.client().with("Host", host).get("/").expect(403);
        }
        for (String host : List.of("localhost", "localhost:9000", "[::1]:7070")) {
            laptop.client().with("Host", host).get("/api/problems").expect(200);
        }
    }

    private static Client.Reply signIn(String forwardedFor, String token, String next) {
        return stranger.with("X-Forwarded-For", forwardedFor)
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/login", "token=" + token + "&next=" + next);
    }
}
