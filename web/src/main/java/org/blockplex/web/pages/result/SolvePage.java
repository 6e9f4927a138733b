package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import j2html.tags.DomContent;
import java.util.Locale;
import java.util.regex.Pattern;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Numbers;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Words;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.SolveView;

/** What the pages of a solve have in common, whether it waits, runs or has ended, for its owner or a visitor. */
final class SolvePage {
    private static final Pattern LOOPBACK = Pattern.compile("http://(localhost|127\\.0\\.0\\.1|\\[::1])[:/]");

    private SolvePage() {}

    static String render(SolveView solve, DomContent actions, DomContent... content) {
        SolveSummary summary = solve.summary();
        Double objective = summary.objective();
        String title = solve.problem().name() + ": " + summary.label().toLowerCase(Locale.ROOT)
                + (objective == null ? "" : ", " + Numbers.objective(objective));
        DomContent byline = each(
                text(solve.owner() ? "Method " : "A shared result · method "),
                code(Words.method(summary.method())),
                text(" · "),
                Parts.moment(summary.createdAt()),
                text(summary.changeCount() == 0 ? "" : " · " + Words.variant(summary.changeCount())));
        DomContent heading = Layout.heading(
                solve.owner() ? Layout.trail(solve.problem()) : Parts.nothing(),
                solve.problem().name(),
                byline,
                actions);
        return solve.owner()
                ? Layout.page(title, Links.LIBRARY, heading, shareLink(solve), each(content))
                : Layout.visitorPage(title, heading, each(content));
    }

    private static DomContent shareLink(SolveView solve) {
        String url = solve.shareUrl();
        if (url == null) {
            return Parts.nothing();
        }
        boolean local = LOOPBACK.matcher(url).lookingAt();
        return div(
                        span(
                                local
                                        ? "This link opens on this computer only."
                                        : "Anyone with this link can read the result."),
                        input().withType("text").withValue(url).isReadonly().attr("aria-label", "Share link"),
                        Parts.copyButton(url),
                        Parts.post(solve.path() + "/revoke", button("Revoke")),
                        Parts.when(
                                local,
                                () -> p(
                                                text("For links that others can open, start Blockplex with "),
                                                code("--host"),
                                                text(" or "),
                                                code("--public-url"),
                                                text("."))
                                        .withClass("hint")))
                .withClass("banner share");
    }
}
