package org.blockplex.solver.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;

/**
 * Finds the split that a decomposition should use. Detection ranks splits by the size of their inverses; here a block is
 * worth pricing only if its hull can be tighter than its relaxation, so the rows of ones, which say who does what, are
 * tried as the links too.
 */
final class Splits {
    /** Benders' master may have at most this share of the columns. */
    private static final double MOST_IN_MASTER = 0.2;

    private Splits() {}

    /** The program's own blocks, and unless the user chose those, some other candidates. */
    static Optional<Split> tiedByRows(IntegerProgram program, boolean isChosen) {
        List<IntPredicate> links = new ArrayList<>();
        if (!program.linear.hasLinkingColumns) {
            links.add(row -> program.linear.rowBlock[row] == 0);
        }
        if (!isChosen) {
            links.add(row -> isSumOfOnes(program.rows[row]));
            links.add(row -> isSumOfOnes(program.rows[row]) && program.rows[row].lower > 0);
        }
        return links.stream()
                .map(isLink -> new Split(program, isLink, column -> false))
                .filter(Split::isBalanced)
                .map(split -> isChosen ? split : split.withLocalRowsInBlocks())
                .filter(split -> split.isBalanced() && (isChosen || worth(split) > 0))
                .max(Comparator.comparingDouble(Splits::worth));
    }

    private static boolean isSumOfOnes(Row row) {
        for (double value : row.value) {
            if (value != 1) {
                return false;
            }
        }
        return row.length() > 1;
    }

    /** The share of the integers that lie in blocks which may have a tighter hull, times that of the rows in blocks. */
    private static double worth(Split split) {
        IntegerProgram program = split.program;
        long integers = 0;
        for (int block = 0; block < split.blocks(); block++) {
            int[] rows = split.blockRows.get(block);
            if (rows.length > 1 || Arrays.stream(program.rows[rows[0]].value).anyMatch(value -> Math.abs(value) != 1)) {
                integers += Arrays.stream(split.blockColumns.get(block))
                        .filter(column -> program.integer[column])
                        .count();
            }
        }
        return (double) integers
                / program.integers.length
                * (2 - (double) split.masterRows.length / program.rows.length);
    }

    /** Shared decisions over linear blocks, or binary ones over any: the program's own, its long columns, or its integers. */
    static Optional<Split> tiedByColumns(IntegerProgram program, boolean isChosen) {
        Program linear = program.linear;
        List<IntPredicate> links = new ArrayList<>();
        if (linear.hasLinkingColumns) {
            BitSet linking = new BitSet();
            for (int column = 0; column < program.columns(); column++) {
                SparseMatrix matrix = linear.matrix;
                boolean meetsLinkingRow = IntStream.range(matrix.start[column], matrix.start[column + 1])
                        .anyMatch(entry -> linear.rowBlock[matrix.index[entry]] == 0);
                linking.set(column, meetsLinkingRow || linear.blockOrLinking(column) <= 0);
            }
            links.add(linking::get);
            links.add(column -> linking.get(column) || program.integer[column]);
        }
        if (!isChosen) {
            int[] lengths = IntStream.range(0, program.columns())
                    .map(linear.matrix::length)
                    .sorted()
                    .toArray();
            links.add(column -> linear.matrix.length(column) > 2 * lengths[lengths.length / 2]);
            links.add(column -> program.integer[column]);
        }
        return links.stream()
                .map(isLink -> new Split(program, row -> false, isLink))
                .filter(split -> split.isBalanced()
                        && (isChosen || split.masterColumns.length <= MOST_IN_MASTER * program.columns()))
                .filter(Splits::suitsBenders)
                .findFirst();
    }

    private static boolean suitsBenders(Split split) {
        IntegerProgram program = split.program;
        long inMaster = Arrays.stream(split.masterColumns)
                .filter(column -> program.integer[column])
                .count();
        return inMaster == program.integers.length
                || (inMaster > 0 && Arrays.stream(split.masterColumns).allMatch(program::isBinary));
    }
}
