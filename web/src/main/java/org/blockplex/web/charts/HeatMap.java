package org.blockplex.web.charts;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.TagCreator;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Svg;
import org.blockplex.web.components.Tone;
import org.blockplex.web.view.StudyView;
import org.blockplex.web.wording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A figure over a grid of cases, darker where it is larger. A case without a figure is crossed or greyed, so colour is not
 * the only sign.
 *
 * @param up null for a single strip
 * @param cells row by row, from the bottom
 */
public record HeatMap(String figure, StudyView.Axis across, StudyView.@Nullable Axis up, List<Cell> cells) {
    private static final double PALEST = 0.12;

    public enum Mark {
        NONE,
        INFEASIBLE,
        OTHER
    }

    /** The value is NaN where there is none. */
    public record Cell(double value, Mark mark, String title) {}

    public DomContent render() {
        int columns = across.amounts().size();
        int rows = cells.size() / columns;
        DoubleSummaryStatistics range =
                cells.stream().mapToDouble(Cell::value).filter(Double::isFinite).summaryStatistics();
        Svg grid = Svg.picture(columns, rows, figure + " by case; the table has the values.")
                .attr("preserveAspectRatio", "none");
        for (int place = 0; place < cells.size(); place++) {
            int row = rows - 1 - place / columns;
            grid.with(cell(cells.get(place), place % columns, row, range));
        }
        return TagCreator.figure(
                        up == null
                                ? Parts.nothing()
                                : each(div(Parts.name(up.title())).withClass("up-title"), ends(up).withClass("up")),
                        grid,
                        ends(across).withClass("across"),
                        Parts.when(
                                up != null,
                                () -> div(Parts.name(across.title())).withClass("across-title")),
                        figcaption(legend(range)).withClass("legend"))
                .withClass(up == null ? "heat strip" : "heat");
    }

    private static DomContent cell(Cell cell, int column, int row, DoubleSummaryStatistics range) {
        Svg box = Svg.rect(column, row, 1, 1).titled(cell.title());
        if (cell.mark() == Mark.INFEASIBLE) {
            return each(box.withClass("infeasible"), Svg.path("M" + column + ".3 " + row + ".3l.4 .4m0 -.4l-.4 .4"));
        } else if (Double.isNaN(cell.value())) {
            return box.withClass(cell.mark() == Mark.OTHER ? "other" : "unsolved");
        }
        // Values that differ by rounding alone get one shade.
        double spread = Math.max(range.getMax() - range.getMin(), 1e-6 * Math.max(1, Math.abs(range.getMax())));
        return box.attr("fill-opacity", Svg.round(PALEST + (1 - PALEST) * (cell.value() - range.getMin()) / spread));
    }

    private static DivTag ends(StudyView.Axis axis) {
        return div(span(axis.label(0)), span(axis.label(axis.amounts().size() - 1)));
    }

    private DomContent legend(DoubleSummaryStatistics range) {
        return each(
                Parts.when(
                        range.getCount() > 0,
                        () -> span(
                                text(Numbers.value(range.getMin())),
                                span().withClass("shades"),
                                text(Numbers.value(range.getMax())))),
                Parts.when(has(Mark.INFEASIBLE), () -> span("× Infeasible").withClass("bad")),
                Parts.when(has(Mark.OTHER), () -> Parts.key(Tone.GREY, "No figure, for another reason")));
    }

    private boolean has(Mark mark) {
        return cells.stream().anyMatch(cell -> cell.mark() == mark);
    }
}
