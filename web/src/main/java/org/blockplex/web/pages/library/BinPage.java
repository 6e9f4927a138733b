package org.blockplex.web.pages.library;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.Instant;
import java.util.List;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.Deleted;
import org.blockplex.web.view.Paging;
import org.blockplex.web.wording.Numbers;

/** The deleted problems, solves and studies, each to be restored or deleted for good. */
public final class BinPage {
    private static final Swap LIST = new Swap("deleted");

    private BinPage() {}

    public static String render(List<Deleted> items, Paging paging) {
        return Layout.page(
                "Bin",
                Links.LIBRARY,
                Layout.heading(
                        Parts.nothing(),
                        "Bin",
                        text("What is restored comes back with its solves, studies and links.")),
                items.isEmpty()
                        ? p("The bin is empty.").withClass("empty")
                        : div(
                                        list(items),
                                        LIST.pager(paging, "item", page -> Links.BIN + "?page=" + page),
                                        emptying(paging.total()))
                                .withId(LIST.part())
                                .withClass("card"));
    }

    private static DomContent list(List<Deleted> items) {
        Table table = new Table("Deleted items")
                .words("Name", "Kind", "Deleted", "Kept")
                .actions("Actions");
        for (Deleted deleted : items) {
            String path = deleted.path();
            Instant due = deleted.purgeAfter();
            table.row(
                    Parts.name(deleted.name()),
                    Parts.name(deleted.kind()),
                    Parts.moment(deleted.deletedAt()),
                    due == null ? text("until you delete it") : each(text("until "), Parts.moment(due)),
                    div(
                                    Parts.post(path + "/restore", button("Restore")),
                                    Parts.disclosure(
                                            "Delete for good",
                                            Parts.post(
                                                            path + "/purge",
                                                            Parts.hint("This cannot be undone."),
                                                            button("Yes, delete it"))
                                                    .withClass("stack")))
                            .withClass("row-actions"));
        }
        return table.render();
    }

    private static DomContent emptying(long count) {
        return Parts.disclosure(
                "Empty the bin",
                Parts.post(
                        Links.BIN + "/empty",
                        Parts.hint(
                                "This cannot be undone. What belongs to others stays, unless you are an administrator."),
                        button("Delete " + Numbers.count(count, "item") + " for good")));
    }
}
