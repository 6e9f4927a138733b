package org.blockplex.solver.barrier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.Triplets;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.program.SparseMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way of cutting the normal matrix must solve the same system. */
class NewtonSystemTest {
    private static final int BLOCK_ROWS = 6;

    /** What ties the blocks together. */
    enum Ties {
        ROWS,
        /** Each block meets only the linking rows before and after it, as in time. */
        CHAIN,
        COLUMNS,
        ROWS_AND_COLUMNS
    }

    @ParameterizedTest
    @EnumSource
    void bothEquationsHoldByBlocksAndAsAWhole(Ties ties) {
        Seeds.each(10, seed -> {
            Random random = new Random(seed);
            int blocks = 40 + random.nextInt(40);
            int linkingRows = ties == Ties.COLUMNS ? 0 : ties == Ties.CHAIN ? blocks + 1 : 1 + random.nextInt(100);
            int[] kept = IntStream.range(0, ties == Ties.ROWS || ties == Ties.CHAIN ? 0 : 4)
                    .toArray();
            SparseMatrix matrix = matrix(random, blocks, linkingRows, kept.length, ties == Ties.CHAIN);
            Meter meter = new Meter(() -> {});
            NormalGraph normal = NormalGraph.of(matrix, kept, 1e9, meter).orElseThrow();
            int[] border = IntStream.concat(
                            IntStream.range(0, linkingRows), IntStream.range(matrix.rows, normal.nodes()))
                    .toArray();
            Dissection byBlocks = new Dissection(normal, border, meter);
            assertTrue(byBlocks.blockCount() >= blocks);
            assertEquals(ties != Ties.CHAIN, byBlocks.hasDenseBorder());
            for (Dissection dissection : List.of(byBlocks, new Dissection(normal, new int[0], meter))) {
                try (WorkerPool pool = new WorkerPool(2)) {
                    NewtonSystem system = new NormalEquations(dissection, pool, meter);
                    assertSolves(system, matrix, random);
                    assertSolves(system, matrix, random);
                }
            }
        });
    }

    private static void assertSolves(NewtonSystem system, SparseMatrix matrix, Random random) {
        double[] theta = random.doubles(matrix.columns, -2, 2)
                .map(power -> Math.pow(10, power))
                .toArray();
        double[] rx = random.doubles(matrix.columns, -1, 1).toArray();
        double[] ry = random.doubles(matrix.rows, -1, 1).toArray();
        double[] dx = rx.clone();
        double[] dy = new double[matrix.rows];
        system.factor(theta);
        system.solve(dx, ry, dy);
        double[] product = new double[matrix.rows];
        for (int column = 0; column < matrix.columns; column++) {
            assertEquals(rx[column], matrix.dot(column, dy) - dx[column] / theta[column], 1e-8);
            matrix.addTo(product, column, dx[column]);
        }
        assertArrayEquals(ry, product, 1e-8);
    }

    /** The linking columns come first, and a unit column for each row last. Every third block has one row. */
    private static SparseMatrix matrix(Random random, int blocks, int linkingRows, int linkingColumns, boolean chain) {
        Triplets entries = new Triplets();
        int rows = linkingRows;
        int columns = linkingColumns;
        for (int block = 0; block < blocks; block++) {
            int size = block % 3 == 0 ? 1 : BLOCK_ROWS;
            for (int k = 0; k < 12; k++, columns++) {
                for (int row : random.ints(2, 0, size).distinct().toArray()) {
                    entries.add(rows + row, columns, random.nextDouble(-2, 2));
                }
                if (linkingRows > 0) {
                    entries.add(chain ? block + k % 2 : random.nextInt(linkingRows), columns, random.nextDouble(-2, 2));
                }
            }
            rows += size;
        }
        for (int row = 0; row < rows; row++) {
            entries.add(row, columns++, 1);
            if (linkingColumns > 0) {
                entries.add(row, random.nextInt(linkingColumns), random.nextDouble(-2, 2));
            }
        }
        return entries.toMatrix(rows, columns);
    }
}
