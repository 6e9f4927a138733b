package org.blockplex.web.pages.people;

import static j2html.TagCreator.button;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.AccountView;

/** One's own sessions, tokens and password. */
public final class AccountPage {
    /** Each browser also names those that it descends from, so the first that fits is the right one. */
    private static final List<String> BROWSERS = List.of("Edg", "Firefox", "Chrome", "Safari");

    private static final List<String> SYSTEMS = List.of("Android", "iPhone", "iPad", "Windows", "Mac", "Linux");

    private AccountPage() {}

    public static String render(AccountView view) {
        String token = view.newToken();
        return Layout.page(
                "Your account",
                Links.ACCOUNT,
                Layout.heading(
                        Parts.nothing(),
                        view.name(),
                        text(
                                !view.isPerson()
                                        ? "Signed in with the server’s access token"
                                        : view.isAdministrator() ? "An administrator" : "A member of the team"),
                        Parts.when(view.isAdministrator(), () -> Parts.linkButton("People", Links.PEOPLE)),
                        Parts.post("/logout", button("Sign out"))),
                Parts.refusal(view.refusal()),
                Parts.when(
                        view.hasNewPassword(),
                        () -> p("Your password is changed, and your other sessions have ended.")
                                .withClass("banner")),
                token == null
                        ? Parts.nothing()
                        : Parts.shownOnce("Your new token", token, "Copy it now: it is not shown again."),
                Parts.panel("Where you are signed in", sessions(view)),
                Parts.when(view.isPerson(), () -> Parts.panel("Tokens for scripts", tokens(view))),
                Parts.when(view.hasPassword(), () -> Parts.panel("Password", password())));
    }

    private static DomContent sessions(AccountView view) {
        Table table = new Table("Your sessions")
                .words("Browser", "Signed in", "Last used")
                .actions("End");
        for (AccountView.Session session : view.sessions()) {
            table.row(
                    browser(session.browser()),
                    Parts.moment(session.began()),
                    Parts.moment(session.seen()),
                    session.isThis()
                            ? span("This one").withClass("badge busy")
                            : Parts.post(Links.ACCOUNT + "/sessions/" + session.id() + "/end", button("End")));
        }
        return table.render();
    }

    private static String browser(String agent) {
        String name = BROWSERS.stream()
                .filter(agent::contains)
                .findFirst()
                .orElse("Unknown")
                .replace("Edg", "Edge");
        return name
                + SYSTEMS.stream()
                        .filter(agent::contains)
                        .findFirst()
                        .map(system -> " on " + system)
                        .orElse("");
    }

    private static DomContent tokens(AccountView view) {
        Table table = new Table("Your tokens").words("Used for", "Made").actions("Revoke");
        view.tokens()
                .forEach(token -> table.row(
                        Parts.name(token.name()),
                        Parts.moment(token.made()),
                        Parts.post(Links.ACCOUNT + "/tokens/" + token.id() + "/revoke", button("Revoke"))));
        return each(
                Parts.hint("A script with one of these in BLOCKPLEX_TOKEN acts as you."),
                Parts.when(!view.tokens().isEmpty(), table::render),
                Parts.post(
                                Links.ACCOUNT + "/tokens",
                                Parts.field(
                                        "Used for",
                                        input().withType("text")
                                                .withName("name")
                                                .withMaxlength("200")
                                                .isRequired()),
                                button("Make a token"))
                        .withClass("inline narrow"));
    }

    private static DomContent password() {
        return Parts.post(
                        Links.ACCOUNT + "/password",
                        Parts.field("Present password", LoginPage.password("present", "current-password")),
                        LoginPage.newPassword(),
                        button("Change the password"))
                .withClass("stack narrow");
    }
}
