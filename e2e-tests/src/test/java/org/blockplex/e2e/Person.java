package org.blockplex.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.CheckedNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Someone with a fresh browser profile. Closing it fails the test if any page logged an error or left the server. */
final class Person implements AutoCloseable {
    /** The innermost elements that end where the page does. */
    private static final String WIDEST = """
            [...document.querySelectorAll("body *")]
              .filter(each => !each.closest("svg") && each.checkVisibility())
              .filter(each => Math.abs(each.getBoundingClientRect().left + each.scrollWidth - document.documentElement.scrollWidth) < 1
                || Math.abs(each.getBoundingClientRect().right - document.documentElement.scrollWidth) < 1)
              .slice(-5).map(each => each.outerHTML.slice(0, 200))""";

    final Page page;
    private final BrowserContext context;
    private final List<String> complaints = new ArrayList<>();

    Person(Server server) throws IOException, InterruptedException {
        this(server.address());
    }

    /** The address may have a path, and a certificate that a test has made. */
    Person(String address) throws IOException, InterruptedException {
        context = Chromium.get()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(address + "/")
                        .setIgnoreHTTPSErrors(true)
                        .setViewportSize(1280, 900)
                        .setPermissions(List.of("clipboard-read", "clipboard-write")));
        context.setDefaultTimeout(Chromium.PATIENCE_MILLISECONDS);
        context.onConsoleMessage(message -> complainIf(message.type().equals("error"), message.text()));
        context.onWebError(error -> complaints.add(error.error()));
        context.onDialog(dialog -> {
            complaints.add("A dialog opened: " + dialog.message());
            dialog.dismiss();
        });
        context.onRequest(request -> complainIf(!request.url().startsWith(address), request.url()));
        page = context.newPage();
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator at(String selector) {
        return page.locator(selector);
    }

    /** The element of this kind that holds the text. */
    Locator at(String selector, String text) {
        return page.locator(selector, new Page.LocatorOptions().setHasText(text));
    }

    /** Clicks something that leads to another page, and waits until that page's scripts have run. */
    void follow(Locator control) {
        page.evaluate("window.left = true");
        control.click();
        page.waitForFunction("() => !window.left && document.readyState === 'complete'");
    }

    /** Adds a model through the library's file chooser, and lands on its page. */
    void upload(String fileName, String content) {
        page.navigate(".");
        at("#drop [type=file]").setInputFiles(file(fileName, content));
        page.waitForURL("**/problems/*");
    }

    void openExample(String title) {
        page.navigate(".");
        if (!button(title).isVisible()) {
            at("summary", "Start from an example").click();
        }
        button(title).click();
        page.waitForURL("**/problems/*");
    }

    /** Submits a solve from a problem's page. */
    void start(String method) {
        at("[name=method][value=" + method + "]").check();
        button("Solve").click();
    }

    void solve(String method, String verdict) {
        start(method);
        awaitVerdict(verdict);
    }

    void awaitVerdict(String verdict) {
        at("#verdict").waitFor();
        page.waitForLoadState();
        assertEquals(
                verdict,
                at("#verdict .badge").textContent(),
                () -> at("#verdict").innerText());
    }

    /** Shares the page on screen with its model, and gives the link. */
    String share() {
        at("summary", "Share").click();
        page.getByLabel("The result and the model").check();
        follow(button("Make the link"));
        return page.getByLabel("Share link").last().inputValue();
    }

    /** Replaces the text of one of the editor's panes, counted from 0. */
    void type(int pane, String text) {
        at(".ace_content").nth(pane).click();
        page.keyboard().press("Control+A");
        page.keyboard().insertText(text);
    }

    /** Waits until the matrix picture shows the window that it was last moved to. */
    void awaitMatrix() {
        assertThat(at(".matrix")).hasAttribute("aria-busy", "false");
    }

    /** Takes back the browser's complaint about an answer that the test provoked. */
    void expectStatus(int status) {
        page.waitForCondition(() -> complaints.removeIf(complaint -> complaint.contains("status of " + status)));
    }

    /** Holds the page to axe's rules in both themes, one of them on a phone, where it must not scroll sideways. */
    void assertAccessible() {
        assertEquals(List.of(), seriousFindings(new AxeBuilder(page)), page.url());
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        page.setViewportSize(360, 740);
        assertEquals(
                List.of(),
                seriousFindings(
                        new AxeBuilder(page).withRules(List.of("color-contrast", "scrollable-region-focusable"))),
                page.url() + ", dark");
        assertEquals(
                360,
                page.evaluate("document.documentElement.scrollWidth"),
                () -> page.url() + ", too wide on a phone: " + page.evaluate(WIDEST));
        page.setViewportSize(1280, 900);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    }

    static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        List<String> heard = List.copyOf(complaints);
        context.close();
        assertEquals(List.of(), heard);
    }

    private void complainIf(boolean wrong, String complaint) {
        if (wrong) {
            complaints.add(complaint);
        }
    }

    private static List<String> seriousFindings(AxeBuilder axe) {
        return axe.analyze().getViolations().stream()
                .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                .map(rule -> rule.getId() + " at "
                        + rule.getNodes().stream().map(CheckedNode::getHtml).toList())
                .toList();
    }

    void signInWithToken(String token) {
        page.navigate(".");
        page.getByLabel("Access token").fill(token);
        follow(button("Sign in"));
    }

    /** Gives the link. */
    String invite(String name) {
        page.navigate("people");
        page.getByLabel("Name").fill(name);
        follow(button("Make the invitation"));
        return page.getByLabel("Invitation for " + name).inputValue();
    }

    void accept(String invitation, String password) {
        page.navigate(invitation);
        page.getByLabel("New password").fill(password);
        page.getByLabel("The same again").fill(password);
        follow(button("Set the password"));
    }
}
