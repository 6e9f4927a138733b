package org.blockplex.solver.program;

import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/**
 * A linear program as bare arrays, which nobody changes: minimise {@code cost·x + offset} over {@code lower ≤ (x, Ax) ≤
 * upper}. The variables are the n columns followed by the activities of the m rows.
 */
public final class Program {
    public final SparseMatrix matrix;
    /** Per column. */
    public final double[] cost;

    public final double offset;
    /** Per variable. */
    public final double[] lower;
    /** Per variable. */
    public final double[] upper;
    /** Per row: 0 for a linking row, else its block's number in the user's decomposition. */
    public final int[] rowBlock;
    /** Whether a column may meet several blocks. */
    public final boolean hasLinkingColumns;

    public Program(SparseMatrix matrix, double[] cost, double offset, double[] lower, double[] upper, int[] rowBlock) {
        this(matrix, cost, offset, lower, upper, rowBlock, false);
    }

    public Program(
            SparseMatrix matrix,
            double[] cost,
            double offset,
            double[] lower,
            double[] upper,
            int[] rowBlock,
            boolean hasLinkingColumns) {
        this.hasLinkingColumns = hasLinkingColumns;
        this.matrix = matrix;
        this.cost = cost;
        this.offset = offset;
        this.lower = lower;
        this.upper = upper;
        this.rowBlock = rowBlock;
    }

    /** The model with a maximised objective negated. */
    public static Program of(Model model, Decomposition decomposition) {
        int columns = model.columnCount();
        int sign = model.sense().sign();
        int[] start = new int[columns + 1];
        double[] cost = new double[columns];
        double[] lower = new double[columns + model.rowCount()];
        double[] upper = new double[lower.length];
        for (int column = 0; column < columns; column++) {
            start[column + 1] = model.columnStart(column + 1);
            cost[column] = sign * model.cost(column);
            lower[column] = Limits.lower(model.columnLower(column));
            upper[column] = Limits.upper(model.columnUpper(column));
        }
        for (int row = 0; row < model.rowCount(); row++) {
            lower[columns + row] = Limits.lower(model.rowLower(row));
            upper[columns + row] = Limits.upper(model.rowUpper(row));
        }
        int[] index = new int[model.nonzeroCount()];
        double[] value = new double[index.length];
        for (int entry = 0; entry < index.length; entry++) {
            index[entry] = model.entryRow(entry);
            value[entry] = model.entryValue(entry);
        }
        SparseMatrix matrix = new SparseMatrix(model.rowCount(), start, index, value);
        return new Program(
                matrix,
                cost,
                sign * model.offset(),
                lower,
                upper,
                decomposition.rowBlocks(),
                decomposition.linkingColumnCount() > 0);
    }

    public int rows() {
        return matrix.rows;
    }

    public int columns() {
        return matrix.columns;
    }

    public int variables() {
        return lower.length;
    }

    public double objectiveAt(double[] x) {
        double sum = offset;
        for (int column = 0; column < x.length; column++) {
            sum += cost[column] * x[column];
        }
        return sum;
    }

    /** The block of a row's logical variable, or the one block that a column meets; else 0. */
    public int blockOf(int variable) {
        return variable >= columns() ? rowBlock[variable - columns()] : Math.max(0, blockOrLinking(variable));
    }

    /** The one block that a column meets, 0 if it meets none, and −1 if it meets several. */
    public int blockOrLinking(int column) {
        int block = 0;
        for (int entry = matrix.start[column + 1] - 1; entry >= matrix.start[column]; entry--) {
            int met = rowBlock[matrix.index[entry]];
            if (met != 0 && met != block) {
                if (block != 0 || !hasLinkingColumns) {
                    return block != 0 ? -1 : met;
                }
                block = met;
            }
        }
        return block;
    }
}
