package org.blockplex.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BiPredicate;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.program.SparseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class SparseCholeskyTest {
    private static final Meter METER = new Meter(() -> {});

    @Test
    void itSolvesQuasiDefiniteSystemsAsEjmlDoesWithAnyNumberOfThreads() {
        Seeds.each(40, seed -> {
            Random random = new Random(seed);
            int order = 1 + random.nextInt(260);
            DMatrixRMaj matrix = quasiDefinite(order, random.nextDouble(0.5, 8) / order, random);
            EliminationTree tree = EliminationTree.of(graph(order, (i, j) -> matrix.get(i, j) != 0), METER);
            double[] side = random.doubles(order, -1, 1).toArray();
            DMatrixRMaj expected = new DMatrixRMaj(order, 1);
            assertTrue(CommonOps_DDRM.solve(matrix, DMatrixRMaj.wrap(order, 1, side), expected));
            double[] alone = solve(matrix, tree, side, 1);
            assertArrayEquals(expected.data, alone, 1e-10);
            assertArrayEquals(alone, solve(matrix, tree, side, 3));
        });
    }

    @Test
    void theColumnCountsAreThoseOfTheElimination() {
        Seeds.each(60, seed -> {
            Random random = new Random(seed);
            int order = 1 + random.nextInt(70);
            DMatrixRMaj matrix = quasiDefinite(order, random.nextDouble(0.5, 4) / order, random);
            EliminationTree tree = EliminationTree.of(graph(order, (i, j) -> matrix.get(i, j) != 0), METER);
            BitSet[] column = new BitSet[order];
            Arrays.setAll(column, k -> new BitSet());
            for (int k = order - 1; k >= 0; k--) {
                for (int row = 0; row < k; row++) {
                    column[k].set(row, column[k].get(row) || matrix.get(tree.nodes[row], tree.nodes[k]) != 0);
                }
                assertEquals(column[k].cardinality(), tree.count[k]);
                assertEquals(column[k].length() - 1, tree.parent[k]);
                if (tree.parent[k] != EliminationTree.NONE) {
                    column[tree.parent[k]].or(column[k].get(0, tree.parent[k]));
                }
            }
        });
    }

    @Test
    void aTreeGetsNoFillAndAGridFarLessThanItsBand() {
        assertEquals(
                2 * 500 - 1,
                EliminationTree.of(graph(500, (i, j) -> (i - 1) / 3 == j || (j - 1) / 3 == i), METER)
                        .entries());
        int side = 50;
        Pattern grid = graph(side * side, (i, j) -> Math.abs(i / side - j / side) + Math.abs(i % side - j % side) == 1);
        assertTrue(EliminationTree.of(grid, METER).entries() < side * side * side / 3);
    }

    private static double[] solve(DMatrixRMaj matrix, EliminationTree tree, double[] side, int threads) {
        int order = side.length;
        SparseMatrix upper = graph(order, (i, j) -> matrix.get(i, j) != 0)
                .upperTriangle(tree.nodes)
                .withZeros(order);
        double[] x = new double[order];
        double[] diagonal = new double[order];
        for (int k = 0; k < order; k++) {
            for (int entry = upper.start[k]; entry < upper.start[k + 1]; entry++) {
                upper.value[entry] = matrix.get(tree.nodes[upper.index[entry]], tree.nodes[k]);
            }
            x[k] = side[tree.nodes[k]];
            diagonal[k] = matrix.get(tree.nodes[k], tree.nodes[k]);
        }
        try (WorkerPool pool = new WorkerPool(threads)) {
            SparseCholesky factor = new SparseCholesky(tree, upper, pool, METER);
            factor.factor(diagonal);
            factor.solve(x);
        }
        int[] number = Pattern.inverse(tree.nodes, order);
        return Arrays.stream(number).mapToDouble(k -> x[k]).toArray();
    }

    /** Diagonally dominant, with every seventh pivot negative. */
    private static DMatrixRMaj quasiDefinite(int order, double density, Random random) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                double entry = random.nextDouble() < 2 * density ? random.nextDouble(-1, 1) : 0;
                matrix.set(i, j, entry);
                matrix.set(j, i, entry);
                matrix.add(i, i, Math.abs(entry));
                matrix.add(j, j, Math.abs(entry));
            }
        }
        for (int i = 0; i < order; i += 7) {
            matrix.set(i, i, -matrix.get(i, i));
        }
        return matrix;
    }

    private static Pattern graph(int nodes, BiPredicate<Integer, Integer> joined) {
        Pattern.Builder builder = new Pattern.Builder(nodes);
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < nodes; j++) {
                if (i != j && joined.test(i, j)) {
                    builder.add(j);
                }
            }
            builder.endList();
        }
        return builder.build();
    }
}
