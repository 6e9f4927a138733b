package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Test;

/** Holds Dantzig-Wolfe and Benders against branch and cut, on small random block models. */
class DecompositionTest {
    private static final Options EXACT = Options.defaults().withGap(0);

    /** A model with the block of each of its rows. */
    private static final class Draft {
        final ModelBuilder model = Model.builder();
        final List<Integer> rowBlocks = new ArrayList<>();
        final Random random;
        int columns;

        Draft(long seed) {
            random = new Random(seed);
            model.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE).offset(random.nextInt(5) / 2.0);
        }

        int row(int block, double lower, double upper) {
            rowBlocks.add(block);
            return model.addRow("r" + rowBlocks.size(), lower, upper);
        }

        int column(double cost, double upper, boolean isInteger) {
            int column = model.addColumn("c" + columns++, cost, 0, upper);
            model.integer(column, isInteger);
            return column;
        }

        /** Of any sense, around this size. */
        int anyRow(int block, Random draws, int size) {
            int limit = size / 2 + draws.nextInt(size);
            int half = limit / 2;
            int kind = draws.nextInt(10);
            return row(
                    block, kind < 6 ? NEGATIVE_INFINITY : half, kind < 6 ? limit : kind < 9 ? POSITIVE_INFINITY : half);
        }
    }

    /** Knapsacks, mixed blocks, linear ones and unbounded ones; some alike, and some columns in no block. */
    private static Draft tiedByRows(long seed) {
        Draft draft = new Draft(seed);
        Random random = draft.random;
        int blocks = 3 + random.nextInt(10);
        int[] links = IntStream.range(0, 1 + random.nextInt(3))
                .map(link -> draft.anyRow(0, random, 5 * blocks))
                .toArray();
        int kinds = random.nextInt(3) == 0 ? 2 : blocks;
        for (int block = 1; block <= blocks; block++) {
            Random draws = new Random(seed + 7919L * (block % kinds + 1));
            int shape = draws.nextInt(8);
            int own = block;
            int[] rows = IntStream.range(0, shape < 3 ? 1 : 2)
                    .map(row -> draft.anyRow(own, draws, 14))
                    .toArray();
            for (int k = 0; k < 4; k++) {
                boolean isInteger = shape < 4 || (shape < 7 && k < 2);
                int column = draft.column(
                        draws.nextInt(19) - 9,
                        shape == 6 && k == 3 ? POSITIVE_INFINITY : 1 + draws.nextInt(2),
                        isInteger);
                Arrays.stream(rows).forEach(row -> draft.model.addEntry(row, column, 1 + draws.nextInt(8)));
                Arrays.stream(links)
                        .filter(link -> draws.nextInt(4) > 0)
                        .forEach(link -> draft.model.addEntry(link, column, 1 + draws.nextInt(5)));
            }
        }
        for (int link : links) {
            if (random.nextBoolean()) {
                int column = draft.column(
                        random.nextInt(21) - 10, random.nextBoolean() ? 6 : POSITIVE_INFINITY, random.nextBoolean());
                draft.model.addEntry(link, column, random.nextBoolean() ? 2 : -3);
            }
        }
        return draft;
    }

    /** Whole decisions over linear blocks, or binary ones over blocks with integers. Some decisions leave a block no point. */
    private static Draft tiedByColumns(long seed) {
        Draft draft = new Draft(seed);
        Random random = draft.random;
        boolean isBinary = random.nextBoolean();
        int[] shared = IntStream.range(0, 3 + random.nextInt(3))
                .map(k -> draft.column(random.nextInt(41) - 20, isBinary ? 1 : 3, isBinary || k > 0))
                .toArray();
        int budget = draft.row(0, NEGATIVE_INFINITY, 4 + random.nextInt(12));
        Arrays.stream(shared).forEach(column -> draft.model.addEntry(budget, column, 1 + random.nextInt(4)));
        for (int block = 1, blocks = 3 + random.nextInt(10); block <= blocks; block++) {
            int[] rows = {draft.anyRow(block, random, 10), draft.anyRow(block, random, 10)};
            for (int k = 0; k < 3; k++) {
                int column = draft.column(
                        random.nextInt(19) - 9, random.nextInt(150) == 0 ? POSITIVE_INFINITY : 3, isBinary && k > 0);
                Arrays.stream(rows).forEach(row -> draft.model.addEntry(row, column, 1 + random.nextInt(5)));
            }
            Arrays.stream(shared)
                    .forEach(column -> draft.model.addEntry(rows[random.nextInt(2)], column, random.nextInt(7) - 3.5));
        }
        return draft;
    }

    @Test
    void dantzigWolfeAgreesWithBranchAndCut() {
        assertAgreement(DecompositionTest::tiedByRows, Road.DANTZIG_WOLFE);
    }

    @Test
    void bendersAgreesWithBranchAndCut() {
        assertAgreement(DecompositionTest::tiedByColumns, Road.BENDERS);
    }

    private static void assertAgreement(LongFunction<Draft> drafts, Road road) {
        Map<Status, Integer> verdicts = new EnumMap<>(Status.class);
        List<Road> roads = new ArrayList<>();
        Seeds.each(250, seed -> {
            Draft draft = drafts.apply(seed);
            Model model = draft.model.build();
            Decomposition blocks = Decomposition.withLinkingColumns(
                    model, draft.rowBlocks.stream().mapToInt(block -> block).toArray());
            Result tree = Solver.solve(model, EXACT.withMethod(Method.BRANCH_AND_CUT));
            Result byBlocks =
                    Solver.solve(model, EXACT.withMethod(Method.DECOMPOSE).withDecomposition(blocks));
            assertEquals(tree.status(), byBlocks.status());
            verdicts.merge(tree.status(), 1, Integer::sum);
            if (tree.status() == Status.OPTIMAL && tree.integer().isPresent()) {
                double optimum = tree.objective().orElseThrow();
                assertEquals(optimum, byBlocks.objective().orElseThrow(), 1e-6 * (1 + Math.abs(optimum)));
                IntegerAgreementTest.assertIsPlan(model, byBlocks);
                IntegerSearch search = byBlocks.integer().orElseThrow();
                search.byBlocks().stream()
                        .flatMap(tried -> tried.rounds().stream())
                        .forEach(round -> assertFalse(model.sense().sign() * (round.bound() - optimum) > 1e-6));
                roads.add(search.road());
            }
        });
        assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), verdicts.keySet());
        assertTrue(
                2 * Collections.frequency(roads, road) > roads.size(),
                () -> Collections.frequency(roads, road) + " of " + roads.size());
    }

    /** Each store chooses among goods within two limits of its own, and three suppliers limit them all. */
    private static Model stores(int count, long seed) {
        Draft draft = new Draft(seed);
        Random random = draft.random;
        draft.model.sense(Sense.MAXIMIZE);
        int[] suppliers = IntStream.range(0, 3)
                .map(k -> draft.row(0, NEGATIVE_INFINITY, 15.0 * count))
                .toArray();
        for (int store = 1; store <= count; store++) {
            int[] room = {draft.row(store, NEGATIVE_INFINITY, 110), draft.row(store, NEGATIVE_INFINITY, 120)};
            for (int good = 0; good < 9; good++) {
                int column = draft.column(30 + random.nextInt(50), 1, true);
                draft.model.addEntry(suppliers[good % 3], column, 5 + random.nextInt(25));
                Arrays.stream(room).forEach(row -> draft.model.addEntry(row, column, 5 + random.nextInt(55)));
            }
        }
        return draft.model.build();
    }

    private static long found(IntegerSearch search, String part) {
        return search.parts().stream()
                .filter(each -> each.name().equals(part))
                .mapToLong(SearchPart::found)
                .sum();
    }

    @Test
    void manyBlocksGoFirstAndNeedNoTreeOnAnyThreads() {
        Seeds.each(3, seed -> {
            Model model = stores(400, seed);
            Options options = Options.defaults().withIntegers(true).withGap(2e-3);
            Result result = Solver.solve(model, options.withThreads(2));

            IntegerSearch search = result.integer().orElseThrow();
            IntegerAgreementTest.assertIsPlan(model, result);
            assertEquals(
                    List.of(Status.OPTIMAL, Road.DANTZIG_WOLFE, 0L),
                    List.of(result.status(), search.road(), search.nodes()));
            assertTrue(found(search, "Exchange of the blocks' plans") > 0);
            assertTrue(search.parts().stream().noneMatch(part -> part.kind() == SearchPart.Kind.CUT));
            assertEquals(
                    result.statistics().operations(),
                    Solver.solve(model, options.withThreads(1)).statistics().operations());
        });
    }

    /** Sites serve towns in many scenarios, and one row limits all that a site sends. */
    @Test
    void bendersFindsWhatAClosedSiteImpliesForEachFlow() {
        Seeds.each(5, seed -> {
            Draft draft = new Draft(seed);
            Random random = draft.random;
            draft.model.sense(Sense.MINIMIZE);
            int[] sites = IntStream.range(0, 6)
                    .map(k -> draft.column(200 + random.nextInt(200), 1, true))
                    .toArray();
            int[] distance = random.ints(sites.length * 8L, 1, 6).toArray();
            for (int scenario = 1; scenario <= 8; scenario++) {
                int block = scenario;
                int[] room = Arrays.stream(sites)
                        .map(site -> draft.row(block, NEGATIVE_INFINITY, 0))
                        .toArray();
                IntStream.range(0, sites.length).forEach(k -> draft.model.addEntry(room[k], sites[k], -100));
                for (int town = 0; town < 8; town++) {
                    int demand = 3 + random.nextInt(10);
                    int served = draft.row(block, demand, demand);
                    draft.model.addEntry(served, draft.column(30, POSITIVE_INFINITY, false), 1);
                    for (int k = 0; k < sites.length; k++) {
                        int flow = draft.column(distance[8 * k + town], POSITIVE_INFINITY, false);
                        draft.model.addEntry(served, flow, 1).addEntry(room[k], flow, 1);
                    }
                }
            }
            Model model = draft.model.build();

            Result result = Solver.solve(model, EXACT.withIntegers(true));

            IntegerSearch search = result.integer().orElseThrow();
            double optimum = Solver.solve(model, EXACT.withMethod(Method.BRANCH_AND_CUT))
                    .objective()
                    .orElseThrow();
            assertEquals(optimum, result.objective().orElseThrow(), 1e-6 * optimum);
            BlockSearch blocks = search.byBlocks().orElseThrow();
            double root = blocks.rounds().get(blocks.rounds().size() - 1).bound();
            assertEquals(Road.BENDERS, blocks.road());
            assertTrue(found(search, "Implied bounds in the blocks") > 0);
            assertTrue(root <= optimum + 1e-6
                    && optimum - root < (optimum - search.relaxation().orElseThrow()) / 2);
        });
    }

    /** No item fits beside another of its own size, which the relaxation cannot see. */
    @Test
    void alikeBinsAreFoundAndPricedOnce() {
        ModelBuilder builder = Model.builder();
        int[] items = IntStream.range(0, 12)
                .map(item -> builder.addRow("item" + item, 1, POSITIVE_INFINITY))
                .toArray();
        for (int bin = 0; bin < 12; bin++) {
            int room = builder.addRow("room" + bin, NEGATIVE_INFINITY, 0);
            int used = builder.addColumn("used" + bin, 1, 0, 1);
            builder.integer(used, true).addEntry(room, used, -100);
            for (int item : items) {
                int put = builder.addColumn("put" + item + "_" + bin, 0, 0, 1);
                builder.integer(put, true).addEntry(item, put, 1).addEntry(room, put, item < 9 ? 51 + item : 20);
            }
        }
        Result result = Solver.solve(builder.build(), Options.defaults().withMethod(Method.DECOMPOSE));
        assertEquals(9, result.objective().orElseThrow());
        IntegerSearch search = result.integer().orElseThrow();
        BlockSearch blocks = search.byBlocks().orElseThrow();
        assertEquals(
                List.of(Road.DANTZIG_WOLFE, 0L, 12, 1, 12),
                List.of(search.road(), search.nodes(), blocks.blocks(), blocks.kinds(), blocks.links()));
    }
}
