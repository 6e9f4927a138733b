package org.blockplex.web.pages.problem;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.input;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.CompareView;
import org.blockplex.web.view.HistoryView;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.ProblemView;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.StudySummary;
import org.blockplex.web.wording.Numbers;
import org.blockplex.web.wording.Words;
import org.jspecify.annotations.Nullable;

/** A problem's solves and studies, newest first, to search, to open or to tick for a comparison. */
public final class History {
    private static final int PAGE_SIZE = 20;
    private static final Swap LIST = new Swap(HistoryView.LIST);

    /** Ticks go along with a search or a turn of the page. */
    private static final String TICKS = "#" + HistoryView.LIST + " input:checked";

    private record Line(String id, Instant createdAt, String searched, Supplier<Object[]> cells) {}

    private final HistoryView view;
    private final boolean versioned;
    private final @Nullable SolveSummary base;

    private History(HistoryView view) {
        this.view = view;
        versioned = view.solves().stream().anyMatch(solve -> solve.version() > 1);
        base = view.solves().stream().filter(SolveSummary::pinned).findFirst().orElse(null);
    }

    static Section section(ProblemView view) {
        return new Section(
                "solves",
                "Solves",
                () -> chooser(
                        view.problem(),
                        view.history(),
                        Links.problem(view.problem().id())));
    }

    /** The history on the page with this path, as a form that leads to the comparison of the ticked solves. */
    public static DomContent chooser(ProblemRef problem, HistoryView view, String path) {
        boolean isLong = view.solves().size() + view.studies().size() > PAGE_SIZE / 2;
        DomContent compare = div(
                        Parts.hint("Tick two solves to see what moved in the plan, or up to " + CompareView.MAX_RUNS
                                + " to compare the solver’s work."),
                        div(
                                        button("Compare the plans")
                                                .withFormaction(Links.problem(problem.id()) + "/plans"),
                                        button("Compare the runs"))
                                .withClass("row-actions"))
                .withClass("pager");
        return div(
                        Parts.when(
                                isLong || !view.search().isEmpty(),
                                () -> LIST.filter(path, Parts.search("Search the history", view.search()))),
                        form(new History(view).list(path), compare)
                                .withMethod("get")
                                .withAction(Links.compare(problem.id(), List.of()))
                                .withClass("stack"))
                .withClass("card history")
                .attr("hx-include", Swap.anyOf(TICKS));
    }

    /** The base stays on top of every page, and so does a ticked solve from another. */
    private DomContent list(String path) {
        String sought = view.search().toLowerCase(Locale.ROOT);

        List<Line> found = Stream.concat(
                        view.solves().stream().filter(solve -> !solve.pinned()).map(this::line),
                        view.studies().stream().map(this::line))
                .filter(line -> line.searched().toLowerCase(Locale.ROOT).contains(sought))
                .sorted(Comparator.comparing(Line::createdAt).reversed())
                .toList();
        Paging paging = new Paging(view.page(), PAGE_SIZE, found.size());
        List<Line> page = found.subList(paging.from(), paging.to());
        Table table = new Table("The problem’s solves")
                .words("Started", "Method", "Model", "Result")
                .numbers("Objective", "Pivots", "Time")
                .words("Link");
        Stream<Line> onTop = view.solves().stream()
                .filter(solve -> solve.pinned() || view.ticked().contains(solve.id()))
                .sorted(Comparator.comparing(solve -> !solve.pinned()))
                .filter(solve -> page.stream().noneMatch(line -> line.id().equals(solve.id())))
                .map(this::line);
        Stream.concat(onTop, page.stream())
                .forEach(line -> table.row(line.cells().get()));
        return div(
                        table.render(),
                        Parts.when(
                                paging.pageCount() > 1 || !sought.isEmpty(),
                                () -> LIST.pager(
                                        paging,
                                        "item",
                                        number -> Parameters.address(
                                                path, "q", view.search(), HistoryView.LIST, Integer.toString(number)))))
                .withId(LIST.part());
    }

    private Line line(SolveSummary solve) {
        Long pivots = solve.pivots();
        Double seconds = solve.seconds();
        return new Line(
                solve.id(),
                solve.createdAt(),
                String.join(
                        " ",
                        Words.method(solve.method()),
                        solve.subject(versioned),
                        solve.label(),
                        requireNonNullElse(solve.madeBy(), "")),
                () -> new Object[] {
                    span(
                                    tick(solve),
                                    a(Parts.moment(solve.createdAt())).withHref(Links.solve(solve.id())),
                                    Parts.by(solve.madeBy()))
                            .withClass("ticked"),
                    code(Words.method(solve.method())),
                    each(
                            Parts.name(solve.subject(versioned)),
                            Parts.when(
                                    solve.pinned(),
                                    () -> each(text(" "), span("Base").withClass("badge busy")))),
                    Parts.badge(solve),
                    objective(solve),
                    pivots == null ? Numbers.NONE : Numbers.count(pivots),
                    seconds == null ? Numbers.NONE : Numbers.seconds(seconds),
                    link(solve.shared() ? "Shared" : solve.inSharedComparison() ? "In a shared comparison" : "")
                });
    }

    private Line line(StudySummary study) {
        return new Line(
                study.id(), study.createdAt(), "study " + study.name() + " " + study.label(), () -> new Object[] {
                    span(a(Parts.moment(study.createdAt())).withHref(Links.study(study.id())))
                            .withClass("unticked"),
                    "Study",
                    Parts.name(study.name()),
                    span(study.label()).withClasses("badge", study.mood()),
                    Numbers.NONE,
                    Numbers.NONE,
                    Numbers.NONE,
                    link(study.shared() ? "Shared" : "")
                });
    }

    private DomContent objective(SolveSummary solve) {
        Double objective = solve.objective();
        Double ofBase = base == null || solve.pinned() ? null : base.objective();
        if (objective == null) {
            return text(Numbers.NONE);
        }
        return each(
                Parts.objective(objective),
                ofBase == null
                        ? Parts.nothing()
                        : small(Numbers.difference(objective, ofBase) + " on the base")
                                .withClass("beneath"));
    }

    private static DomContent link(String state) {
        return state.isEmpty()
                ? span("Private").withClass("quiet")
                : span(state).withClass("badge busy");
    }

    private DomContent tick(SolveSummary solve) {
        return input().withType("checkbox")
                .withName("solve")
                .withValue(solve.id())
                .withCondChecked(view.ticked().contains(solve.id()))
                .attr("aria-label", "Compare this " + Words.method(solve.method()) + " solve");
    }
}
