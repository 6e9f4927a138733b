package org.blockplex.solver.barrier;

import java.util.Arrays;
import org.blockplex.solver.linalg.DenseKernels;
import org.blockplex.solver.linalg.Pattern;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseMatrix;

/**
 * A program as the barrier method wants it: minimise c·x over A·x = b and 0 ≤ x ≤ u, where some columns are free. Each
 * variable that is not fixed, logical or not, is a column, measured from a finite bound. b and c are scaled to about 1.
 */
final class StandardForm {
    /** A bound beyond this would cost the values their digits, so it is left to the simplex method. */
    private static final double FAR = 1e10;

    private static final int BOXED = 0;
    private static final int ONE_SIDED = 1;
    private static final int FREE_COLUMN = 2;
    private static final int FIXED = 3;
    private static final int KINDS = 4;

    final BlockProgram program;
    final SparseMatrix matrix;
    final int rows;
    final int columns;
    final double[] b;
    final double[] c;
    /** u, for the columns that have one. They come first, and the free ones last. */
    final double[] upper;
    /** The columns that are not free. */
    final int bounded;

    /** Per column: the program's variable, which is {@code origin + unit·x}. */
    final int[] variable;

    final double[] origin;
    final double[] unit;
    /** The program's objective is {@code offset + primalUnit·dualUnit·c·x}. */
    final double offset;

    final double primalUnit;
    final double dualUnit;

    StandardForm(BlockProgram program) {
        this.program = program;
        Program given = program.program;
        int[] kindStart = new int[KINDS + 1];
        variable = sortedByKind(kindStart);
        bounded = kindStart[FREE_COLUMN];
        rows = program.rows;
        columns = variable.length;
        c = new double[columns];
        upper = new double[kindStart[ONE_SIDED]];
        origin = new double[columns];
        unit = new double[columns];
        double[] start = given.lower.clone();
        for (int column = 0; column < columns; column++) {
            measureFromBound(column);
            start[variable[column]] = origin[column];
        }
        b = Arrays.copyOfRange(start, program.columns, start.length);
        double constant = given.offset;
        for (int column = 0; column < program.columns; column++) {
            if (start[column] != 0) {
                given.matrix.addTo(b, column, -start[column]);
                constant += given.cost[column] * start[column];
            }
        }
        offset = constant;
        matrix = signedColumns();
        primalUnit = Scaling.typicalSize(DenseKernels.largest(b, rows) > 0 ? b : upper);
        dualUnit = Scaling.typicalSize(c);
        DenseKernels.scale(b, 1 / primalUnit, rows);
        DenseKernels.scale(upper, 1 / primalUnit, upper.length);
        DenseKernels.scale(unit, primalUnit, columns);
        DenseKernels.scale(c, 1 / dualUnit, columns);
    }

    /** The program's objective, given c·x or its dual bound. */
    double objective(double scaled) {
        return offset + primalUnit * dualUnit * scaled;
    }

    private int[] sortedByKind(int[] kindStart) {
        for (int each = 0; each < program.variables(); each++) {
            kindStart[kindOf(each) + 1]++;
        }
        Pattern.accumulate(kindStart);
        int[] next = kindStart.clone();
        int[] sorted = new int[program.variables()];
        for (int each = 0; each < sorted.length; each++) {
            sorted[next[kindOf(each)]++] = each;
        }
        return Arrays.copyOf(sorted, kindStart[FIXED]);
    }

    private int kindOf(int ofVariable) {
        double low = program.program.lower[ofVariable];
        double high = program.program.upper[ofVariable];
        if (low == high) {
            return FIXED;
        }
        if (low < -FAR && high > FAR) {
            return FREE_COLUMN;
        }
        return high - low < FAR ? BOXED : ONE_SIDED;
    }

    private void measureFromBound(int column) {
        double low = program.program.lower[variable[column]];
        double high = program.program.upper[variable[column]];
        boolean fromAbove = column < bounded && Math.abs(high) < Math.abs(low);
        origin[column] = column >= bounded ? 0 : fromAbove ? high : low;
        unit[column] = fromAbove ? -1 : 1;
        if (column < upper.length) {
            upper[column] = high - low;
        }
        c[column] = variable[column] < program.columns ? unit[column] * program.program.cost[variable[column]] : 0;
    }

    private SparseMatrix signedColumns() {
        int room = program.matrix.nonzeros() + rows;
        SparseMatrix target = new SparseMatrix(rows, new int[columns + 1], new int[room], new double[room]);
        for (int column = 0; column < columns; column++) {
            copyColumn(column, target);
        }
        return target;
    }

    private void copyColumn(int column, SparseMatrix target) {
        SparseMatrix source = program.matrix;
        int from = variable[column];
        int to = target.start[column];
        if (from >= program.columns) {
            target.index[to] = from - program.columns;
            target.value[to++] = -unit[column];
        } else {
            for (int entry = source.start[from], end = source.start[from + 1]; entry < end; entry++) {
                target.index[to] = source.index[entry];
                target.value[to++] = unit[column] * source.value[entry];
            }
        }
        target.start[column + 1] = to;
    }
}
