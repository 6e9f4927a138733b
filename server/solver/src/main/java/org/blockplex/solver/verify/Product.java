package org.blockplex.solver.verify;

import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/** A product with the matrix, by variable, beside the sum of the sizes of its terms, which its rounding error is a share of. */
final class Product {
    final double[] value;
    final double[] size;

    private Product(Program program) {
        value = new double[program.variables()];
        size = new double[value.length];
    }

    /** z = (x, Ax). The sums are compensated, so a long row is as accurate as a short one. */
    static Product extended(Program program, double[] x) {
        SparseMatrix matrix = program.matrix;
        Product z = new Product(program);
        double[] lost = new double[matrix.rows];
        for (int column = 0; column < matrix.columns; column++) {
            z.value[column] = x[column];
            z.size[column] = Math.abs(x[column]);
            for (int entry = matrix.start[column]; x[column] != 0 && entry < matrix.start[column + 1]; entry++) {
                int row = matrix.index[entry];
                lost[row] += z.add(matrix.columns + row, matrix.value[entry] * x[column]);
            }
        }
        for (int row = 0; row < matrix.rows; row++) {
            z.value[matrix.columns + row] += lost[row];
        }
        return z;
    }

    /** w = (c − Aᵀy, y), so that c·x = w·z for every z = (x, Ax). */
    static Product weights(Program program, double[] cost, double[] y) {
        SparseMatrix matrix = program.matrix;
        Product w = new Product(program);
        for (int column = 0; column < matrix.columns; column++) {
            double sum = cost[column];
            double size = Math.abs(sum);
            double lost = 0;
            for (int entry = matrix.start[column], end = matrix.start[column + 1]; entry < end; entry++) {
                double term = -matrix.value[entry] * y[matrix.index[entry]];
                lost += roundingOfSum(sum, term);
                sum += term;
                size += Math.abs(term);
            }
            w.value[column] = sum + lost;
            w.size[column] = size;
        }
        for (int row = 0; row < y.length; row++) {
            w.value[matrix.columns + row] = y[row];
            w.size[matrix.columns + row] = Math.abs(y[row]);
        }
        return w;
    }

    /** How much of a difference in this entry rounding cannot explain. A NaN stays one. */
    double beyondRounding(int variable, double difference) {
        return Math.max(0, Math.abs(difference) - Tolerances.RESOLUTION * size[variable]);
    }

    private double add(int variable, double term) {
        double lost = roundingOfSum(value[variable], term);
        value[variable] += term;
        size[variable] += Math.abs(term);
        return lost;
    }

    /** Knuth's two-sum: a + b − fl(a + b), exactly. */
    private static double roundingOfSum(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }
}
