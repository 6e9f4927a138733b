package org.blockplex.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.RandomModels.Shape;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.junit.jupiter.api.Test;

class AgreementTest {
    @Test
    void allMethodsProveTheSameVerdictOnSmallModels() {
        Map<Status, Integer> verdicts = new EnumMap<>(Status.class);
        Seeds.each(3000, seed -> {
            Sample sample = RandomModels.small(seed);
            Options options = seed % 3 == 0 ? Options.defaults() : with(sample);
            verdicts.merge(solveByAllMethods(sample.model(), options).status(), 1, Integer::sum);
        });
        for (Status verdict : List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)) {
            assertTrue(verdicts.get(verdict) > 300, verdicts.toString());
        }
    }

    @Test
    void allMethodsAgreeOnLargeBlocksAndManyLinkingRows() {
        Seeds.each(12, seed -> {
            Random random = new Random(seed);
            Sample sample = RandomModels.of(random, new Shape(random.nextInt(130), 5, 70, random.nextInt(4) > 0));
            solveByAllMethods(sample.model(), with(sample));
        });
    }

    @Test
    void autoAgreesWithSparseOnManySmallBlocks() {
        Seeds.each(150, seed -> {
            Random random = new Random(seed);
            Sample sample = RandomModels.of(random, new Shape(1 + random.nextInt(3), 120, 3, random.nextInt(8) > 0));
            Model model = random.nextBoolean() ? sample.model() : boxed(sample.model());
            assertSame(solve(model, with(sample).withMethod(Method.SPARSE)), solve(model, with(sample)));
        });
    }

    @Test
    void pricingTheLinkingRowsFirstFindsThePapersOptimum() {
        Seeds.each(6, seed -> {
            Sample sample = Factories.of(600, 1 + Math.floorMod(seed, 3), seed);
            Result auto = solve(sample.model(), with(sample));
            assertTrue(auto.strategy().toString().contains("priced the linking rows"), auto.strategy()::toString);
            assertSame(solve(sample.model(), with(sample).withMethod(Method.PAPER)), auto);
        });
    }

    @Test
    void shufflingAndRescalingChangeNothing() {
        Seeds.each(1000, seed -> {
            Model model = RandomModels.small(seed).model();
            Model disguised = RandomModels.disguised(model, new Random(seed), 4);
            Result plain = Solver.solve(model);
            for (Method method : Method.values()) {
                assertSame(plain, Solver.solve(disguised, Options.defaults().withMethod(method)));
            }
        });
    }

    @Test
    void anyStartWillDo() {
        Seeds.each(1000, seed -> {
            Sample sample = RandomModels.small(seed);
            Model model = sample.model();
            Random random = new Random(seed);
            Vertex start = new Vertex(statuses(model.columnCount(), random), statuses(model.rowCount(), random));
            assertSame(
                    Solver.solve(model), solveByAllMethods(model, with(sample).withStart(start)));
        });
    }

    @Test
    void anOptimalBasisNeedsNoPivot() {
        Seeds.each(300, seed -> {
            Sample sample = RandomModels.of(new Random(seed), new Shape(3, 4, 5, true));
            Vertex optimal = Solver.solve(sample.model()).basis().orElseThrow();
            for (Method method : Method.values()) {
                Result again =
                        solve(sample.model(), with(sample).withMethod(method).withStart(optimal));
                assertEquals(0, again.statistics().pivots());
            }
        });
    }

    private static Result solveByAllMethods(Model model, Options options) {
        Result first = solve(model, options.withMethod(Method.AUTO));
        for (Method method : List.of(Method.PAPER, Method.FULL, Method.SPARSE, Method.BARRIER)) {
            assertSame(first, solve(model, options.withMethod(method)));
        }
        return first;
    }

    private static Result solve(Model model, Options options) {
        Result result = Solver.solve(model, options);
        Proofs.check(model, result);
        return result;
    }

    private static void assertSame(Result expected, Result actual) {
        assertEquals(expected.status(), actual.status(), () -> actual.method() + " " + actual.error());
        double optimum = expected.objective().orElse(0);
        assertEquals(optimum, actual.objective().orElse(0), 1e-7 * (1 + Math.abs(optimum)), actual.method()::name);
    }

    private static Options with(Sample sample) {
        return Options.defaults().withDecomposition(sample.blocks());
    }

    /** With every column bounded, no block is unbounded alone. */
    private static Model boxed(Model model) {
        var builder = model.toBuilder();
        for (int column = 0; column < model.columnCount(); column++) {
            builder.columnBounds(
                    column, Math.max(-9, model.columnLower(column)), Math.min(9, model.columnUpper(column)));
        }
        return builder.build();
    }

    private static List<BasisStatus> statuses(int count, Random random) {
        return Stream.generate(() -> List.of(BasisStatus.values()).get(random.nextInt(4)))
                .limit(count)
                .toList();
    }
}
