package org.blockplex.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @ParameterizedTest
    @EnumSource
    void theCountsAddUpAndTheSeriesEndsAtTheOptimum(Method method) {
        Result result = solve(Factories.of(150, 3, 2), Options.defaults().withMethod(method));
        Statistics counts = result.statistics();
        assertEquals(counts.pivots(), sum(counts.pivotsByPhase().values()));
        assertEquals(counts.pivots(), sum(counts.pivotsByBlock()));
        assertEquals(counts.pivots(), sum(result.pivotsByStage().values()));
        long alone = counts.pivotsByPhase().getOrDefault(Phase.BLOCKS, 0L);
        boolean onBlocks = result.heldAs().orElseThrow() == HeldAs.BLOCK_FACTORS;
        assertEquals(method != Method.FULL && method != Method.SPARSE, onBlocks);
        assertEquals(onBlocks ? counts.pivots() - alone : 0, counts.case1() + counts.case2() + counts.case3());
        Progress last = counts.samples().get(counts.samples().size() - 1);
        assertEquals(counts.pivots(), last.pivots());
        assertEquals(result.objective().orElseThrow(), last.objective(), 1e-6);
    }

    @Test
    void pivotsInBlocksSolvedAloneAreTheCrashsAndOfNoCase() {
        Result result = solve(Factories.of(2000, 3, 2), Options.defaults());
        Statistics counts = result.statistics();
        assertTrue(result.pivotsByStage().get(Stage.CRASH) > 0.9 * counts.pivots());
        assertTrue(counts.case1() + counts.case2() + counts.case3() < 0.1 * counts.pivots());
    }

    @Test
    void theSeriesOfALongSolveIsBoundedAndEven() {
        Statistics counts = solve(Factories.of(1000, 3, 3), paper()).statistics();
        List<Progress> samples = counts.samples();
        assertTrue(counts.pivots() > 2000 && samples.size() >= 250 && samples.size() <= 501);
        for (int k = 1; k < samples.size(); k++) {
            assertTrue(samples.get(k).pivots() - samples.get(k - 1).pivots() <= counts.pivots() / 200);
            assertTrue(samples.get(k).objective() >= samples.get(k - 1).objective() - 1e-6);
        }
    }

    @Test
    void storageIsCountedByThePapersFormula() {
        Result result = solve(Factories.of(40, 3, 4), paper());
        Storage storage = result.storage().orElseThrow();
        assertEquals(125 * 125, storage.fullInverse());
        assertEquals(
                Factories.RESOURCES,
                storage.nonKeyColumns().stream().mapToInt(count -> count).sum());
        assertEquals(Factories.RESOURCES - storage.nonKeyColumns().get(0), storage.bindingRows());
        assertEquals(5 * 5 + 40 * 9 + 3 * storage.bindingRows(), storage.paper());
        assertTrue(result.heldEntries() > 5 * 5 + 40 * 9 && result.heldEntries() <= 5 * 5 + 40 * 9 + 3 * 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 800})
    void theThreadCountChangesNoPivotAndNoDigit(int factories) {
        Sample sample = Factories.of(factories, 4, 5);
        Result one = solve(sample, Options.defaults().withThreads(1));
        for (int threads : new int[] {1, 2, 2, 7}) {
            Result other = solve(sample, Options.defaults().withThreads(threads));
            assertEquals(one.statistics().pivotsByBlock(), other.statistics().pivotsByBlock());
            assertEquals(one.statistics().operations(), other.statistics().operations());
            assertArrayEquals(one.values(), other.values());
            assertArrayEquals(one.duals(), other.duals());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void workPerPivotIsFlatWhenTheBlocksGrowTenfold(int machines) {
        double few = workPerPivot(solve(Factories.of(300, machines, 6), paper()));
        double many = workPerPivot(solve(Factories.of(3000, machines, 6), paper()));
        assertTrue(many < 1.3 * few, few + " grew to " + many);
    }

    /** Its work is mostly rounds of prices, not pivots, so the measure is the total. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void autoDoesAtMostFifteenTimesTheWorkForTenTimesTheBlocks(int machines) {
        long few = solve(Factories.of(1000, machines, 6), Options.defaults())
                .statistics()
                .operations();
        long many = solve(Factories.of(10_000, machines, 6), Options.defaults())
                .statistics()
                .operations();
        assertTrue(many < 15 * few, few + " grew to " + many);
    }

    @Test
    void aModelWithoutAnOptimumOrWithAnUnboundedBlockIsNotMuchMoreWork() {
        Model model = Factories.of(2000, 3, 7).model();
        long plain = Solver.solve(model).statistics().operations();
        Map<Status, Model> variants = Map.of(
                Status.INFEASIBLE, model.toBuilder().rowLimits(0, 1e7, 1e8).build(),
                Status.OPTIMAL, withSaleOfResources(model, 1),
                Status.UNBOUNDED, withSaleOfResources(model, -1));
        variants.forEach((status, variant) -> {
            Result result = Solver.solve(variant);
            assertEquals(status, result.status());
            assertTrue(
                    result.statistics().operations() < 15 * plain,
                    result.statistics().operations() + " against " + plain);
        });
    }

    private static Model withSaleOfResources(Model model, double amount) {
        ModelBuilder builder = model.toBuilder();
        int sale = builder.addColumn("sale", 9, 0, Double.POSITIVE_INFINITY);
        return builder.addEntry(0, sale, amount).addEntry(1, sale, amount).build();
    }

    private static double workPerPivot(Result result) {
        return (double) result.statistics().operations() / result.statistics().pivots();
    }

    private static Options paper() {
        return Options.defaults().withMethod(Method.PAPER);
    }

    private static Result solve(Sample sample, Options options) {
        Result result = Solver.solve(sample.model(), options.withDecomposition(sample.blocks()));
        assertEquals(Status.OPTIMAL, result.status());
        return result;
    }

    private static long sum(Collection<Long> counts) {
        return counts.stream().mapToLong(count -> count).sum();
    }
}
