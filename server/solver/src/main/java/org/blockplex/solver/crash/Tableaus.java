package org.blockplex.solver.crash;

import static org.blockplex.solver.program.BasicSolution.BASIC;

import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;

/**
 * A dense tableau for each small block without its linking rows: the cheapest form in which to solve it again under new
 * prices. A block's basic variables are {@code entries} times its nonbasic ones. The arrays run over the whole program,
 * and a block uses the stretch of its own rows, columns or variables.
 */
final class Tableaus {
    /** Per row: its entries, one for each of its block's nonbasic variables. */
    final double[][] entries;
    /** Per row: its basic variable. */
    final int[] basic;
    /** Per column: the nonbasic variable in its place. */
    final int[] nonbasic;

    final double[] value;
    final byte[] status;
    /** Per block: whether its tableau is set up and feasible. */
    final boolean[] ready;
    /** Per block: the least change of one reduced cost that would end its basis' optimality. */
    final double[] margin;

    /** A value beyond every limit of the linking rows. */
    final double far;

    private final BlockProgram program;

    Tableaus(BlockProgram program) {
        this.program = program;
        entries = new double[program.rows][];
        basic = new int[program.rows];
        nonbasic = new int[program.columns];
        value = new double[program.variables()];
        status = new byte[program.variables()];
        ready = new boolean[program.blocks + 1];
        margin = new double[program.blocks + 1];
        double largestLimit = 1;
        for (int logical = program.columns; logical < program.columns + program.linkingRows; logical++) {
            place(logical, true);
            largestLimit = Math.max(largestLimit, Math.abs(value[logical]));
        }
        far = 2 * largestLimit;
    }

    static long entriesOf(BlockProgram program) {
        long total = 0;
        for (int block = 1; block <= program.blocks; block++) {
            total += (long) program.rowsIn(block) * program.columnsIn(block);
        }
        return total;
    }

    /** The slack basis. The linking part is treated as a block without rows. */
    void setUp(int block) {
        int firstColumn = program.firstColumn[block];
        for (int row = firstOwnRow(block); row < program.firstRow[block + 1]; row++) {
            entries[row] = new double[program.columnsIn(block)];
            basic[row] = program.columns + row;
            status[basic[row]] = BASIC;
        }
        SparseMatrix matrix = program.matrix;
        for (int column = firstColumn; column < program.firstColumn[block + 1]; column++) {
            nonbasic[column] = column;
            place(column, false);
            for (int entry = program.ownStart[column]; entry < matrix.start[column + 1]; entry++) {
                entries[matrix.index[entry]][column - firstColumn] = matrix.value[entry];
                value[program.columns + matrix.index[entry]] += matrix.value[entry] * value[column];
            }
        }
    }

    int firstOwnRow(int block) {
        return program.firstRow[Math.max(block, 1)];
    }

    void place(int variable, boolean preferUpper) {
        double lower = program.program.lower[variable];
        double upper = program.program.upper[variable];
        status[variable] = BasicSolution.nonbasicStatus(lower, upper, preferUpper);
        value[variable] = BasicSolution.nonbasicValue(status[variable], lower, upper);
    }

    /** Solves a row for the nonbasic variable in a place, and substitutes that in the block's other rows. */
    void exchange(int block, int pivotRow, int place) {
        double[] solved = entries[pivotRow];
        double inverse = 1 / solved[place];
        solved[place] = -1;
        for (int k = 0; k < solved.length; k++) {
            solved[k] *= -inverse;
        }
        for (int row = program.firstRow[block]; row < program.firstRow[block + 1]; row++) {
            if (row != pivotRow) {
                substitute(entries[row], solved, place);
            }
        }
        int entering = nonbasic[program.firstColumn[block] + place];
        nonbasic[program.firstColumn[block] + place] = basic[pivotRow];
        basic[pivotRow] = entering;
        status[entering] = BASIC;
    }

    static void substitute(double[] target, double[] solved, int place) {
        double multiple = target[place];
        if (multiple != 0) {
            target[place] = 0;
            addMultiple(target, multiple, solved);
        }
    }

    static void addMultiple(double[] target, double multiple, double[] source) {
        for (int k = 0; k < source.length; k++) {
            target[k] += multiple * source[k];
        }
    }
}
