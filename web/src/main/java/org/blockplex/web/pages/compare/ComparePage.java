package org.blockplex.web.pages.compare;

import static j2html.TagCreator.*;
import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;

import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.blockplex.solver.Progress;
import org.blockplex.solver.Result;
import org.blockplex.solver.Statistics;
import org.blockplex.web.charts.LineChart;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.components.Tone;
import org.blockplex.web.pages.problem.History;
import org.blockplex.web.view.CompareView;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.wording.Numbers;

/** Solves of one problem side by side. While any of them is unfinished, the page fetches itself again. */
public final class ComparePage {
    private ComparePage() {}

    public static String render(CompareView view) {
        ProblemRef problem = view.problem();
        List<String> ids = view.runs().stream().map(run -> run.summary().id()).toList();
        boolean pending =
                view.runs().stream().anyMatch(run -> run.summary().outcome().isPending());
        DivTag comparison = div(
                        Parts.when(pending, () -> waiting(problem, ids)),
                        view.runs().isEmpty()
                                ? p("Run all five methods, or tick some solves below.")
                                        .withClass("empty")
                                : comparison(view),
                        Parts.when(
                                !view.history().isEmpty(),
                                () -> new Section(
                                                "solves",
                                                "Choose solves",
                                                () -> History.chooser(
                                                        problem,
                                                        view.history(),
                                                        Links.compare(problem.id(), List.of())))
                                        .render()))
                .withId("comparison")
                .withClass("flow");
        if (pending) {
            new Swap("comparison").poll(comparison, Links.compare(problem.id(), ids));
        }
        return Layout.page(
                problem.name() + ": comparison",
                Links.LIBRARY,
                Layout.heading(
                        Layout.trail(problem),
                        "Compare",
                        text("Times depend on what else was running. The counts do not."),
                        Parts.post(
                                Links.compare(problem.id(), List.of()),
                                Parts.when(!ids.isEmpty(), () -> Parts.hidden("like", ids.get(0))),
                                Parts.primaryButton("Run all five methods"))),
                comparison);
    }

    private static DomContent waiting(ProblemRef problem, List<String> ids) {
        return Parts.post(
                        Links.compare(problem.id(), List.of()) + "/cancel",
                        each(ids, id -> Parts.hidden("solve", id)),
                        span("Each solve’s figures appear here when it ends. You can close this page."),
                        button("Cancel the rest").withId("cancel-rest"))
                .withClass("banner");
    }

    private static DomContent comparison(CompareView view) {
        List<Contender> contenders = Contender.of(view.runs());
        return each(
                Parts.when(view.areOfOneModel() && !anySearch(contenders), () -> Claim.render(contenders)),
                Parts.panel(
                        "Side by side",
                        figures(contenders),
                        each(contenders, ComparePage::error),
                        Parts.when(
                                anySearch(contenders),
                                () -> Parts.hint(
                                        "In whole numbers, the method says only how the relaxation and the final plan are solved."))),
                Parts.when(
                        contenders.stream()
                                .anyMatch(contender -> contender.result().isPresent()),
                        () -> charts(contenders)));
    }

    private static DomContent charts(List<Contender> contenders) {
        LineChart byPivot = new LineChart("Objective", "Pivots");
        LineChart byTime = new LineChart("Objective", "Seconds");
        LineChart infeasibility = new LineChart("Infeasibility", "Pivots").logarithmic();
        LineChart held = new LineChart("Numbers held", "Pivots").logarithmic();
        for (Contender contender : contenders) {
            String label = contender.label();
            Tone tone = contender.tone();
            List<Progress> samples = contender
                    .result()
                    .map(result -> result.statistics().samples())
                    .orElse(List.of());
            byPivot.byPivot(label, tone, samples, Progress::objective);
            byTime.line(
                    label,
                    tone,
                    samples.stream()
                            .map(at -> new LineChart.Point(at.seconds(), at.objective()))
                            .toList());
            infeasibility.byPivot(label, tone, samples, Progress::infeasibility);
            held.byPivot(label, tone, samples, at -> (double) at.storedEntries());
        }
        return each(
                Parts.columns(
                        Parts.card("Objective by pivot", byPivot.render()),
                        Parts.card("Objective by time", byTime.render())),
                Parts.columns(
                        Parts.card("Infeasibility by pivot", infeasibility.render()),
                        Parts.card("Numbers held by pivot", held.render())));
    }

    private static DomContent figures(List<Contender> contenders) {
        Table table = new Table("The solves side by side").words("Solve");
        for (Contender contender : contenders) {
            String address = Links.solve(contender.run().summary().id());
            table.column(th(a(Parts.key(contender.tone(), contender.label())).withHref(address)), true);
        }
        BiConsumer<String, Function<Contender, Object>> row = (title, cell) -> table.row(
                Stream.concat(Stream.of(title), contenders.stream().map(cell)).toArray());
        BiConsumer<String, Function<Result, Object>> figure = (title, cell) ->
                row.accept(title, contender -> contender.result().map(cell).orElse(Numbers.NONE));
        BiConsumer<String, ToLongFunction<Statistics>> count = (title, counted) ->
                figure.accept(title, result -> Numbers.count(counted.applyAsLong(result.statistics())));
        row.accept("Model", contender -> Parts.name(contender.run().summary().subject(true)));
        row.accept("Result", contender -> Parts.badge(contender.run().summary()));
        figure.accept("Objective", result -> Parts.objective(result.objective().orElse(Double.NaN)));
        figure.accept("Time", result -> Numbers.seconds(result.seconds()));
        figure.accept("Most numbers held", result -> Numbers.count(result.heldEntries()));
        if (anySearch(contenders)) {
            figure.accept(
                    "Nodes",
                    result -> result.integer()
                            .map(search -> Numbers.count(search.nodes()))
                            .orElse(Numbers.NONE));
        }
        count.accept("Operations", Statistics::operations);
        figure.accept("Barrier iterations", result -> Numbers.count(result.barrierIterations()));
        count.accept("Pivots", Statistics::pivots);
        count.accept("Case 1", Statistics::case1);
        count.accept("Case 2", Statistics::case2);
        count.accept("Case 3", Statistics::case3);
        count.accept("Degenerate pivots", Statistics::degeneratePivots);
        count.accept("Rebuilds", Statistics::rebuilds);
        return table.render();
    }

    private static boolean anySearch(List<Contender> contenders) {
        return contenders.stream()
                .anyMatch(contender -> contender.run().summary().settings().isSearch());
    }

    private static DomContent error(Contender contender) {
        String error = contender.run().error();
        return error == null ? Parts.nothing() : Parts.hint(contender.label() + ": " + error);
    }
}
