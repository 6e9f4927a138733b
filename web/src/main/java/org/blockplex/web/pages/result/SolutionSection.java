package org.blockplex.web.pages.result;

import static j2html.TagCreator.*;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;

import j2html.tags.DomContent;
import java.util.Optional;
import org.blockplex.solver.Status;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Swap;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.TableQuery;

/** Every column and row in a table to search, sort and page. */
final class SolutionSection {
    private static final Swap TABLE = new Swap("solution-table");

    private SolutionSection() {}

    static Optional<Section> of(ResultView view) {
        Status status = view.result().status();
        if (!status.isVerdict() && view.result().values().length == 0) {
            return Optional.empty();
        }
        String title = status == Status.OPTIMAL ? "Solution" : status == Status.FAILED ? "Best point" : "Proof";
        return Optional.of(new Section("solution", title, () -> each(introduction(view), tables(view))));
    }

    private static DomContent introduction(ResultView view) {
        return switch (view.result().status()) {
            case INFEASIBLE ->
                Parts.lead("Add up the rows with the weights below, and the sum cannot be met within the bounds."
                        + " Rows of weight 0 play no part.");
            case UNBOUNDED ->
                Parts.lead("The values below meet every limit, and so does every point along the ray from them,"
                        + " while the objective keeps improving.");
            case FAILED -> Parts.lead("The solve came no nearer than this point, which is not verified.");
            default -> Parts.nothing();
        };
    }

    private static DomContent tables(ResultView view) {
        String path = view.solve().path();
        TableQuery query = view.query();
        boolean rows = query.rows() || view.result().status() == Status.INFEASIBLE;
        SolutionTable table = rows ? SolutionTable.ofRows(view) : SolutionTable.ofColumns(view);
        DomContent block = input().withType("number")
                .withName("block")
                .withMin("0")
                .withMax(Integer.toString(view.decomposition().blockCount()))
                .withValue(query.block() == TableQuery.ALL_BLOCKS ? "" : Integer.toString(query.block()))
                .withPlaceholder("All")
                .withTitle("A block’s number; 0 is the linking part");
        DomContent nonzero = input().withType("checkbox").withName("nonzero").withCondChecked(query.nonzeroOnly());
        return div(
                        TABLE.filter(
                                        path,
                                        Parts.when(view.result().status() != Status.INFEASIBLE, () -> kinds(rows)),
                                        Parts.search("Search names", query.search()),
                                        label(text("Block"), block),
                                        label(nonzero, text("Nonzero only")))
                                .withId("solution-filter"),
                        div(table.render(TABLE, path, query), keptOrder(query)).withId(TABLE.part()),
                        Parts.when(view.result().status() == Status.OPTIMAL, () -> aboutRanges(view)))
                .withClass("card");
    }

    private static DomContent aboutRanges(ResultView view) {
        return each(
                Parts.hint(
                        "While one cost stays in its range, the values stay optimal. While one limit stays in its range,"
                                + " the prices hold."),
                Parts.notices(view.insights().sensitivity().warnings()));
    }

    private static DomContent kinds(boolean rows) {
        return div(kind("columns", "Columns", !rows), kind("rows", "Rows", rows))
                .withClass("segments")
                .attr("role", "radiogroup")
                .attr("aria-label", "Table");
    }

    private static DomContent kind(String value, String title, boolean chosen) {
        return label(
                input().withType("radio").withName("table").withValue(value).withCondChecked(chosen), text(title));
    }

    /** These belong to the filter but are replaced with the table, so that searching keeps the order. */
    private static DomContent keptOrder(TableQuery query) {
        return each(
                Parts.hidden("sort", query.sort()).withForm("solution-filter"),
                Parts.when(
                        query.descending(),
                        () -> Parts.hidden("descending", "on").withForm("solution-filter")));
    }
}
