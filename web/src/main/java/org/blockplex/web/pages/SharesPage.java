package org.blockplex.web.pages;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.util.List;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Sharing;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.SharedResult;
import org.blockplex.web.view.SolveSummary;

/** Every link that is open, and the way to close each. */
public final class SharesPage {
    private static final Swap LIST = new Swap("links");

    private SharesPage() {}

    /** Lists the links of one page of the paging. */
    public static String render(List<SharedResult> shares, Paging paging) {
        return Layout.page(
                "Shared results",
                Links.SHARES,
                Layout.heading(
                        Parts.nothing(),
                        "Shared results",
                        text("Anyone with one of these links can read what it shows, and nothing else.")),
                shares.isEmpty()
                        ? p("Nothing is shared. Open a result and press Share to make a link.")
                                .withClass("empty")
                        : div(list(shares), LIST.pager(paging, "link", page -> Links.SHARES + "?page=" + page))
                                .withId(LIST.part())
                                .withClass("card"));
    }

    private static DomContent list(List<SharedResult> shares) {
        Table table = new Table("Shared results")
                .words("Problem", "Shows", "Result")
                .numbers("Objective")
                .words("Shared")
                .actions("Link");
        for (SharedResult share : shares) {
            SolveSummary solve = share.solve();
            String path = share.path();
            table.row(
                    each(
                            a(Parts.name(share.problem().name())).withHref(path),
                            small(Parts.name(share.subject())).withClass("beneath")),
                    share.shows(),
                    Parts.badge(solve),
                    Parts.objective(requireNonNullElse(solve.objective(), Double.NaN)),
                    span(Parts.moment(share.sharedAt()), Parts.by(share.link().madeBy())),
                    div(
                                    Parts.copyButton(share.link().url()),
                                    Sharing.revoke(path, share.link()).with(Parts.hidden("from", "list")))
                            .withClass("row-actions"));
        }
        return table.render();
    }
}
