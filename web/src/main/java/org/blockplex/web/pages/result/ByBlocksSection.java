package org.blockplex.web.pages.result;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockplex.solver.BlockSearch;
import org.blockplex.solver.IntegerSearch;
import org.blockplex.solver.Method;
import org.blockplex.solver.Road;
import org.blockplex.web.charts.Bars;
import org.blockplex.web.charts.LineChart;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Section;
import org.blockplex.web.components.Tone;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.wording.Numbers;

/** What Dantzig-Wolfe or Benders did in a search for whole numbers, whether or not its bound was the better. */
final class ByBlocksSection {
    private static final int MOST_NAMED = 20;

    private ByBlocksSection() {}

    static Optional<Section> of(ResultView view) {
        return view.result()
                .integer()
                .flatMap(search -> search.byBlocks()
                        .map(tried -> new Section("by-blocks", "By blocks", () -> body(view, search, tried))));
    }

    static String name(BlockSearch tried) {
        return isTiedByRows(tried) ? "Dantzig-Wolfe" : "Benders";
    }

    private static boolean isTiedByRows(BlockSearch tried) {
        return tried.road() == Road.DANTZIG_WOLFE;
    }

    private static DomContent body(ResultView view, IntegerSearch search, BlockSearch tried) {
        return each(
                div(Parts.lead(account(view.result().method(), search.road(), tried)), mixing(view, tried))
                        .withClass("card"),
                Parts.when(!tried.rounds().isEmpty(), () -> Parts.columns(scale(view, search, tried), rounds(tried))));
    }

    private static String account(Method method, Road road, BlockSearch tried) {
        String shape = "The model falls into " + Numbers.count(tried.blocks(), "block")
                + (tried.kinds() < tried.blocks() ? " of " + Numbers.count(tried.kinds(), "kind") : "") + ", tied by "
                + Numbers.count(tried.links(), isTiedByRows(tried) ? "row" : "column");
        String turn = method == Method.DECOMPOSE
                ? ", and " + name(tried) + " ran first, as asked."
                : ", so " + name(tried) + " was tried as well as branch and cut.";
        return shape
                + turn
                + (road == Road.BRANCH_AND_CUT
                        ? " It gave no better bound than branch and cut."
                        : " Its bound was the better, and the result rests on it.");
    }

    /** Which rows begin a block is a fact of the model, so a link without the model gives only the count. */
    private static DomContent mixing(ResultView view, BlockSearch tried) {
        List<Integer> rows = tried.mixing();
        if (rows.isEmpty()) {
            return Parts.nothing();
        }
        String count = "At the master’s optimum " + Numbers.count(rows.size(), "block")
                + " mixed several plans, and every other had one plan in whole numbers.";
        return p(text(count), Parts.when(view.solve().sees(Disclosure.MODEL), () -> firstRows(view, rows)))
                .withId("mixing");
    }

    private static DomContent firstRows(ResultView view, List<Integer> rows) {
        List<Integer> named = rows.stream().limit(MOST_NAMED).toList();
        int others = rows.size() - named.size();
        return each(
                text(" Those that mixed, by their first rows: "),
                each(
                        named,
                        (place, row) -> each(
                                text(place == 0 ? "" : ", "),
                                Parts.name(view.model().rowName(row)))),
                text(others == 0 ? "." : " and " + Numbers.count(others) + " more."));
    }

    private static DomContent scale(ResultView view, IntegerSearch search, BlockSearch tried) {
        double bound = tried.rounds().get(tried.rounds().size() - 1).bound();
        if (!view.hasPlan() || search.relaxation().isEmpty() || Double.isNaN(bound)) {
            return Parts.nothing();
        }
        double plan = view.result().objective().orElseThrow();
        Bars bars = new Bars();
        addDistance(bars, "Relaxation", search.relaxation().orElseThrow(), plan, Tone.GREY);
        addDistance(bars, "Blocks’ bound", bound, plan, Tone.LINKING);
        bars.add("This plan", 0, Numbers.value(plan), "", Tone.BLOCK);
        return Parts.card(
                        "How far each bound is from the plan",
                        bars.render(),
                        Parts.hint((isTiedByRows(tried)
                                        ? "The relaxation allows any fractions. The blocks’ bound allows only mixtures of each block’s plans in whole numbers."
                                        : "The blocks’ bound is the master’s, under the cuts that the blocks gave it.")
                                + " It is that of the last round, before any branching."))
                .withId("bounds");
    }

    private static void addDistance(Bars bars, String label, double bound, double plan, Tone tone) {
        bars.add(
                label,
                bound - plan,
                Numbers.value(bound),
                Numbers.percent(Math.abs(bound - plan), Math.abs(plan)),
                tone);
    }

    private static DomContent rounds(BlockSearch tried) {
        LineChart chart = new LineChart("Objective", "Rounds")
                .line("Blocks’ bound", Tone.LINKING, points(tried, BlockSearch.Round::bound))
                .line("Master", Tone.EXPANSION, points(tried, BlockSearch.Round::master));
        return Parts.card(
                        "Round by round",
                        chart.render(),
                        Parts.hint(
                                isTiedByRows(tried)
                                        ? "The master prices the linking rows, and each block answers with its best plan at those prices."
                                        : "The master proposes the shared decisions, and the blocks answer with cuts."))
                .withId("rounds");
    }

    private static List<LineChart.Point> points(BlockSearch tried, ToDoubleFunction<BlockSearch.Round> figure) {
        return IntStream.range(0, tried.rounds().size())
                .mapToObj(round -> new LineChart.Point(
                        round + 1, figure.applyAsDouble(tried.rounds().get(round))))
                .toList();
    }
}
