package org.blockplex.web.pages.result;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.solver.Integrality;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.view.Outcome;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.SolveSettings;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.SolveView;
import org.blockplex.web.view.TableQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The result of models at the edges: empty, contradictory, cut short, and huge. */
class ResultPageTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static String page(Model model, Decomposition blocks, Options options, Map<String, String> query) {
        Result result = Solver.solve(model, options.withDecomposition(blocks));
        SolveSummary summary = new SolveSummary(
                "id",
                result.method(),
                Outcome.valueOf(result.status().name()),
                result.objective().stream().boxed().findFirst().orElse(null),
                new SolveSettings(
                        Integrality.of(model, result).isPresent()
                                || result.integer().isPresent(),
                        result.integer().isPresent(),
                        null,
                        null),
                null,
                result.integer()
                        .flatMap(search -> search.gap().stream().boxed().findFirst())
                        .orElse(null),
                null,
                null,
                Instant.EPOCH,
                false,
                false,
                0,
                1,
                null,
                false,
                null);
        SolveView solve = new SolveView(
                new ProblemRef("p", "Edge"), summary, result.notices(), null, "/solves/id", true, true, 1, List.of());
        return ResultPage.render(new ResultView(
                solve, model, blocks, result, TableQuery.parse(query::get), new FreshInsights(model, result)));
    }

    private static void assertShows(String verdict, Model model, Options options) {
        for (boolean linking : List.of(false, true)) {
            for (String table : List.of("rows", "columns")) {
                Decomposition blocks = Decomposition.withLinkingRows(model, row -> linking);
                String page = page(model, blocks, options, Map.of("table", table, "page", "99", "sort", "slack"));
                assertTrue(page.contains(">" + verdict + "</span>"), page);
                assertFalse(page.contains("NaN") || page.contains("Infinity") || page.contains("null"), page);
            }
        }
    }

    /** Maximises the sum of as many columns, each held by a row of its own and all by one more. */
    private static Model boxes(int count) {
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        int shared = builder.addRow("shared", -INFINITY, count / 2.0 + 0.25);
        for (int box = 0; box < count; box++) {
            int column = builder.addColumn("x" + box, 1 + box, 0, INFINITY);
            builder.addEntry(builder.addRow("box" + box, -INFINITY, 1), column, 1)
                    .addEntry(shared, column, 1);
        }
        return builder.build();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void degenerateModelsHaveAPage(Method method) {
        Options options = Options.defaults().withMethod(method);
        assertShows("Optimal", Model.builder().build(), options);
        ModelBuilder noRows = Model.builder();
        noRows.addColumn("x", -1, 0, INFINITY);
        assertShows("Unbounded", noRows.build(), options);
        ModelBuilder noColumns = Model.builder();
        noColumns.addRow("r", 1, 2);
        assertShows("Infeasible", noColumns.build(), options);
        assertShows("Infeasible", boxes(3).toBuilder().columnBounds(0, 2, 1).build(), options);
    }

    @Test
    void aSearchByBendersIsShownAsTiedByColumns() {
        ModelBuilder builder = Model.builder();
        int open = builder.addColumn("open", 25, 0, 1);
        builder.integer(open, true);
        for (int day = 0; day < 9; day++) {
            int need = builder.addRow("need" + day, 1 + day, INFINITY);
            int room = builder.addRow("room" + day, -INFINITY, 0);
            int made = builder.addColumn("made" + day, 1, 0, INFINITY);
            builder.addEntry(need, builder.addColumn("bought" + day, 2, 0, INFINITY), 1)
                    .addEntry(need, made, 1)
                    .addEntry(room, made, 1)
                    .addEntry(room, open, -50);
        }
        Model model = builder.build();
        int[] days =
                IntStream.range(0, model.rowCount()).map(row -> 1 + row / 2).toArray();

        String page = page(
                model,
                Decomposition.withLinkingColumns(model, days),
                Options.defaults().withMethod(Method.DECOMPOSE),
                Map.of());

        assertTrue(page.contains("9 blocks, tied by 1 column, and Benders ran first"), page);
        assertTrue(page.contains("the blocks answer with cuts"), page);
        assertFalse(page.contains("NaN") || page.contains("Dantzig"), page);
    }

    @Test
    void solvesWithoutAVerdictHaveAPage() {
        Options full = Options.defaults().withMethod(Method.FULL);
        assertShows("Pivot limit", boxes(9), full.withIterationLimit(1));
        assertShows("Cancelled", boxes(9), full.withCancellation(() -> true));
        assertShows("Refused", boxes(9), full.withMemoryLimit(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PAPER | numbers, in the paper’s factors | the paper’s factors hold",
                "SPARSE | ended on a sparse LU, not on the paper’s factors | the paper’s factors would hold"
            })
    void storageCreditsOnlyTheFactorsThatRan(Method method, String ending, String claim) {
        Model model = boxes(50);
        String page = page(
                model,
                Decomposition.withLinkingRows(model, row -> row == 0),
                Options.defaults().withMethod(method),
                Map.of());
        assertTrue(page.contains(ending) && page.contains(claim), page);
    }

    @Test
    void aPeakBelowTheFinalCountIsExplained() {
        // The one basic column is no key, and meets only one of its block's two rows.
        Model model = boxes(2).toBuilder().rowLimits(0, -INFINITY, 0.5).build();
        Decomposition blocks = Decomposition.of(model, new int[] {0, 1, 1});

        String page = page(model, blocks, Options.defaults().withMethod(Method.PAPER), Map.of());

        assertTrue(page.contains("kept only the entries that are not 0"), page);
    }

    @Test
    void thePageDoesNotGrowWithTheModel() {
        Model model = boxes(20_000);
        String page = page(model, Decomposition.withLinkingRows(model, row -> row == 0), Options.defaults(), Map.of());
        assertTrue(page.contains("1–25 of 20,000 columns"));
        assertTrue(page.length() < 200_000, page.length() + " characters");
    }

    @Test
    void everyEndOfASearchHasAPage() {
        Options whole = Options.defaults().withIntegers(true).withGap(0);
        ModelBuilder boxes = boxes(9).toBuilder();
        IntStream.range(0, 9).forEach(column -> boxes.integer(column, true));

        assertShows("Optimal", boxes.build(), whole);
        assertShows("Cancelled", boxes.build(), whole.withCancellation(() -> true));
        assertShows("Infeasible", boxes.rowLimits(0, 2.5, 2.5).build(), whole);
        assertShows("Infeasible", boxes.rowLimits(0, 20, 20).build(), whole);
        assertShows("Infeasible", boxes.columnBounds(0, 2, 1).build(), whole);
        assertShows(
                "Unbounded",
                boxes.columnBounds(0, 0, INFINITY)
                        .rowLimits(0, 0, INFINITY)
                        .rowLimits(1, 0, INFINITY)
                        .build(),
                whole);
    }
}
