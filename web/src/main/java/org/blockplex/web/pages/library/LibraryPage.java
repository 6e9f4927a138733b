package org.blockplex.web.pages.library;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import org.blockplex.web.components.DropZone;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.examples.Examples;
import org.blockplex.web.view.LibraryView;
import org.blockplex.web.view.ProblemRef;
import org.jspecify.annotations.Nullable;

/** The first page: a way to add a model, and the problems saved so far. */
public final class LibraryPage {

    private LibraryPage() {}

    public static String render(LibraryView view) {
        boolean empty = view.paging().total() == 0 && !view.filter().narrows();
        DomContent upkeep = div(
                        Parts.when(
                                !empty && view.isAdministrator(),
                                () -> a("Download a backup of the library").withHref("/api/backup")),
                        a("Bin").withHref(Links.BIN),
                        Parts.when(
                                view.hasLogin() && view.isAdministrator(),
                                () -> a("People").withHref(Links.PEOPLE)),
                        Parts.when(view.hasLogin(), () -> Parts.post("/logout", button("Sign out"))))
                .withClass("upkeep");
        return Layout.page("Library", Links.LIBRARY, undo(view.deleted()), empty ? welcome() : library(view), upkeep);
    }

    private static DomContent welcome() {
        return each(
                div(
                                h1("See the blocks in your linear program"),
                                p("Many models are small, separate problems tied together by a few shared rows."
                                        + " Blockplex finds those blocks, solves the model with them, and gives you a"
                                        + " result to send on."))
                        .withClass("welcome"),
                DropZone.forProblem(),
                a("Write or paste a model").withHref(Links.EDITOR).withClass("write"),
                section(h2("Or start from an example"), examples()).withClass("section"));
    }

    private static DomContent library(LibraryView view) {
        return each(
                Layout.heading(Parts.nothing(), "Library", Parts.nothing()),
                DropZone.forProblem(),
                div(
                                a("Write or paste a model")
                                        .withHref(Links.EDITOR)
                                        .withClass("write"),
                                Parts.disclosure("Start from an example", examples()))
                        .withClass("other-ways"),
                section(h2("Saved problems").withClass("spoken"), ProblemList.render(view))
                        .withClass("section"));
    }

    private static DomContent examples() {
        return ul(each(
                        Examples.all(),
                        example -> li(Parts.post(
                                Links.example(example.key()),
                                example.thumbnail().render(),
                                div(button(example.title()), p(example.story()))))))
                .withClass("examples");
    }

    private static DomContent undo(@Nullable ProblemRef deleted) {
        return deleted == null
                ? Parts.nothing()
                : Parts.post(
                                Links.problem(deleted.id()) + "/restore",
                                span(text("Deleted "), strong(Parts.name(deleted.name())), text("."))
                                        .attr("role", "status"),
                                button("Undo"))
                        .withClass("banner");
    }
}
