package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlannerTest {
    static Stream<Named<IntFunction<Sample>>> families() {
        return Stream.of(
                Named.of("one-row factories", blocks -> Factories.of(blocks, 1, 1)),
                Named.of("factories", blocks -> Factories.of(blocks, 6, 2)),
                Named.of("bakery", blocks -> Families.bakery(blocks, 3)),
                Named.of("bookshop", blocks -> Families.bookshop(blocks, 4)),
                Named.of("parcels", blocks -> Families.parcels(blocks, 5)));
    }

    @ParameterizedTest
    @MethodSource("families")
    void autoHasNoCliffsAndStaysWithinThreeTimesTheBestMethod(IntFunction<Sample> family) {
        long mostSoFar = 0;
        for (double blocks = 30; blocks < 1000; blocks *= 1.3) {
            Sample sample = family.apply((int) blocks);
            Result auto = solve(sample, Options.defaults());
            long work = auto.statistics().operations();
            assertEquals(Status.OPTIMAL, auto.status());
            assertTrue(2 * work >= mostSoFar, (int) blocks + " blocks: " + work + " after " + mostSoFar);
            mostSoFar = Math.max(mostSoFar, work);
            for (Method method : List.of(Method.PAPER, Method.SPARSE, Method.BARRIER)) {
                long other = solve(sample, Options.defaults().withMethod(method))
                        .statistics()
                        .operations();
                assertTrue(
                        work <= 3 * other, (int) blocks + " blocks: " + work + " against " + other + " by " + method);
            }
        }
    }

    @Test
    void aLargeModelWithAWideBorderGoesStraightToTheBarrierAndEndsOnBlockFactors() {
        Result result = solve(Families.bakery(1500, 1), Options.defaults());
        assertEquals(List.of(Stage.BARRIER, Stage.CROSSOVER, Stage.SIMPLEX), stagesOf(result));
        assertEquals(Optional.of(HeldAs.BLOCK_FACTORS), result.heldAs());
        assertTrue(
                result.strategy().toString().contains("The barrier method was predicted at"),
                result.strategy()::toString);
    }

    @Test
    void aRouteThatOutrunsItsBudgetHandsOverAndIsStillCounted() {
        Result result = solve(Families.bakery(300, 1), Options.defaults());
        assertEquals(
                List.of(Stage.SIMPLEX, Stage.BARRIER, Stage.CROSSOVER, Stage.SIMPLEX),
                stagesOf(result)
                        .subList(stagesOf(result).size() - 4, stagesOf(result).size()));
        assertTrue(result.strategy().toString().contains("was given up"), result.strategy()::toString);
        assertEquals(
                result.statistics().pivots(),
                result.stages().stream().mapToLong(StageCost::pivots).sum());
    }

    @Test
    void thePrimalMethodIsTakenWhereItsPivotsAreCheap() {
        Result result = solve(Factories.of(15, 3, 1), Options.defaults());
        Statistics counts = result.statistics();
        assertEquals(counts.pivots(), counts.pivotsByPhase().get(Phase.PRIMAL_PHASE_2));
        assertEquals(counts.pivots(), counts.case1() + counts.case2() + counts.case3());
        assertTrue(result.strategy().toString().contains("Block factors pay here"), result.strategy()::toString);
    }

    @Test
    void whereBlocksDoNotPayTheResultSaysWhy() {
        Model model = Factories.of(8, 3, 1).model();
        Result oneBlock = solve(new Sample(model, Decomposition.singleBlock(model)), Options.defaults());
        assertTrue(oneBlock.strategy().toString().contains("do not fall into several blocks"));
        Result manyLinks =
                solve(new Sample(model, Decomposition.withLinkingRows(model, row -> row < 17)), Options.defaults());
        assertTrue(manyLinks.strategy().toString().matches(".*do not pay .* are linking rows.*one sparse LU.*"));
        assertEquals(Optional.of(HeldAs.SPARSE_LU), manyLinks.heldAs());
        assertEquals(0, manyLinks.statistics().case2());
    }

    @Test
    void aStartFarFromTheOptimumCostsLittleMoreThanNone() {
        Sample sample = Factories.of(4000, 3, 1);
        Model scarce = sample.model().toBuilder()
                .rowLimits(0, NEGATIVE_INFINITY, 400)
                .rowLimits(2, NEGATIVE_INFINITY, 900)
                .build();
        Options start = Options.defaults()
                .withStart(solve(sample, Options.defaults()).basis().orElseThrow());
        Result cold = solve(new Sample(scarce, sample.blocks()), Options.defaults());
        Result warm = solve(new Sample(scarce, sample.blocks()), start);
        assertEquals(cold.objective().orElseThrow(), warm.objective().orElseThrow(), 1e-5);
        assertTrue(
                warm.statistics().operations() < 2 * cold.statistics().operations(),
                () -> warm.strategy() + " " + cold.strategy());
    }

    private static List<Stage> stagesOf(Result result) {
        return result.stages().stream().map(StageCost::stage).toList();
    }

    private static Result solve(Sample sample, Options options) {
        return Solver.solve(sample.model(), options.withDecomposition(sample.blocks()));
    }
}
