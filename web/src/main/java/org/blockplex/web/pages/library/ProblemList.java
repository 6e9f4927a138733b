package org.blockplex.web.pages.library;

import static j2html.TagCreator.a;
import static j2html.TagCreator.bdi;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.li;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.select;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.matrix.Thumbnail;
import org.blockplex.web.view.Access;
import org.blockplex.web.view.LibraryView;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ProblemSummary;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.wording.Numbers;
import org.blockplex.web.wording.Words;
import org.jspecify.annotations.Nullable;

/** The library's problems: the filter, the list, and the actions on those that are ticked. */
final class ProblemList {
    private static final Swap LIST = new Swap("problems");

    private ProblemList() {}

    static DomContent render(LibraryView view) {
        return each(
                filter(view),
                div(view.problems().isEmpty() ? nothingFound(view.filter()) : list(view))
                        .withId(LIST.part()));
    }

    private static DomContent filter(LibraryView view) {
        LibraryView.Filter filter = view.filter();
        List<String> tags = Stream.concat(view.tags().stream(), Stream.of(filter.tag()))
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        return LIST.filter(
                Links.LIBRARY,
                Parts.search("Search the library", filter.search()),
                Parts.when(
                        view.hasLogin(),
                        () -> label(
                                input().withType("checkbox")
                                        .withName("mine")
                                        .withValue("true")
                                        .withCondChecked(filter.isMine()),
                                text("Mine"))),
                Parts.when(
                        !tags.isEmpty(),
                        () -> select(
                                        option("Any tag").withValue(""),
                                        each(
                                                tags,
                                                tag -> option(tag)
                                                        .withValue(tag)
                                                        .withCondSelected(tag.equals(filter.tag()))))
                                .withName("tag")
                                .attr("aria-label", "Tag")),
                select(each(
                                List.of(LibraryView.Order.values()),
                                order -> option(order.label())
                                        .withValue(key(order))
                                        .withCondSelected(order == filter.order())))
                        .withName("order")
                        .attr("aria-label", "Order"));
    }

    private static DomContent nothingFound(LibraryView.Filter filter) {
        return (filter.search().isEmpty()
                        ? p("No problem fits this filter.")
                        : p(text("Nothing matches “"), bdi(filter.search()), text("”. Try fewer words.")))
                .withClass("empty");
    }

    private static DomContent list(LibraryView view) {
        LibraryView.Filter filter = view.filter();
        IntFunction<String> page = number -> Parameters.address(
                Links.LIBRARY,
                "q",
                filter.search(),
                "mine",
                filter.isMine() ? "true" : "",
                "tag",
                filter.tag(),
                "order",
                key(filter.order()),
                "page",
                Integer.toString(number));
        return each(
                Parts.post(
                                Links.SELECTION,
                                Parts.hidden("back", page.apply(view.paging().page())),
                                ul(each(view.problems(), problem -> entry(problem, view.hasLogin())))
                                        .withClass("problems"),
                                actions(view.hasLogin()))
                        .withClass("selection"),
                LIST.pager(view.paging(), "problem", page));
    }

    /** The styles show it once something is ticked. */
    private static DomContent actions(boolean hasLogin) {
        return div(
                        button("Tick all").withType("button").withData("tick-all", ""),
                        div(
                                input().withType("text")
                                        .withName("tags")
                                        .withPlaceholder("Tag")
                                        .attr("aria-label", "Tag for the ticked problems"),
                                action("tag", "Add tag"),
                                action("untag", "Remove tag")),
                        Parts.when(
                                hasLogin,
                                () -> div(
                                        select(each(
                                                        List.of(Access.Level.values()),
                                                        level -> option(level.label)
                                                                .withValue(level.key())))
                                                .withName("visibility")
                                                .attr("aria-label", "Access to the ticked problems"),
                                        action("access", "Set access"))),
                        action("delete", "Move to the bin"))
                .withClass("on-ticked");
    }

    private static DomContent action(String value, String title) {
        return button(title).withName("action").withValue(value);
    }

    private static DomContent entry(ProblemSummary problem, boolean hasLogin) {
        String size = Numbers.count(problem.rows(), "row") + " × " + Numbers.count(problem.columns(), "column");
        return li(
                label(
                        input().withType("checkbox")
                                .withName("problem")
                                .withValue(problem.id())
                                .attr("aria-label", "Tick " + problem.name()),
                        Thumbnail.fromBytes(problem.thumbnail()).render()),
                div(
                        a(Parts.name(problem.name())).withHref(Links.problem(problem.id())),
                        Parts.tags(problem.tags()),
                        p(
                                span(size),
                                span(Words.structure(
                                        problem.blocks(), problem.linkingRows(), problem.linkingColumns())),
                                Parts.when(hasLogin, () -> span(Parts.access(problem.access()))))),
                div(lastResult(problem.lastSolve()), p(Parts.moment(problem.createdAt())))
                        .withClass("last"));
    }

    private static DomContent lastResult(@Nullable SolveSummary solve) {
        if (solve == null) {
            return span("Not solved yet").withClass("quiet");
        }
        Double objective = solve.objective();
        return a(objective == null ? Parts.nothing() : Parts.objective(objective), Parts.badge(solve))
                .withHref(Links.solve(solve.id()));
    }

    private static String key(LibraryView.Order order) {
        return order.name().toLowerCase(Locale.ROOT);
    }
}
