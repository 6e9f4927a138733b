package org.blockplex.solver.presolve;

import java.util.Arrays;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;

/**
 * What is left in a workspace, as a program whose rows and columns are numbered without gaps, in their original order.
 */
final class Remainder {
    final Program program;
    /** Per variable of {@link #program}: its number in the original. */
    final int[] origin;

    Remainder(Workspace work) {
        int[] kept = new int[work.lower.length];
        int columns = 0;
        for (int column = 0; column < work.columns.count(); column++) {
            if (work.hasColumn(column)) {
                kept[columns++] = column;
            }
        }
        int[] newRow = new int[work.rows.count()];
        int rows = 0;
        for (int row = 0; row < newRow.length; row++) {
            if (work.hasRow(row)) {
                kept[columns + rows] = work.firstRow + row;
                newRow[row] = rows++;
            }
        }
        origin = Arrays.copyOf(kept, columns + rows);
        int[] rowBlock = new int[rows];
        for (int row = 0; row < rows; row++) {
            rowBlock[row] = work.rowBlock[origin[columns + row] - work.firstRow];
        }
        program = new Program(
                matrix(work, rows, columns, newRow),
                gather(work.cost, columns),
                work.offset,
                gather(work.lower, origin.length),
                gather(work.upper, origin.length),
                rowBlock,
                work.hasLinkingColumns);
    }

    private SparseMatrix matrix(Workspace work, int rows, int columns, int[] newRow) {
        TwinLines lines = work.columns;
        int[] start = new int[columns + 1];
        int[] index = new int[work.matrix.nonzeros()];
        double[] value = new double[index.length];
        int next = 0;
        for (int column = 0; column < columns; column++) {
            work.effort.spend(lines.length(origin[column]));
            for (int entry = lines.start[origin[column]], end = lines.end[origin[column]]; entry < end; entry++) {
                index[next] = newRow[lines.index[entry]];
                value[next++] = lines.value[entry];
            }
            start[column + 1] = next;
        }
        return new SparseMatrix(rows, start, index, value);
    }

    private double[] gather(double[] original, int count) {
        double[] gathered = new double[count];
        for (int variable = 0; variable < count; variable++) {
            gathered[variable] = original[origin[variable]];
        }
        return gathered;
    }
}
