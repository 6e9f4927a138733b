package org.blockplex.web.pages.study;

import static j2html.TagCreator.each;
import static j2html.TagCreator.label;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;
import static j2html.TagCreator.text;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.web.charts.Bars;
import org.blockplex.web.charts.HeatMap;
import org.blockplex.web.charts.LineChart;
import org.blockplex.web.charts.Tornado;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Tone;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.Outcome;
import org.blockplex.web.view.StudyView;
import org.blockplex.web.wording.Numbers;

/** The picture of a study: a line for a sweep of one number, a heat map for two, a tornado, or bars for a short list. */
final class StudyChart {
    private static final int MOST_BARS = 30;

    private StudyChart() {}

    static DomContent render(StudyView view) {
        if (view.isTornado()) {
            return Parts.panel("What ±10% does to the objective", tornado(view));
        } else if (view.axes().isEmpty()) {
            return Parts.when(
                    view.rows().size() <= MOST_BARS, () -> Parts.panel("By scenario", choice(view), bars(view)));
        }
        return Parts.panel(
                "Over the sweep", choice(view), Parts.when(view.axes().size() == 1, () -> line(view)), heatMap(view));
    }

    private static DomContent choice(StudyView view) {
        StudyView.Query query = view.query();
        List<Integer> figures =
                IntStream.rangeClosed(0, view.watch().size()).boxed().toList();
        return Parts.when(
                figures.size() > 1,
                () -> StudyPage.BODY.filter(
                        view.path(),
                        Parts.hidden("sort", Integer.toString(query.sort())),
                        Parts.hidden("order", query.descending() ? "down" : ""),
                        label(
                                text("Show"),
                                select(each(
                                                figures,
                                                figure -> option(view.figureName(figure))
                                                        .withValue(figure.toString())
                                                        .withCondSelected(figure == view.figure())))
                                        .withName("figure")
                                        .withId("study-figure"))));
    }

    private static DomContent bars(StudyView view) {
        Bars bars = new Bars();
        for (StudyView.Row row : view.rows()) {
            double figure = row.result().figure(view.figure());
            bars.add(
                    Parts.name(row.name()),
                    Double.isNaN(figure) ? 0 : figure,
                    BasePage.value(figure),
                    row.result().hasPlan() ? "" : row.result().label(),
                    Tone.BLOCK);
        }
        return bars.render();
    }

    private static DomContent line(StudyView view) {
        StudyView.Axis axis = view.axes().getFirst();
        List<LineChart.Point> points = view.rows().stream()
                .map(row -> new LineChart.Point(
                        axis.amounts().get(row.ordinal()), row.result().figure(view.figure())))
                .toList();
        String name = view.figureName(view.figure());
        return Parts.when(
                points.stream().filter(point -> !Double.isNaN(point.y())).count() > 1,
                () -> new LineChart(name, axis.title() + (axis.inPercent() ? ", % change" : ""))
                        .line(name, Tone.BLOCK, points)
                        .renderPlain());
    }

    /** With one axis it is a strip beneath the line, which shows where there is no plan. */
    private static DomContent heatMap(StudyView view) {
        List<HeatMap.Cell> cells = view.rows().stream()
                .map(row -> {
                    CaseView result = row.result();
                    double figure = result.figure(view.figure());
                    boolean isUnsolved = result.outcome().isPending() || result.outcome() == Outcome.CANCELLED;
                    return new HeatMap.Cell(
                            figure,
                            result.outcome() == Outcome.INFEASIBLE
                                    ? HeatMap.Mark.INFEASIBLE
                                    : isUnsolved || !Double.isNaN(figure) ? HeatMap.Mark.NONE : HeatMap.Mark.OTHER,
                            row.name() + ": " + (Double.isNaN(figure) ? result.label() : Numbers.value(figure)));
                })
                .toList();
        return new HeatMap(
                        view.figureName(view.figure()),
                        view.axes().getLast(),
                        view.axes().size() == 2 ? view.axes().getFirst() : null,
                        cells)
                .render();
    }

    private static DomContent tornado(StudyView view) {
        double base = requireNonNullElse(view.base().objective(), Double.NaN);
        Tornado tornado = new Tornado();
        for (int pair = 0; pair + 1 < view.rows().size(); pair += 2) {
            CaseView lower = view.rows().get(pair).result();
            CaseView higher = view.rows().get(pair + 1).result();
            if (!lower.outcome().isPending() && !higher.outcome().isPending()) {
                tornado.add(view.rows().get(pair).swung(), swing(lower, base), swing(higher, base));
            }
        }
        return tornado.render(MOST_BARS);
    }

    private static Tornado.Swing swing(CaseView result, double base) {
        return new Tornado.Swing(
                result.outcome() == Outcome.INFEASIBLE || result.outcome() == Outcome.UNBOUNDED
                        ? Double.POSITIVE_INFINITY
                        : result.objective() - base,
                result.hasPlan() ? Numbers.difference(result.objective(), base) : result.label());
    }
}
