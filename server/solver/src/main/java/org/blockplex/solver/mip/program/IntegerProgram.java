package org.blockplex.solver.mip.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;

/** A {@link Program} in which some columns must be whole. Nobody changes it. */
public final class IntegerProgram {
    public final Program linear;
    /** Per column. */
    public final boolean[] integer;
    /** The columns that must be whole, in rising order. */
    public final int[] integers;

    public final Row[] rows;

    public IntegerProgram(Program linear, boolean[] integer) {
        this(linear, integer, Row.allOf(linear));
    }

    private IntegerProgram(Program linear, boolean[] integer, Row[] rows) {
        this.linear = linear;
        this.integer = integer;
        this.rows = rows;
        integers = IntStream.range(0, integer.length).filter(j -> integer[j]).toArray();
    }

    /** Without blocks or a constant. The bounds are by column. */
    public static IntegerProgram of(double[] cost, double[] lower, double[] upper, boolean[] integer, Row[] rows) {
        SparseMatrix empty = new SparseMatrix(0, new int[cost.length + 1], new int[0], new double[0]);
        return new IntegerProgram(new Program(empty, cost, 0, lower, upper, new int[0]), integer).withRows(rows);
    }

    public int columns() {
        return integer.length;
    }

    public long size() {
        return (long) linear.variables() + linear.matrix.nonzeros();
    }

    public double[] columnLowers() {
        return Arrays.copyOf(linear.lower, columns());
    }

    public double[] columnUppers() {
        return Arrays.copyOf(linear.upper, columns());
    }

    public boolean isBinary(int column) {
        return integer[column] && linear.lower[column] == 0 && linear.upper[column] == 1;
    }

    /** Whether a point's integers are whole, within the tolerance. */
    public boolean isWhole(double[] point) {
        for (int column : integers) {
            if (!WholeNumbers.isWhole(point[column])) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row's activity is whole in every plan. */
    public boolean isIntegral(Row row) {
        for (int k = 0; k < row.length(); k++) {
            if (!integer[row.index[k]] || row.value[k] != Math.rint(row.value[k])) {
                return false;
            }
        }
        return true;
    }

    public boolean hasOnlyIntegers(Row row) {
        for (int column : row.index) {
            if (!integer[column]) {
                return false;
            }
        }
        return true;
    }

    /** With other bounds on the columns. */
    public IntegerProgram withBounds(double[] columnLower, double[] columnUpper) {
        return derive(linear.matrix, linear.cost, linear.offset, columnLower, columnUpper, rows);
    }

    /** With the integers' bounds rounded inwards, after which they may cross. */
    public IntegerProgram withWholeBounds() {
        double[] lower = columnLowers();
        double[] upper = columnUppers();
        for (int column : integers) {
            lower[column] = Math.ceil(lower[column] - Tolerances.CLEAN_PLAN) + 0.0;
            upper[column] = Math.floor(upper[column] + Tolerances.CLEAN_PLAN) + 0.0;
        }
        return withBounds(lower, upper);
    }

    public boolean hasCrossedBounds() {
        return Arrays.stream(integers).anyMatch(column -> linear.lower[column] > linear.upper[column]);
    }

    /** With other rows. Those beyond the present number count as linking rows. */
    public IntegerProgram withRows(Row[] newRows) {
        SparseMatrix matrix = Row.transposed(newRows, columns()).transpose();
        return derive(matrix, linear.cost, linear.offset, linear.lower, linear.upper, newRows);
    }

    public IntegerProgram withObjective(double[] cost, double offset) {
        return derive(linear.matrix, cost, offset, linear.lower, linear.upper, rows);
    }

    public IntegerProgram withIntegers(boolean[] marks) {
        return new IntegerProgram(linear, marks, rows);
    }

    /** The linear program that remains when the integers are fixed at their values in this point. */
    public Program fixedAt(double[] point) {
        return fixedAt(point, rows);
    }

    /** The same, with each row's limits widened by whatever trace the point was allowed to break them by. */
    public Program fixedAndWidenedTo(double[] point) {
        Row[] widened = new Row[rows.length];
        for (int number = 0; number < rows.length; number++) {
            double activity = rows[number].activity(point);
            widened[number] = rows[number].withLimits(
                    Math.min(rows[number].lower, activity), Math.max(rows[number].upper, activity));
        }
        return fixedAt(point, widened);
    }

    private Program fixedAt(double[] point, Row[] limits) {
        double[] lower = columnLowers();
        double[] upper = columnUppers();
        for (int column : integers) {
            lower[column] = point[column];
            upper[column] = point[column];
        }
        return derive(linear.matrix, linear.cost, linear.offset, lower, upper, limits).linear;
    }

    private IntegerProgram derive(
            SparseMatrix matrix,
            double[] cost,
            double offset,
            double[] columnLower,
            double[] columnUpper,
            Row[] newRows) {
        double[] lower = Arrays.copyOf(columnLower, columns() + newRows.length);
        double[] upper = Arrays.copyOf(columnUpper, lower.length);
        for (int row = 0; row < newRows.length; row++) {
            lower[columns() + row] = newRows[row].lower;
            upper[columns() + row] = newRows[row].upper;
        }
        int[] rowBlock = Arrays.copyOf(linear.rowBlock, newRows.length);
        Program derived = new Program(matrix, cost, offset, lower, upper, rowBlock, linear.hasLinkingColumns);
        return new IntegerProgram(derived, integer, newRows);
    }
}
