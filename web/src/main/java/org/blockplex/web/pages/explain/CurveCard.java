package org.blockplex.web.pages.explain;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.charts.LineChart;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.components.Tone;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.WhatIfView.Plot;
import org.blockplex.web.view.WhatIfView.Sweep;
import org.blockplex.web.wording.Numbers;

/** The optimum over an interval of one right-hand side, cost or input, as a chart and as a table of its straight pieces. */
final class CurveCard {
    private static final Swap CURVE = new Swap("whatif-curve");

    private CurveCard() {}

    static DomContent render(ResultView view) {
        Plot plot = view.insights().plot();
        Sweep sweep = plot.sweep();
        DomContent form = CURVE.form(
                        view.solve().path(),
                        Fields.knob(
                                view.model(),
                                "vary",
                                Knob.among(List.of(Knob.RHS, Knob.COST, Knob.INPUT), view.hasInputs()),
                                plot.knob()),
                        Fields.name("of", plot.name().isEmpty() ? dearestRow(view) : plot.name(), true),
                        Parts.field("From", Fields.text("from", plot.from()).withPlaceholder("Automatic")),
                        Parts.field("To", Fields.text("to", plot.to()).withPlaceholder("Automatic")),
                        button("Plot"))
                .withClass("fields");
        DomContent answer = sweep == null ? Parts.refusal(plot.refusal()) : curve(view, plot, sweep);
        return Parts.card(
                        "The optimum as a curve",
                        form,
                        div(answer).withId(CURVE.part()).withClass("stack"))
                .withId("whatif-plot");
    }

    /** The one that is most worth a look: a linking row if there is any. */
    private static String dearestRow(ResultView view) {
        double[] prices = Arrays.copyOf(view.result().duals(), view.model().rowCount());
        return IntStream.range(0, prices.length)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                row -> view.decomposition().blockOfRow(row) == Decomposition.LINKING)
                        .thenComparingDouble(row -> Math.abs(prices[row])))
                .map(view.model()::rowName)
                .orElse("");
    }

    private static DomContent curve(ResultView view, Plot plot, Sweep sweep) {
        boolean ofCost = plot.knob().equals(Knob.COST.word());
        List<Curve.Point> points = sweep.curve().points();
        boolean ofInput = plot.knob().equals(Knob.INPUT.word());
        boolean isPointwise = ofInput || view.isSearch();
        String beyond = ofInput ? "without an optimum" : ofCost ? "unbounded" : "infeasible";
        DomContent remark = Parts.hint(isPointwise ? pointwiseRemark(points, beyond, ofInput) : remark(sweep, beyond));
        if (points.stream().filter(point -> !Double.isNaN(point.objective())).count() < (isPointwise ? 1 : 2)) {
            return remark;
        }
        boolean showsNow = sweep.present() >= sweep.from() && sweep.present() <= sweep.to();
        List<LineChart.Point> now = showsNow
                ? List.of(new LineChart.Point(
                        sweep.present(), view.result().objective().orElseThrow()))
                : List.of();
        Stream<LineChart.Point> corners =
                points.stream().map(point -> new LineChart.Point(point.at(), point.objective()));
        LineChart chart = new LineChart(
                        "Optimum", (ofInput ? "" : ofCost ? "Cost of " : "Right-hand side of ") + plot.name())
                .line(
                        "Optimum",
                        Tone.BLOCK,
                        Stream.concat(corners, now.stream()).toList())
                .line("Now", Tone.LINKING, now);
        return each(
                div(chart.renderPlain(), isPointwise ? solved(points, beyond) : pieces(sweep.curve(), ofCost))
                        .withClass("columns curve"),
                remark);
    }

    private static DomContent pieces(Curve curve, boolean ofCost) {
        List<Curve.Point> points = curve.points();
        Table table =
                new Table("The curve’s pieces").numbers("From", "To", "Optimum at the end", ofCost ? "Value" : "Price");
        for (int piece = 0; piece + 1 < points.size(); piece++) {
            table.row(
                    Numbers.value(points.get(piece).at()),
                    Numbers.value(points.get(piece + 1).at()),
                    Numbers.value(points.get(piece + 1).objective()),
                    Numbers.value(curve.slopeAfter(piece)));
        }
        return table.render();
    }

    private static DomContent solved(List<Curve.Point> points, String beyond) {
        Table table = new Table("The points solved").numbers("At", "Optimum");
        points.forEach(point -> table.row(
                Numbers.value(point.at()),
                Double.isNaN(point.objective()) ? beyond : Numbers.value(point.objective())));
        return table.render();
    }

    private static String pointwiseRemark(List<Curve.Point> points, String beyond, boolean ofInput) {
        long without =
                points.stream().filter(point -> Double.isNaN(point.objective())).count();
        return (ofInput
                        ? "The model is generated and solved at each point. Between two points the optimum may bend or jump."
                        : "Each point is solved in whole numbers, to within 0.01%. Between two points the optimum may jump.")
                + (without == 0 ? "" : " At " + Numbers.count(without, "point") + " the model is " + beyond + ".")
                + (points.size() == Curve.INTEGER_POINTS
                        ? ""
                        : ofInput
                                ? " Of " + Curve.INTEGER_POINTS + " points, " + points.size()
                                        + " were within the input’s range and the time; a study has longer."
                                : " There was time for " + points.size() + " of " + Curve.INTEGER_POINTS + " points.");
    }

    private static String remark(Sweep sweep, String beyond) {
        List<Curve.Point> points = sweep.curve().points();
        if (!sweep.curve().exact()) {
            return "The search stopped early. Every point is an optimum, but breakpoints between them are missing;"
                    + " a narrower interval gives the exact curve.";
        } else if (points.isEmpty()) {
            return "The model is " + beyond + " throughout this interval.";
        }
        double first = points.get(0).at();
        double last = points.get(points.size() - 1).at();
        if (points.size() == 1) {
            return "In this interval the model has an optimum only at " + Numbers.value(first) + ".";
        }
        String below = first > sweep.from() ? " Below " + Numbers.value(first) + " the model is " + beyond + "." : "";
        String above = last < sweep.to() ? " Above " + Numbers.value(last) + " the model is " + beyond + "." : "";
        return "The curve is exact, with " + Numbers.count(points.size() - 2, "breakpoint") + "." + below + above;
    }
}
