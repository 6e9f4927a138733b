package org.blockplex.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.blockplex.workbench.testing.Client;
import org.blockplex.workbench.testing.LocalServer;
import org.blockplex.workbench.testing.Member;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against oidc-provider, a certified provider, which .ci/slow-tests installs in web/node_modules. */
@Tag("slow")
class SingleSignOnTest {
    private static final String PUBLIC_URL = "https://plans.example";

    private static Process provider;
    private static String issuer;
    private static LocalServer invitedOnly;
    private static LocalServer open;
    private static int addresses;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        provider = new ProcessBuilder(
                        "node", "../../web/src/test/js/oidc-provider.mjs", PUBLIC_URL + SingleSignOn.RETURN_PATH)
                .redirectError(folder.resolve("provider.log").toFile())
                .start();
        issuer = provider.inputReader()
                .lines()
                .filter(line -> line.startsWith("http"))
                .findFirst()
                .orElse(null);
        assertNotNull(issuer, Files.readString(folder.resolve("provider.log")));
        invitedOnly = serve(folder.resolve("invited"), false);
        open = serve(folder.resolve("open"), true);
    }

    private static LocalServer serve(Path folder, boolean admitsAll) {
        return new LocalServer(
                folder,
                PUBLIC_URL,
                new SingleSignOn.Settings(issuer, "blockplex", "the-secret-of-this-test", admitsAll));
    }

    @AfterAll
    static void stop() {
        provider.destroy();
        invitedOnly.close();
        open.close();
    }

    /** A browser that has been to the provider, and is about to come back. */
    private record Return(Client browser, String path) {
        Client.Reply arrive() {
            return browser.get(path);
        }
    }

    private static Return visitProvider(LocalServer server, String query, String login, UnaryOperator<String> tamper) {
        Client browser = server.client().with("X-Forwarded-For", "client-" + addresses++);
        Client.Reply begun = browser.get(SingleSignOn.PATH + query).expect(303);
        Map<String, String> cookies = new HashMap<>();
        String address = tamper.apply(begun.header("Location"));
        while (!address.startsWith(PUBLIC_URL)) {
            String path = address.replace(issuer, "");
            Client there = new Client(issuer).with("Cookie", String.join("; ", cookies.values()));
            Client.Reply reply = there.get(path);
            if (reply.status() == 200) {
                reply = there.postFields(
                        path,
                        reply.text().contains("name=\"login\"")
                                ? "prompt=login&password=any&login=" + login
                                : "prompt=consent");
            }
            reply.response()
                    .headers()
                    .allValues("Set-Cookie")
                    .forEach(cookie -> cookies.put(cookie.split("=", 2)[0], cookie.split(";", 2)[0]));
            address = reply.expect(303).header("Location");
        }
        return new Return(Member.withSession(browser, begun), address.substring(PUBLIC_URL.length()));
    }

    private static Client.Reply signIn(LocalServer server, String query, String login) {
        return visitProvider(server, query, login, UnaryOperator.identity()).arrive();
    }

    private static String nameAfter(LocalServer server, Client.Reply signedIn) {
        return Member.withSession(server.client(), signedIn.expect(303))
                .get("/api/me")
                .expect(200)
                .field("name");
    }

    @Test
    void anInvitationTiesAnIdentityToAPersonUntilTheyAreDisabled() {
        Client administrator = Member.administrator(invitedOnly);
        Client.Reply added = administrator.post("/api/people", "{\"name\": \"Ilze\"}");
        String invitation = "?invitation=" + added.field("invitation").replaceFirst(".*/", "");
        signIn(invitedOnly, "", "Ilze").expect(403);

        assertEquals("Ilze", nameAfter(invitedOnly, signIn(invitedOnly, invitation, "u17")));
        signIn(invitedOnly, invitation, "u18").expect(404);
        Client.Reply again = signIn(invitedOnly, "?next=/bin", "u17");
        assertEquals("/bin", again.header("Location"));
        assertEquals("Ilze", nameAfter(invitedOnly, again));

        administrator
                .send("PATCH", "/api/people/" + added.field("id"), "{\"disabled\": true}")
                .expect(200);
        signIn(invitedOnly, "", "u17").expect(403);
    }

    @Test
    void whereAllAreAdmittedANamesakeBecomesAnotherPerson() {
        Member.of(open, "Omar");

        assertEquals("Omar 2", nameAfter(open, signIn(open, "", "Omar")));
        assertEquals("Omar 2", nameAfter(open, signIn(open, "", "Omar")));
        assertEquals("signed-again", nameAfter(open, signIn(open, "", "signed-again")));
    }

    @ParameterizedTest
    @CsvSource({"wrong-audience, audience", "wrong-issuer, issuer", "expired, Expired", "forged, signature"})
    void aSpoiltTokenIsRefused(String login, String cause) {
        String page = signIn(open, "", login).expect(401).text();

        assertTrue(page.contains(cause), page);
    }

    @ParameterizedTest
    @CsvSource({"state, did not begin in this browser", "nonce, nonce", "code_challenge, invalid_grant"})
    void aRequestThatWasChangedOnItsWayIsRefused(String parameter, String cause) {
        String page = visitProvider(
                        open,
                        "",
                        "u1",
                        address -> address.replaceFirst("(?<=[?&]" + parameter + "=)[^&]+", "x".repeat(43)))
                .arrive()
                .expect(401)
                .text();

        assertTrue(page.contains(cause), page);
    }

    @Test
    void aWayBackWorksOnceAndOnlyInItsOwnBrowser() {
        Return back = visitProvider(open, "", "u2", UnaryOperator.identity());

        open.client().get(back.path()).expect(401);
        back.arrive().expect(303);
        back.arrive().expect(401);
    }
}
