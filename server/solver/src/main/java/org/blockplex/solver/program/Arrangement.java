package org.blockplex.solver.program;

import java.util.Arrays;

/** A program scaled and sorted by block, with the way back to the program as given. */
public final class Arrangement {
    public final Program given;
    public final BlockProgram arranged;
    /** The objective as given is this times the arranged one. */
    public final double objectiveUnit;

    /** Per given variable: its number in the arranged program. */
    private final int[] place;
    /** Per given variable: its value is this times the arranged one's. */
    private final double[] unit;

    /** Takes the scaling over. */
    public Arrangement(Program given, Scaling scaling) {
        this.given = given;
        unit = scaling.unit;
        objectiveUnit = scaling.objectiveUnit;
        place = new int[given.variables()];
        int[] label = labelsInUse(given.rowBlock);
        int[] rowBlock = renumbered(given.rowBlock, label);
        int[] columnPart = columnParts(label);
        int[] firstOfPart = sortByBlock(columnPart, label.length + 1, 0);
        int[] firstColumn = Arrays.copyOfRange(firstOfPart, 1, firstOfPart.length);
        firstColumn[0] = 0;
        int[] firstRow = sortByBlock(rowBlock, label.length, given.columns());
        boolean[] signs = new boolean[label.length + 1];
        for (int block = 1; block < label.length; block++) {
            signs[block + 1] = scaling.makesSigns && firstRow[block + 1] - firstRow[block] == 1;
        }
        int[] ownStart = new int[given.columns()];
        SparseMatrix matrix = arrangedMatrix(rowBlock, columnPart, signs, ownStart);
        Program program = arrangedProgram(matrix, BlockProgram.blockOfEach(firstRow));
        arranged = new BlockProgram(program, firstRow, firstColumn, ownStart, label, firstOfPart[1]);
    }

    /** The given variable's number in the arranged program. */
    public int placeOf(int variable) {
        return place[variable];
    }

    /** The given variable's value is this times the arranged one's. */
    public double unitOf(int variable) {
        return unit[variable];
    }

    public byte[] arrangeStatus(byte[] status) {
        byte[] result = new byte[status.length];
        for (int variable = 0; variable < status.length; variable++) {
            result[place[variable]] = status[variable];
        }
        return result;
    }

    /** The solution in the given program's terms, with every nonbasic column exactly at its bound. */
    public BasicSolution restore(BasicSolution solution) {
        BasicSolution result = new BasicSolution(given.rows(), given.columns());
        for (int variable = 0; variable < place.length; variable++) {
            result.status[variable] = solution.status[place[variable]];
        }
        for (int column = 0; column < given.columns(); column++) {
            result.value[column] = switch (result.status[column]) {
                case BasicSolution.AT_LOWER -> given.lower[column];
                case BasicSolution.AT_UPPER -> given.upper[column];
                default -> unit[column] * solution.value[place[column]];
            };
        }
        double[] dual = restoreRowWeights(solution.dual);
        for (int row = 0; row < dual.length; row++) {
            boolean basic = result.status[given.columns() + row] == BasicSolution.BASIC;
            result.dual[row] = basic ? 0 : objectiveUnit * dual[row];
        }
        return result;
    }

    public double[] restoreRowWeights(double[] weights) {
        int columns = given.columns();
        double[] result = new double[given.rows()];
        Arrays.setAll(result, row -> weights[place[columns + row] - columns] / unit[columns + row]);
        return result;
    }

    public double[] restoreDirection(double[] direction) {
        double[] result = new double[given.columns()];
        Arrays.setAll(result, column -> unit[column] * direction[place[column]]);
        return result;
    }

    private static int[] labelsInUse(int[] rowBlock) {
        int highest = 0;
        for (int block : rowBlock) {
            highest = Math.max(highest, block);
        }
        int[] labels = new int[highest + 1];
        for (int block : rowBlock) {
            labels[block] = block;
        }
        int count = 1;
        for (int block = 1; block <= highest; block++) {
            if (labels[block] != 0) {
                labels[count++] = block;
            }
        }
        return Arrays.copyOf(labels, count);
    }

    private static int[] renumbered(int[] rowBlock, int[] label) {
        int[] number = new int[label[label.length - 1] + 1];
        for (int block = 0; block < label.length; block++) {
            number[label[block]] = block;
        }
        int[] result = new int[rowBlock.length];
        for (int row = 0; row < result.length; row++) {
            result[row] = number[rowBlock[row]];
        }
        return result;
    }

    /** Per column: 0 for a linking column, and else one more than its new block. */
    private int[] columnParts(int[] label) {
        int[] part = new int[given.columns()];
        for (int column = 0; column < part.length; column++) {
            part[column] = given.blockOrLinking(column) + 1;
        }
        int[] partLabel = new int[label.length + 1];
        Arrays.setAll(partLabel, k -> k == 0 ? 0 : label[k - 1] + 1);
        return renumbered(part, partLabel);
    }

    /** Fills in the places of the variables from {@code offset} on, and returns where each block begins. */
    private int[] sortByBlock(int[] blockOf, int parts, int offset) {
        int[] first = new int[parts + 1];
        for (int block : blockOf) {
            first[block + 1]++;
        }
        for (int block = 0; block < parts; block++) {
            first[block + 1] += first[block];
        }
        int[] next = first.clone();
        for (int member = 0; member < blockOf.length; member++) {
            place[offset + member] = offset + next[blockOf[member]]++;
        }
        return first;
    }

    private SparseMatrix arrangedMatrix(int[] rowBlock, int[] columnPart, boolean[] signs, int[] ownStart) {
        SparseMatrix source = given.matrix;
        int columns = source.columns;
        int[] start = new int[columns + 1];
        for (int column = 0; column < columns; column++) {
            start[place[column] + 1] = source.start[column + 1] - source.start[column];
        }
        for (int column = 0; column < columns; column++) {
            start[column + 1] += start[column];
        }
        SparseMatrix target =
                new SparseMatrix(source.rows, start, new int[source.nonzeros()], new double[source.nonzeros()]);
        for (int column = 0; column < columns; column++) {
            ownStart[place[column]] = copyColumn(column, rowBlock, target);
            if (signs[columnPart[column]]) {
                makeOwnEntryASign(column, target);
            }
        }
        return target;
    }

    /** Writes the linking entries from the front and the others from the back, and returns where they meet. */
    private int copyColumn(int column, int[] rowBlock, SparseMatrix target) {
        SparseMatrix source = given.matrix;
        int front = target.start[place[column]];
        int back = target.start[place[column] + 1];
        for (int entry = source.start[column], end = source.start[column + 1]; entry < end; entry++) {
            int row = source.index[entry];
            int to = rowBlock[row] == 0 ? front++ : --back;
            target.index[to] = place[source.columns + row] - source.columns;
            target.value[to] = source.value[entry] * unit[column] / unit[source.columns + row];
        }
        return front;
    }

    private void makeOwnEntryASign(int column, SparseMatrix target) {
        int end = target.start[place[column] + 1];
        double size = Math.abs(target.value[end - 1]);
        unit[column] /= size;
        for (int entry = target.start[place[column]]; entry < end; entry++) {
            target.value[entry] /= size;
        }
    }

    private Program arrangedProgram(SparseMatrix matrix, int[] rowBlock) {
        double[] cost = new double[matrix.columns];
        double[] lower = new double[place.length];
        double[] upper = new double[place.length];
        for (int column = 0; column < cost.length; column++) {
            cost[place[column]] = given.cost[column] * unit[column] / objectiveUnit;
        }
        for (int variable = 0; variable < place.length; variable++) {
            lower[place[variable]] = given.lower[variable] / unit[variable];
            upper[place[variable]] = given.upper[variable] / unit[variable];
        }
        return new Program(matrix, cost, given.offset / objectiveUnit, lower, upper, rowBlock, given.hasLinkingColumns);
    }
}
