package org.blockplex.web.pages.study;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.th;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import j2html.tags.specialized.ThTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.StudyView;
import org.blockplex.web.wording.Numbers;

/** A study's cases, sorted by any column, a page at a time. */
final class StudyTable {
    private static final int PAGE_SIZE = 50;
    private static final int NAME = 1;
    private static final int RESULT = 2;
    private static final int OBJECTIVE = 3;

    private StudyTable() {}

    /** A ticked row from another page stays on top. */
    static DomContent render(StudyView view) {
        StudyView.Query query = view.query();
        List<StudyView.Row> sorted = view.rows().stream().sorted(order(view)).toList();
        Paging paging = new Paging(query.page(), PAGE_SIZE, sorted.size());
        List<StudyView.Row> page = sorted.subList(paging.from(), paging.to());

        Table table = new Table("The study’s cases").column(heading(view, "Scenario", NAME), false);
        for (int figure = 0; figure <= view.watch().size(); figure++) {
            table.column(heading(view, view.figureName(figure), OBJECTIVE + figure), true);
            if (figure == 0) {
                table.numbers("On the base").column(heading(view, "Result", RESULT), false);
            }
        }
        Stream.concat(sorted.stream().filter(row -> isTicked(view, row) && !page.contains(row)), page.stream())
                .forEach(row -> table.row(cells(view, row).toArray()));
        DomContent list = div(
                        table.render(),
                        StudyPage.BODY.pager(
                                paging, "case", number -> view.address(query.sort(), query.descending(), number)))
                .attr("hx-include", Swap.anyOf("#study input:checked"));
        if (!view.owner()) {
            return div(list).withClass("card");
        }
        return Parts.post(
                        view.path() + "/open",
                        list,
                        div(
                                        Parts.hint(
                                                "A scenario’s name opens it as a full result. Tick two to compare their plans."),
                                        button("Compare the two"))
                                .withClass("pager"))
                .withClass("card");
    }

    private static List<Object> cells(StudyView view, StudyView.Row row) {
        CaseView result = row.result();
        String reason = row.reason();
        List<Object> cells = new ArrayList<>(List.of(
                each(
                        name(view, row),
                        Parts.when(
                                !row.changes().equals(row.name()),
                                () -> small(Parts.name(shortened(row.changes())))
                                        .withClass("beneath"))),
                result.hasPlan() ? Parts.objective(result.objective()) : Numbers.NONE,
                Numbers.difference(
                        result.objective(), requireNonNullElse(view.base().objective(), Double.NaN)),
                each(
                        BasePage.badge(result),
                        reason == null ? Parts.nothing() : small(reason).withClass("beneath sentence"))));
        result.watched().stream().map(BasePage::value).forEach(cells::add);
        return cells;
    }

    private static DomContent name(StudyView view, StudyView.Row row) {
        if (!view.owner()) {
            return Parts.name(row.name());
        }
        String ordinal = Integer.toString(row.ordinal());
        return span(
                        input().withType("checkbox")
                                .withName("case")
                                .withValue(ordinal)
                                .withCondChecked(isTicked(view, row))
                                .attr("aria-label", "Compare " + row.name()),
                        button(Parts.name(row.name()))
                                .withName("row")
                                .withValue(ordinal)
                                .withClass("as-link"))
                .withClass("ticked");
    }

    private static boolean isTicked(StudyView view, StudyView.Row row) {
        return view.query().ticked().contains(Integer.toString(row.ordinal()));
    }

    private static String shortened(String changes) {
        int most = 160;
        return changes.codePointCount(0, changes.length()) <= most
                ? changes
                : changes.substring(0, changes.offsetByCodePoints(0, most)) + "…";
    }

    private static ThTag heading(StudyView view, String title, int column) {
        boolean isSorted = view.query().sort() == column;
        boolean descending = view.query().descending();
        return th(StudyPage.BODY.link("study-sort-" + column, title, view.address(column, isSorted && !descending, 1)))
                .condAttr(isSorted, "aria-sort", descending ? "descending" : "ascending");
    }

    /** Cases without a figure come last either way. */
    private static Comparator<StudyView.Row> order(StudyView view) {
        int column = view.query().sort();
        int figure = column - OBJECTIVE;
        boolean byFigure = figure >= 0 && figure <= view.watch().size();
        Comparator<StudyView.Row> order = switch (column) {
            case NAME ->
                view.axes().isEmpty()
                        ? Comparator.comparing(StudyView.Row::name, String.CASE_INSENSITIVE_ORDER)
                        : Comparator.comparingInt(StudyView.Row::ordinal);
            case RESULT -> Comparator.comparing(row -> row.result().outcome());
            default -> Comparator.comparingDouble(row -> byFigure ? row.result().figure(figure) : row.ordinal());
        };
        return Comparator.<StudyView.Row, Boolean>comparing(
                        row -> byFigure && Double.isNaN(row.result().figure(figure)))
                .thenComparing(view.query().descending() ? order.reversed() : order);
    }
}
