package org.blockplex.solver.program;

/**
 * A {@link Program} whose rows and columns are sorted by block, the linking part first.
 *
 * <pre>
 *   [ A  −I ] z = 0,   lower ≤ z ≤ upper
 * </pre>
 *
 * Variable {@code columns + i} is row i's logical column, −eᵢ. Within a column the linking entries come first.
 */
public final class BlockProgram {
    public final Program program;
    public final SparseMatrix matrix;
    public final int rows;
    public final int columns;
    public final int linkingRows;
    /** So many columns, the first of the linking part, meet several blocks. */
    public final int linkingColumns;
    /** The blocks are 1 to this; 0 is the linking part. */
    public final int blocks;
    /** Block b has the rows from {@code firstRow[b]} up to {@code firstRow[b + 1]}. */
    public final int[] firstRow;

    public final int[] firstColumn;
    /** Per column: its first entry that is not in a linking row. */
    public final int[] ownStart;
    /** Per block: its number in the user's decomposition. */
    public final int[] label;

    private final int[] columnBlock;

    /** The program's {@code rowBlock} must rise without gaps. */
    BlockProgram(Program program, int[] firstRow, int[] firstColumn, int[] ownStart, int[] label, int linkingColumns) {
        this.linkingColumns = linkingColumns;
        this.program = program;
        this.firstRow = firstRow;
        this.firstColumn = firstColumn;
        this.ownStart = ownStart;
        this.label = label;
        matrix = program.matrix;
        rows = matrix.rows;
        columns = matrix.columns;
        linkingRows = firstRow[1];
        blocks = label.length - 1;
        columnBlock = blockOfEach(firstColumn);
    }

    static int[] blockOfEach(int[] first) {
        int[] blockOf = new int[first[first.length - 1]];
        for (int block = 1; block < first.length - 1; block++) {
            for (int member = first[block]; member < first[block + 1]; member++) {
                blockOf[member] = block;
            }
        }
        return blockOf;
    }

    public int variables() {
        return columns + rows;
    }

    public boolean isFixed(int variable) {
        return program.lower[variable] == program.upper[variable];
    }

    public int rowsIn(int block) {
        return firstRow[block + 1] - firstRow[block];
    }

    public int columnsIn(int block) {
        return firstColumn[block + 1] - firstColumn[block];
    }

    public int blockOfRow(int row) {
        return program.rowBlock[row];
    }

    public int blockOf(int variable) {
        return variable < columns ? columnBlock[variable] : blockOfRow(variable - columns);
    }

    /** Adds a multiple of a variable's column to a vector over all rows. */
    public void addColumn(int variable, double multiple, SparseVector target) {
        if (variable >= columns) {
            target.add(variable - columns, -multiple);
        } else {
            addEntries(matrix.start[variable], matrix.start[variable + 1], 0, multiple, target);
        }
    }

    /** Adds a multiple of a variable's column to a vector over the linking rows. */
    public void addLinkingPart(int variable, double multiple, SparseVector target) {
        if (variable < columns) {
            addEntries(matrix.start[variable], ownStart[variable], 0, multiple, target);
        } else if (variable < columns + linkingRows) {
            target.add(variable - columns, -multiple);
        }
    }

    /** Sets a vector over the rows of a block, counted from 0, to the column of one of its variables. */
    public void loadBlockPart(int variable, int block, SparseVector target) {
        target.clear();
        if (variable >= columns) {
            target.append(variable - columns - firstRow[block], -1);
        } else {
            addEntries(ownStart[variable], matrix.start[variable + 1], firstRow[block], 1, target);
        }
    }

    /** The product of the linking part of a variable's column with prices for the linking rows. */
    public double linkingDot(int variable, double[] prices) {
        if (variable >= columns) {
            return variable < columns + linkingRows ? -prices[variable - columns] : 0;
        }
        double sum = 0;
        for (int entry = matrix.start[variable], end = ownStart[variable]; entry < end; entry++) {
            sum += matrix.value[entry] * prices[matrix.index[entry]];
        }
        return sum;
    }

    private void addEntries(int from, int to, int firstIndex, double multiple, SparseVector target) {
        for (int entry = from; entry < to; entry++) {
            target.add(matrix.index[entry] - firstIndex, multiple * matrix.value[entry]);
        }
    }
}
