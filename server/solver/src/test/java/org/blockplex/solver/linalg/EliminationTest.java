package org.blockplex.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.blockplex.solver.Seeds;
import org.blockplex.solver.program.SparseVector;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** Matrices that fill in, and so end in the dense finish. */
class EliminationTest {
    private final Meter meter = new Meter(() -> {});

    @Test
    void theFactorsSolveTheMatrix() {
        Seeds.each(30, seed -> {
            Random random = new Random(seed);
            int order = 30 + random.nextInt(90);
            SimpleMatrix matrix = sparse(order, order, random);
            SimpleMatrix solution = sparse(order, 1, random);
            SparseLu lu = new SparseLu(order, new Elimination(meter), meter);
            assertTrue(lu.factor(columnsOf(matrix)));

            SparseVector side = column(matrix.mult(solution), 0);
            lu.solveRight(side);
            for (int row = 0; row < order; row++) {
                assertEquals(solution.get(row), side.value[row], 1e-8);
            }
        });
    }

    @Test
    void aMatrixOfAnyShapeGetsAsManyPivotsAsItsRank() {
        Seeds.each(30, seed -> {
            Random random = new Random(seed);
            int rank = 20 + random.nextInt(20);
            SimpleMatrix matrix = sparse(rank + random.nextInt(30), rank, random)
                    .mult(sparse(rank, rank + random.nextInt(30), random));
            Elimination elimination = new Elimination(meter, 1e-8);
            elimination.run(columnsOf(matrix));
            assertEquals(rank, elimination.rank);
        });
    }

    @Test
    void aFullMatrixCostsAShareOfItsProducts() {
        int order = 300;
        assertTrue(new Elimination(meter).run(columnsOf(SimpleMatrix.random_DDRM(order, order, -1, 1, new Random(1)))));
        assertTrue(meter.operations < order * order * order / 10, meter.operations + " operations");
    }

    private static SimpleMatrix sparse(int rows, int columns, Random random) {
        SimpleMatrix matrix = new SimpleMatrix(rows, columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (row == column || random.nextInt(8) == 0) {
                    matrix.set(row, column, (row == column ? 3 : 0) + random.nextDouble(-1, 1));
                }
            }
        }
        return matrix;
    }

    private static Columns columnsOf(SimpleMatrix matrix) {
        Columns columns = new Columns();
        columns.clear(matrix.getNumRows());
        for (int column = 0; column < matrix.getNumCols(); column++) {
            columns.add(column(matrix, column));
        }
        return columns;
    }

    private static SparseVector column(SimpleMatrix matrix, int column) {
        SparseVector vector = new SparseVector(matrix.getNumRows());
        for (int row = 0; row < matrix.getNumRows(); row++) {
            if (matrix.get(row, column) != 0) {
                vector.append(row, matrix.get(row, column));
            }
        }
        return vector;
    }
}
