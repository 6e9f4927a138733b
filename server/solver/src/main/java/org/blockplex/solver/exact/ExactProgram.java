package org.blockplex.solver.exact;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A program in fractions, as {@code [A −I]·z = 0}. Each number is the shortest decimal that its double stands for, so
 * 0.1 + 0.2 is 0.3, as its author meant.
 */
final class ExactProgram {
    /** A double holds every decimal of this many digits. One that needs them all was probably computed, and rounded. */
    private static final int SURE_DIGITS = 15;

    final Program given;
    /** These three are per variable. An infinite bound is null. */
    final BigFraction[] cost;

    final @Nullable BigFraction[] lower;
    final @Nullable BigFraction[] upper;
    final BigFraction offset;
    final ExactLine[] columns;
    /** Without the logical columns. */
    final ExactLine[] rows;

    private final Map<Double, BigFraction> known = new HashMap<>();
    private boolean hasRoundedNumbers;

    ExactProgram(Program given) {
        this.given = given;
        cost = Arithmetic.zeros(given.variables());
        lower = new BigFraction[cost.length];
        upper = new BigFraction[cost.length];
        columns = new ExactLine[cost.length];
        rows = new ExactLine[given.rows()];
        offset = decimal(given.offset);
        for (int variable = 0; variable < cost.length; variable++) {
            lower[variable] = Double.isInfinite(given.lower[variable]) ? null : decimal(given.lower[variable]);
            upper[variable] = Double.isInfinite(given.upper[variable]) ? null : decimal(given.upper[variable]);
        }
        for (int column = 0; column < given.columns(); column++) {
            cost[column] = decimal(given.cost[column]);
            columns[column] = line(given.matrix, column);
        }
        SparseMatrix transposed = given.matrix.transpose();
        BigFraction[] minusOne = {BigFraction.of(-1)};
        for (int row = 0; row < rows.length; row++) {
            rows[row] = line(transposed, row);
            columns[given.columns() + row] = new ExactLine(new int[] {row}, minusOne);
        }
    }

    boolean hasRoundedNumbers() {
        return hasRoundedNumbers;
    }

    private ExactLine line(SparseMatrix matrix, int line) {
        BigFraction[] value = new BigFraction[matrix.length(line)];
        Arrays.setAll(value, k -> decimal(matrix.value[matrix.start[line] + k]));
        return new ExactLine(Arrays.copyOfRange(matrix.index, matrix.start[line], matrix.start[line + 1]), value);
    }

    private BigFraction decimal(double number) {
        return number == 0 ? ZERO : known.computeIfAbsent(number, this::shortestDecimal);
    }

    private BigFraction shortestDecimal(double number) {
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        hasRoundedNumbers |= decimal.scale() > 0 && decimal.precision() >= SURE_DIGITS;
        return decimal.scale() <= 0
                ? BigFraction.of(decimal.toBigIntegerExact())
                : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }
}
