package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.Locale;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Sharing;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.SolveView;
import org.blockplex.web.wording.Numbers;
import org.blockplex.web.wording.Words;

/** What the pages of a solve have in common, whether it waits, runs or has ended, for its owner or a visitor. */
final class SolvePage {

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
                Parts.by(solve.owner() ? summary.madeBy() : null),
                Parts.when(
                        summary.changeCount() > 0 || summary.scenario() != null || solve.latestVersion() > 1,
                        () -> each(text(" · "), strong(Parts.name(summary.subject(solve.latestVersion() > 1))))),
                Parts.when(
                        solve.owner() && summary.pinned(),
                        () -> each(text(" "), span("Base").withClass("badge busy"))));
        DomContent heading = Layout.heading(
                solve.owner() ? Layout.trail(solve.problem()) : Parts.nothing(),
                solve.problem().name(),
                byline,
                actions);
        return solve.owner()
                ? Layout.page(title, Links.LIBRARY, heading, banners(solve), each(content))
                : Layout.visitorPage(title, heading, each(content));
    }

    static Sharing sharing(SolveView solve) {
        return new Sharing(solve.path(), Disclosure.OF_RESULT, solve.links());
    }

    private static DomContent banners(SolveView solve) {

        return each(
                Parts.when(
                        solve.summary().version() < solve.latestVersion(),
                        () -> div(
                                        span("This is the result of version "
                                                + solve.summary().version() + "."),
                                        a("Open version " + solve.latestVersion() + ", the latest")
                                                .withHref(Links.problem(
                                                        solve.problem().id())))
                                .withClass("banner")),
                sharing(solve).banners());
    }
}
