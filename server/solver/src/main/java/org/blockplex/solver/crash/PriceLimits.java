package org.blockplex.solver.crash;

import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;

/** What the linking rows' own limits, and the columns that meet only one of them, say about their prices. */
final class PriceLimits {
    /** Per linking row. Beyond these, its logical column or a column that meets only this row would be unbounded. */
    final double[] least;

    final double[] most;

    private final double[] rowLower;
    private final double[] rowUpper;

    PriceLimits(BlockProgram program) {
        int rows = program.linkingRows;
        Program given = program.program;
        least = new double[rows];
        most = new double[rows];
        rowLower = new double[rows];
        rowUpper = new double[rows];
        for (int row = 0; row < rows; row++) {
            rowLower[row] = given.lower[program.columns + row];
            rowUpper[row] = given.upper[program.columns + row];
            least[row] = rowUpper[row] == Double.POSITIVE_INFINITY ? 0 : Double.NEGATIVE_INFINITY;
            most[row] = rowLower[row] == Double.NEGATIVE_INFINITY ? 0 : Double.POSITIVE_INFINITY;
        }
        SparseMatrix matrix = program.matrix;
        for (int column = 0; column < program.columnsIn(0); column++) {
            int entry = matrix.start[column];
            if (matrix.start[column + 1] == entry + 1) {
                boolean positive = matrix.value[entry] > 0;
                double breakEven = given.cost[column] / matrix.value[entry];
                if (given.upper[column] == Double.POSITIVE_INFINITY) {
                    limit(matrix.index[entry], breakEven, positive);
                }
                if (given.lower[column] == Double.NEGATIVE_INFINITY) {
                    limit(matrix.index[entry], breakEven, !positive);
                }
            }
        }
    }

    private void limit(int row, double price, boolean fromAbove) {
        if (fromAbove) {
            most[row] = Math.min(most[row], price);
        } else {
            least[row] = Math.max(least[row], price);
        }
    }

    /** The activity within a row's limits that a price favours; at no price, the one nearest to the usage. */
    double supply(int row, double price, double usage) {
        if (price == 0) {
            return Math.min(Math.max(usage, rowLower[row]), rowUpper[row]);
        }
        return price > 0 ? rowLower[row] : rowUpper[row];
    }

    /** The nearest allowed price. One that would change sign stops at 0, where the row's other limit takes over. */
    double clamp(int row, double price, double before) {
        boolean crosses = price * before < 0 && rowLower[row] != rowUpper[row];
        return Math.min(Math.max(crosses ? 0 : price, least[row]), most[row]);
    }
}
