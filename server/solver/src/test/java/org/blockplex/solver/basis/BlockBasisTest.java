package org.blockplex.solver.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.blockplex.solver.RandomModels.Shape;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.basis.FactorTables.Table;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.SparseVector;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After every update the factors are what their definitions say, and solve as the full inverse does. */
class BlockBasisTest {
    private static final double TOLERANCE = 1e-8;
    /** Too few to wear a factor, so no rebuild can hide a wrong update. */
    private static final int PIVOTS = 45;

    @ParameterizedTest
    @CsvSource({"PAPER, 4", "PAPER, 1", "BY_SIZE, 4", "BY_SIZE, 1"})
    void updatedFactorsEqualRebuiltOnes(FactorChoice choice, int mostRows) {
        Map<Update, Integer> reached = new EnumMap<>(Update.class);
        Seeds.each(60, seed -> {
            RandomWalk walk = new RandomWalk(seed, new Shape(4, 4, mostRows, true));
            BlockBasis basis = new BlockBasis(walk.program, choice, walk.meter);
            walk.load(basis);
            long rebuilds = walk.meter.rebuilds;
            for (int pivot = 0; pivot < PIVOTS; pivot++) {
                reached.merge(walk.pivot(basis), 1, Integer::sum);
                checkFactors(walk, basis.tables());
                checkSolves(walk, basis);
            }
            assertEquals(rebuilds, walk.meter.rebuilds);
        });
        for (Update update : List.of(Update.CASE_1, Update.CASE_2, Update.CASE_3_IN_OTHER_BLOCK)) {
            assertTrue(reached.get(update) >= 50, reached::toString);
        }
        // In a block of signs no entry of Λ is larger than λ, unless λ is zero, which it never is.
        int inEnteringBlock = reached.getOrDefault(Update.CASE_3_IN_ENTERING_BLOCK, 0);
        assertTrue(mostRows == 1 ? inEnteringBlock == 0 : inEnteringBlock >= 50, reached::toString);
    }

    private static void checkFactors(RandomWalk walk, FactorTables tables) {
        int[] nonKeys = ints(tables.workingInverse().rows());
        int[] linkingRows = rows(walk, tables.workingInverse());
        SimpleMatrix working = walk.matrix(linkingRows, nonKeys);
        SimpleMatrix gamma = costs(walk, nonKeys);
        for (int block = 0; block < walk.program.blocks; block++) {
            Table inverse = tables.blockInverses().get(block);
            int[] keys = ints(inverse.rows());
            int[] rows = rows(walk, inverse);
            SimpleMatrix blockInverse = walk.matrix(rows, keys).invert();
            assertTable(blockInverse, inverse);
            Table expansions = tables.expansions().get(block);
            assertTable(blockInverse.mult(walk.matrix(rows, ints(expansions.columns()))), expansions);
            SimpleMatrix lambda = blockInverse.mult(walk.matrix(rows, nonKeys));
            working = working.minus(walk.matrix(linkingRows, keys).mult(lambda));
            gamma = gamma.minus(costs(walk, keys).mult(lambda));
        }
        assertTable(nonKeys.length == 0 ? working : working.invert(), tables.workingInverse());
        assertArrayEquals(
                gamma.getDDRM().data,
                tables.gamma().stream().mapToDouble(g -> g).toArray(),
                TOLERANCE);
    }

    private static void checkSolves(RandomWalk walk, Basis basis) {
        Basis full = WholeBasis.fullInverse(walk.program, new Meter(() -> {}));
        full.load(walk.variableAt.clone());
        full.setCosts(walk.basicCosts());
        SparseVector expected = new SparseVector(walk.program.rows);
        SparseVector actual = new SparseVector(walk.program.rows);
        int variable = walk.random.nextInt(walk.program.variables());
        full.solveEntering(variable, expected);
        basis.solveEntering(variable, actual);
        assertArrayEquals(expected.value, actual.value, TOLERANCE);
        double[] y = new double[0];
        for (int block = 0; block <= walk.program.blocks; block++) {
            y = basis.duals(block);
        }
        assertArrayEquals(full.duals(0), y, TOLERANCE);
    }

    private static void assertTable(SimpleMatrix expected, Table table) {
        double[] entries = table.entries().stream()
                .flatMap(List::stream)
                .mapToDouble(entry -> entry)
                .toArray();
        assertArrayEquals(expected.getDDRM().data, entries, TOLERANCE);
    }

    private static SimpleMatrix costs(RandomWalk walk, int[] variables) {
        double[] costs = Arrays.stream(variables)
                .mapToDouble(variable -> walk.cost[variable])
                .toArray();
        return new SimpleMatrix(1, costs.length, true, costs);
    }

    private static int[] rows(RandomWalk walk, Table inverse) {
        return inverse.columns().stream()
                .mapToInt(logical -> logical - walk.program.columns)
                .toArray();
    }

    private static int[] ints(List<Integer> list) {
        return list.stream().mapToInt(each -> each).toArray();
    }
}
