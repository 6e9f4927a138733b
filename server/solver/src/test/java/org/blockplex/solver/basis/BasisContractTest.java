package org.blockplex.solver.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.blockplex.solver.RandomModels.Shape;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.program.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One test of residuals that every way of holding a basis passes. */
class BasisContractTest {
    private static final double TOLERANCE = 1e-7;

    enum Kind {
        FULL,
        SPARSE,
        PAPER,
        BY_SIZE,
        PAPER_WITH_COLUMNS,
        BY_SIZE_WITH_COLUMNS;

        int linkingColumns() {
            return this == PAPER_WITH_COLUMNS || this == BY_SIZE_WITH_COLUMNS ? 9 : 0;
        }

        Basis create(RandomWalk walk) {
            return switch (this) {
                case FULL -> WholeBasis.fullInverse(walk.program, walk.meter);
                case SPARSE -> WholeBasis.sparseLu(walk.program, walk.meter);
                case PAPER -> new BlockBasis(walk.program, FactorChoice.PAPER, walk.meter);
                case BY_SIZE -> new BlockBasis(walk.program, FactorChoice.BY_SIZE, walk.meter);
                case PAPER_WITH_COLUMNS -> new BorderedBasis(walk.program, FactorChoice.PAPER, walk.meter);
                case BY_SIZE_WITH_COLUMNS -> new BorderedBasis(walk.program, FactorChoice.BY_SIZE, walk.meter);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void solvesStayAccurateThroughUpdatesAndRebuilds(Kind kind) {
        Seeds.each(6, seed -> {
            RandomWalk walk = new RandomWalk(seed, new Shape(12, 4, 60, true, kind.linkingColumns()));
            walkAndCheck(walk, kind.create(walk), 400);
        });
    }

    @Test
    void largeBlocksAndALargeWorkingBasisAreHeldSparse() {
        RandomWalk walk = new RandomWalk(7, new Shape(400, 40, 45, true));
        Basis basis = Kind.BY_SIZE.create(walk);
        walkAndCheck(walk, basis, 900);
        assertTrue(basis.describe().contains("too large to invert"), basis.describe());
        assertTrue(basis.describe().contains("large and mostly zero"), basis.describe());
    }

    @ParameterizedTest
    @EnumSource
    void anySetOfColumnsIsRepairedIntoABasis(Kind kind) {
        Seeds.each(200, seed -> {
            RandomWalk walk = new RandomWalk(seed, new Shape(5, 4, 6, true, kind.linkingColumns()));
            int[] given = walk.random
                    .ints(0, walk.program.variables())
                    .distinct()
                    .limit(walk.program.rows)
                    .toArray();
            System.arraycopy(given, 0, walk.variableAt, 0, given.length);
            int[] allRows = new int[given.length];
            Arrays.setAll(allRows, row -> row);
            int rank = walk.matrix(allRows, given).svd().rank();
            Basis basis = kind.create(walk);
            walk.load(basis);
            checkResiduals(walk, basis);
            int kept = 0;
            for (int position = 0; position < given.length; position++) {
                kept += walk.variableAt[position] == given[position] ? 1 : 0;
                assertTrue(walk.variableAt[position] == given[position]
                        || walk.variableAt[position] >= walk.program.columns);
            }
            assertEquals(rank, kept);
        });
    }

    private static void walkAndCheck(RandomWalk walk, Basis basis, int pivots) {
        walk.load(basis);
        for (int pivot = 0; pivot < pivots; pivot++) {
            walk.pivot(basis);
            if (basis.needsRebuild()) {
                basis.rebuild();
            }
            int position = walk.random.nextInt(walk.program.rows);
            walk.cost[walk.variableAt[position]] = walk.random.nextGaussian();
            basis.setCost(position, walk.cost[walk.variableAt[position]]);
            checkResiduals(walk, basis);
        }
    }

    private static void checkResiduals(RandomWalk walk, Basis basis) {
        SparseVector g = walk.randomVector();
        double[] a = g.value.clone();
        basis.solveRight(g);
        SparseVector product = new SparseVector(a.length);
        for (int k = 0; k < g.count; k++) {
            walk.program.addColumn(walk.variableAt[g.index[k]], g.value[g.index[k]], product);
        }
        assertArrayEquals(a, product.value, TOLERANCE);

        SparseVector y = walk.randomVector();
        double[] c = y.value.clone();
        basis.solveLeft(y);
        assertArrayEquals(c, timesBasis(walk, y.value), TOLERANCE);

        double[] duals = new double[0];
        for (int block = 0; block <= walk.program.blocks; block++) {
            duals = basis.duals(block);
        }
        assertArrayEquals(walk.basicCosts(), timesBasis(walk, duals), TOLERANCE);
    }

    private static double[] timesBasis(RandomWalk walk, double[] y) {
        int columns = walk.program.columns;
        return Arrays.stream(walk.variableAt)
                .mapToDouble(j -> j < columns ? walk.program.matrix.dot(j, y) : -y[j - columns])
                .toArray();
    }
}
