package org.blockplex.web.pages;

import static j2html.TagCreator.*;
import static j2html.TagCreator.div;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;

/** What went wrong, and what to do next. */
public final class ErrorPage {
    private record Advice(String title, String nextStep) {}

    private ErrorPage() {}

    public static String render(int status, String message) {
        return page(status, advice(status), message, Parts.linkButton("Go to the library", Links.LIBRARY));
    }

    public static String renderForVisitor(int status, String message) {
        return page(status, advice(status), message, Parts.nothing());
    }

    /** For a share link that opens nothing. It offers no way into the library. */
    public static String renderDeadLink() {
        Advice advice = new Advice("This link opens nothing", "Ask the person who sent it for a new one.");
        return page(404, advice, "It may have been revoked, or cut short when it was copied.", Parts.nothing());
    }

    private static String page(int status, Advice advice, String message, DomContent way) {
        return Layout.visitorPage(
                advice.title,
                div(
                                p("Error " + status).withClass("eyebrow"),
                                h1(advice.title),
                                p(message).withClass("message"),
                                Parts.hint(advice.nextStep),
                                way)
                        .withClass("card alone"));
    }

    private static Advice advice(int status) {
        return switch (status) {
            case 401 -> new Advice("Sign in first", "Open the library, and give the access token when it asks.");
            case 403 ->
                new Advice("That is not allowed", "Open Blockplex at its own address and try again from there.");
            case 404 -> new Advice("Nothing is here", "Check the address, or search the library for the problem.");
            case 413 ->
                new Advice(
                        "That is too large", "Compress the file, or ask whoever runs this server to raise the limit.");
            case 429, 503 -> new Advice("The server is busy", "Wait a little, then go back and try again.");
            default ->
                status < 500
                        ? new Advice("That did not work", "Go back, change what the message names, and try again.")
                        : new Advice(
                                "Something broke", "Try again. If it happens twice, the server’s log has the cause.");
        };
    }
}
