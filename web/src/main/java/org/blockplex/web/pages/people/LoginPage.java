package org.blockplex.web.pages.people;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import j2html.tags.specialized.InputTag;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.view.Parameters;
import org.jspecify.annotations.Nullable;

/** The ways in: the login page, and an invitation. */
public final class LoginPage {
    private static final String SIGN_ON = Links.LOGIN + "/oidc";

    private LoginPage() {}

    /** Each way leads on to the address {@code next}. */
    public static String render(String next, @Nullable String error, boolean hasPasswords, boolean hasSignOn) {
        boolean hasPeople = hasPasswords || hasSignOn;
        DomContent byToken = Parts.post(
                        Links.LOGIN,
                        Parts.hidden("next", next),
                        Parts.field(
                                "Access token",
                                password("token", "current-password").withCondAutofocus(!hasPeople)),
                        hasPeople ? button("Use the token") : Parts.primaryButton("Sign in"))
                .withClass("stack");
        DomContent byPassword = Parts.post(
                        Links.LOGIN,
                        Parts.hidden("next", next),
                        Parts.field(
                                "Name",
                                input().withType("text")
                                        .withName("name")
                                        .attr("autocomplete", "username")
                                        .isRequired()
                                        .isAutofocus()),
                        Parts.field("Password", password("password", "current-password")),
                        Parts.primaryButton("Sign in"))
                .withClass("stack");
        return page(
                "Sign in",
                Parts.hint(
                        hasPeople
                                ? "An administrator can invite you, or give you a link to set a new password."
                                : "This library is private. Whoever runs the server has its access token."),
                Parts.refusal(error),
                Parts.when(
                        hasSignOn,
                        () -> Parts.linkButton("Use single sign-on", Parameters.address(SIGN_ON, "next", next))),
                Parts.when(hasPasswords, () -> byPassword),
                hasPeople ? Parts.disclosure("I run this server", byToken) : byToken);
    }

    public static String renderInvitation(String name, String secret, @Nullable String refusal, boolean hasSignOn) {
        return page(
                "Welcome",
                p(
                        text("You are invited as "),
                        strong(Parts.name(name)),
                        text(". That is the name that you sign in with.")),
                Parts.refusal(refusal),
                Parts.when(
                        hasSignOn,
                        () -> Parts.linkButton(
                                "Use single sign-on", Parameters.address(SIGN_ON, "invitation", secret))),
                Parts.post(
                                "/invitations/" + secret,
                                input().withType("text")
                                        .withValue(name)
                                        .attr("autocomplete", "username")
                                        .isHidden(),
                                newPassword(),
                                Parts.primaryButton("Set the password"))
                        .withClass("stack"));
    }

    static DomContent newPassword() {
        return each(
                Parts.field("New password", password("password", "new-password").attr("minlength", 15)),
                Parts.field("The same again", password("again", "new-password")),
                Parts.hint("At least 15 characters. A few words in a row make a good one."));
    }

    static InputTag password(String name, String purpose) {
        return input().withType("password")
                .withName(name)
                .attr("autocomplete", purpose)
                .isRequired();
    }

    private static String page(String title, DomContent... content) {
        return Layout.visitorPage(title, div(h1(title), each(content)).withClass("card alone"));
    }
}
