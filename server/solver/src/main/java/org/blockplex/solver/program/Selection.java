package org.blockplex.solver.program;

import java.util.Arrays;

/** Some of a program's blocks, as a program of their own. */
public final class Selection {
    private final BlockProgram program;
    /** Per variable of the selection: its number in the whole program. */
    private final int[] origin;

    private Selection(BlockProgram program, int[] origin) {
        this.program = program;
        this.origin = origin;
    }

    public BlockProgram program() {
        return program;
    }

    /** These blocks without the linking rows. */
    public static Selection alone(BlockProgram whole, int[] blocks) {
        return select(whole, blocks, new double[0], 0);
    }

    /**
     * These blocks and the linking part, while the other blocks stand still.
     *
     * @param usedByOthers per linking row
     * @param costOfOthers what they add to the objective
     */
    public static Selection linked(BlockProgram whole, int[] blocks, double[] usedByOthers, double costOfOthers) {
        return select(whole, blocks, usedByOthers, whole.program.offset + costOfOthers);
    }

    public double[] gather(double[] ofWhole) {
        return gather(ofWhole, origin, origin.length);
    }

    public byte[] gather(byte[] ofWhole) {
        byte[] result = new byte[origin.length];
        for (int variable = 0; variable < result.length; variable++) {
            result[variable] = ofWhole[origin[variable]];
        }
        return result;
    }

    public void scatter(double[] own, double[] ofWhole) {
        for (int variable = 0; variable < origin.length; variable++) {
            ofWhole[origin[variable]] = own[variable];
        }
    }

    public void scatter(byte[] own, byte[] ofWhole) {
        for (int variable = 0; variable < origin.length; variable++) {
            ofWhole[origin[variable]] = own[variable];
        }
    }

    private static Selection select(BlockProgram whole, int[] blocks, double[] usedByOthers, double offset) {
        int parts = blocks.length + 1;
        int[] source = new int[parts];
        System.arraycopy(blocks, 0, source, 1, blocks.length);
        int[] firstRow = new int[parts + 1];
        int[] firstColumn = new int[parts + 1];
        int[] label = new int[parts];
        for (int part = 0; part < parts; part++) {
            boolean included = part > 0 || usedByOthers.length > 0;
            firstRow[part + 1] = firstRow[part] + (included ? whole.rowsIn(source[part]) : 0);
            firstColumn[part + 1] = firstColumn[part] + (included ? whole.columnsIn(source[part]) : 0);
            label[part] = whole.label[source[part]];
        }
        int columns = firstColumn[parts];
        int[] origin = new int[columns + firstRow[parts]];
        for (int part = 0; part < parts; part++) {
            countFrom(whole.firstColumn[source[part]], origin, firstColumn[part], firstColumn[part + 1]);
            int firstLogical = whole.columns + whole.firstRow[source[part]];
            countFrom(firstLogical, origin, columns + firstRow[part], columns + firstRow[part + 1]);
        }
        double[] lower = gather(whole.program.lower, origin, origin.length);
        double[] upper = gather(whole.program.upper, origin, origin.length);
        for (int row = 0; row < usedByOthers.length; row++) {
            lower[columns + row] -= usedByOthers[row];
            upper[columns + row] -= usedByOthers[row];
        }
        int[] ownStart = new int[columns];
        SparseMatrix matrix = matrix(whole, origin, firstRow, firstColumn, ownStart);
        double[] cost = gather(whole.program.cost, origin, columns);
        Program program = new Program(matrix, cost, offset, lower, upper, BlockProgram.blockOfEach(firstRow));
        return new Selection(new BlockProgram(program, firstRow, firstColumn, ownStart, label, 0), origin);
    }

    private static SparseMatrix matrix(
            BlockProgram whole, int[] origin, int[] firstRow, int[] firstColumn, int[] ownStart) {
        SparseMatrix source = whole.matrix;
        int[] firstEntry = firstRow[1] > 0 ? source.start : whole.ownStart;
        int[] start = new int[ownStart.length + 1];
        for (int column = 0; column < ownStart.length; column++) {
            start[column + 1] = start[column] + source.start[origin[column] + 1] - firstEntry[origin[column]];
        }
        int[] index = new int[start[ownStart.length]];
        double[] value = new double[index.length];
        for (int part = 0; part + 1 < firstColumn.length; part++) {
            for (int column = firstColumn[part]; column < firstColumn[part + 1]; column++) {
                int from = origin[column];
                int shift = firstRow[part] - whole.firstRow[whole.blockOf(from)];
                ownStart[column] = start[column] + whole.ownStart[from] - firstEntry[from];
                for (int to = start[column], entry = firstEntry[from]; to < start[column + 1]; to++, entry++) {
                    index[to] = source.index[entry] + (to < ownStart[column] ? 0 : shift);
                    value[to] = source.value[entry];
                }
            }
        }
        return new SparseMatrix(firstRow[firstRow.length - 1], start, index, value);
    }

    private static void countFrom(int first, int[] target, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] = first + k - from;
        }
    }

    private static double[] gather(double[] ofWhole, int[] origin, int count) {
        double[] result = new double[count];
        Arrays.setAll(result, variable -> ofWhole[origin[variable]]);
        return result;
    }
}
