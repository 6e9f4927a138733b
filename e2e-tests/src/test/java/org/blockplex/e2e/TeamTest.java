package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamTest {
    private static final String TOKEN = "a-token-for-the-team-test";
    private static final String PASSWORD = "orchard ladder violin";
    private static final String MODEL = "max: 3 x + 2 y;\nwater: x + y <= 4;\n";

    @Test
    void aPersonIsInvitedSharesAProblemWithTheTeamAndIsDisabled() throws Exception {
        try (Server server = Server.guardedBy(TOKEN);
                Person administrator = new Person(server);
                Person ilze = new Person(server);
                Person omar = new Person(server)) {
            administrator.signInWithToken(TOKEN);
            ilze.accept(administrator.invite("Ilze <i>"), PASSWORD);
            omar.accept(administrator.invite("Omar"), PASSWORD);
            administrator.assertAccessible();

            ilze.upload("harvest.lp", MODEL);
            String problem = ilze.page.url();
            ilze.solve("auto", "Optimal");
            omar.page.reload();
            assertThat(omar.link("harvest")).hasCount(0);

            ilze.page.navigate(problem);
            ilze.at("summary", "Access").click();
            ilze.page.getByLabel("The team reads").check();
            ilze.follow(ilze.button("Save the access"));
            omar.page.reload();
            omar.follow(omar.link("harvest"));
            assertThat(omar.at("#activity")).containsText("Ilze <i>let the team read it");
            assertThat(omar.button("Solve")).hasCount(0);
            omar.assertAccessible();

            ilze.page.navigate(".");
            ilze.page.getByLabel("Tick harvest").check();
            ilze.page.getByLabel("Tag for the ticked").fill("Autumn");
            ilze.assertAccessible();
            ilze.follow(ilze.button("Add tag"));
            ilze.follow(ilze.at(".signed-in"));
            ilze.assertAccessible();

            administrator.follow(administrator.at("tr", "Ilze").locator("button:text('Disable')"));
            ilze.page.navigate(problem);
            assertThat(ilze.at("h1")).hasText("Sign in");
            omar.page.navigate("?tag=autumn");
            assertThat(omar.at(".problems")).containsText("Ilze <i> · The team reads");
        }
    }

    @Test
    @Tag("one-page")
    void behindTheManualsNginxWithTlsAndUnderAPathAllOfItWorks(@TempDir Path folder) throws Exception {
        int outer = Server.freePort();
        String address = "https://127.0.0.1:" + outer + "/blockplex";
        try (Server server = Server.guardedBy(TOKEN, 0, address);
                Person administrator = new Person(address);
                Person ilze = new Person(address);
                Person visitor = new Person(address)) {
            Process nginx = startNginx(folder, outer, server.address());
            try {
                administrator.signInWithToken(TOKEN);
                ilze.accept(administrator.invite("Ilze"), PASSWORD);
                ilze.upload("harvest.lp", MODEL);
                ilze.awaitMatrix();
                String problem = ilze.page.url();
                ilze.solve("auto", "Optimal");
                visitor.page.navigate(ilze.share());
                visitor.awaitVerdict("Optimal");

                ilze.follow(ilze.at(".signed-in"));
                ilze.follow(ilze.button("Sign out"));
                ilze.page.navigate(problem + "/editor");
                ilze.page.getByLabel("Name").fill("ilze");
                ilze.page
                        .getByLabel("Password", new Page.GetByLabelOptions().setExact(true))
                        .fill(PASSWORD);
                ilze.follow(ilze.button("Sign in"));
                assertTrue(ilze.page.context().cookies().getFirst().secure);
                ilze.type(0, MODEL.replace("4", "5"));
                ilze.button("Save and solve").click();
                assertThat(ilze.at("#verdict h2")).hasText("15");
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    private static Process startNginx(Path folder, int port, String upstream) throws IOException, InterruptedException {
        String certificate =
                "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout privkey.pem -out fullchain.pem";
        assertEquals(
                0,
                new ProcessBuilder(certificate.split(" "))
                        .directory(folder.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor());
        String manual =
                Files.readString(Path.of("../docs/deployment.md")).replaceFirst("(?s).*```nginx\n(.*?)```.*", "$1");
        String site = manual.replace("443", "127.0.0.1:" + port)
                .replace("/etc/ssl/plans", folder.toString())
                .replace("http://127.0.0.1:7070", upstream);
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; events {} http { access_log off; " + temporary + site + "}");
        String program = Files.exists(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        Process nginx = new ProcessBuilder(program, "-p", folder.toString(), "-c", "nginx.conf", "-e", "log").start();
        while (!Files.exists(folder.resolve("pid"))) {
            assertFalse(
                    nginx.waitFor(50, TimeUnit.MILLISECONDS),
                    new String(
                            Files.exists(folder.resolve("log"))
                                    ? Files.readAllBytes(folder.resolve("log"))
                                    : new byte[0],
                            UTF_8));
        }
        return nginx;
    }
}
