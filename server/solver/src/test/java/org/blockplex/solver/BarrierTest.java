package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BarrierTest {
    private static final Sample BAKERY = Families.bakery(200, 1);

    static Stream<Sample> samples() {
        return Stream.of(BAKERY, Families.bookshop(2000, 2), Families.parcels(300, 3), Factories.of(400, 5, 4));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itConvergesAndCrossoverLeavesAlmostNothingToTheSimplexMethod(Sample sample) {
        Result result = solve(sample, barrier());
        Proofs.check(sample.model(), result);
        double optimum = solve(sample, Options.defaults().withMethod(Method.PAPER))
                .objective()
                .orElseThrow();
        assertEquals(optimum, result.objective().orElseThrow(), 1e-9 * Math.abs(optimum));
        BarrierIterate last = result.barrierPath().get(result.barrierIterations());
        assertEquals(optimum, last.objective(), 1e-7 * Math.abs(optimum));
        assertTrue(result.barrierIterations() <= 30, result.strategy()::toString);
        assertTrue(result.pivotsByStage().get(Stage.SIMPLEX) <= 10, result.strategy()::toString);
        Statistics counts = result.statistics();
        assertEquals(counts.pivots(), counts.case1() + counts.case2() + counts.case3());
    }

    @Test
    void itsVertexIsOptimalAsItStandsAndHasRanges() {
        Sample sample = Families.parcels(100, 5);
        Result result = solve(sample, barrier());
        assertTrue(
                result.strategy().toString().matches(".* by [1-9][\\d,]* primal and [1-9][\\d,]* dual pushes.*"),
                result.strategy()::toString);
        Result again = solve(sample, barrier().withStart(result.basis().orElseThrow()));
        assertEquals(0, again.statistics().pivots());
        assertEquals(0, again.barrierIterations());
        Range range = Sensitivity.of(sample.model(), result).costRange(0);
        assertTrue(range.low() <= sample.model().cost(0) && sample.model().cost(0) <= range.high());
        assertEquals(
                sample.blocks().linkingRowCount(),
                result.storage().orElseThrow().nonKeyColumns().stream()
                        .mapToInt(count -> count)
                        .sum());
    }

    /** The costs may not come within a share of their optimum, which only the whole model shows. */
    @Test
    void aHiddenContradictionCostsAFewFeasibleSolves() {
        Seeds.each(3, seed -> {
            Model model = Families.bakery(400, seed).model();
            Result feasible = Solver.solve(model, barrier());
            double optimum = feasible.objective().orElseThrow() - model.offset();
            int sign = model.sense().sign();
            ModelBuilder capped = model.toBuilder();
            int cap = capped.addRow("cap", NEGATIVE_INFINITY, sign * optimum - 0.01 * Math.abs(optimum));
            IntStream.range(0, model.columnCount())
                    .filter(column -> model.cost(column) != 0)
                    .forEach(column -> capped.addEntry(cap, column, sign * model.cost(column)));

            Result result = Solver.solve(capped.build(), barrier());

            assertEquals(Status.INFEASIBLE, result.status());
            Proofs.check(capped.build(), result);
            assertTrue(
                    result.statistics().operations() < 5 * feasible.statistics().operations(),
                    result.strategy()::toString);
        });
    }

    @Test
    void theThreadCountChangesNoDigit() {
        Sample sample = Families.bakery(600, 6);
        Result one = solve(sample, barrier().withThreads(1));
        for (int threads : new int[] {2, 5}) {
            Result other = solve(sample, barrier().withThreads(threads));
            assertEquals(gaps(one), gaps(other));
            assertEquals(one.statistics().operations(), other.statistics().operations());
            assertArrayEquals(one.values(), other.values());
        }
    }

    @Test
    void aModelWithoutAnOptimumGetsItsProof() {
        Sample sample = Families.bookshop(300, 7);
        ModelBuilder gift = sample.model().toBuilder();
        int sale = gift.addColumn("sale", -1, 0, POSITIVE_INFINITY);
        int loan = gift.addColumn("loan", 0, 0, POSITIVE_INFINITY);
        gift.addEntry(0, sale, 1).addEntry(1, sale, -1).addEntry(0, loan, -1).addEntry(1, loan, 1);
        ModelBuilder crowded = sample.model().toBuilder();
        IntStream.range(0, 60).forEach(shelf -> crowded.rowLimits(shelf, 250, 260));
        Map.of(Status.UNBOUNDED, gift.build(), Status.INFEASIBLE, crowded.build())
                .forEach((status, model) -> {
                    Result result = solve(new Sample(model, sample.blocks()), barrier());
                    assertEquals(status, result.status());
                    Proofs.check(model, result);
                    assertTrue(
                            result.strategy()
                                    .toString()
                                    .contains(
                                            status == Status.UNBOUNDED
                                                    ? "barrier method stalled"
                                                    : "least sum by which its rows must be broken"),
                            result.strategy()::toString);
                });
    }

    @Test
    void itCanBeCancelledBetweenTwoIterations() {
        List<BarrierIterate> heard = Collections.synchronizedList(new ArrayList<>());
        Result result =
                solve(BAKERY, barrier().withBarrierListener(heard::add).withCancellation(() -> heard.size() > 3));
        assertEquals(Status.CANCELLED, result.status());
        assertEquals(heard, result.barrierPath());
        assertEquals(3, result.barrierIterations());
        assertEquals(
                List.of(Stage.BARRIER),
                result.stages().stream().map(StageCost::stage).toList());
    }

    @Test
    void itRunsWithinItsPredictedMemoryAndOtherwiseNotAtAll() {
        long enough = Solver.predictBytes(BAKERY.model(), BAKERY.blocks(), Method.BARRIER);
        assertTrue(solve(BAKERY, barrier().withMemoryLimit(enough)).barrierIterations() > 0);
        long tooLittle = Solver.predictBytes(BAKERY.model(), BAKERY.blocks(), Method.SPARSE);
        Result result = solve(BAKERY, barrier().withMemoryLimit(tooLittle));
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(0, result.barrierIterations());
        assertTrue(result.strategy().toString().contains("would not fit in memory"));
    }

    private static List<Double> gaps(Result result) {
        return result.barrierPath().stream().map(BarrierIterate::gap).toList();
    }

    private static Options barrier() {
        return Options.defaults().withMethod(Method.BARRIER);
    }

    private static Result solve(Sample sample, Options options) {
        return Solver.solve(sample.model(), options.withDecomposition(sample.blocks()));
    }
}
