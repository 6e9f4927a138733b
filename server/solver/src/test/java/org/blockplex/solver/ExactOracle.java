package org.blockplex.solver;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.model.Model;

/**
 * A solver in fractions that shares nothing with the product: max c·x over Ax ≤ b and x ≥ 0 on a full tableau, by the
 * criss-cross method, whose least-index rule needs no phases.
 */
final class ExactOracle {
    record Answer(Status status, double objective) {}

    /** Row 0 is the objective and column 0 the constant: each basic variable is its row times (1, nonbasic variables). */
    private final BigFraction[][] table;

    private final int[] basic;
    private final int[] nonbasic;

    private ExactOracle(List<BigFraction[]> rows) {
        table = rows.stream().map(BigFraction[]::clone).toArray(BigFraction[][]::new);
        nonbasic = IntStream.range(0, table[0].length).toArray();
        basic = IntStream.range(0, table.length)
                .map(row -> nonbasic.length + row)
                .toArray();
    }

    static Answer solve(Model model) {
        List<BigFraction[]> rows = new ArrayList<>();
        int sign = -model.sense().sign();
        rows.add(split(model, 0, column -> sign * model.cost(column)));
        for (int column = 0; column < model.columnCount(); column++) {
            int own = column;
            limit(rows, model, model.columnLower(column), model.columnUpper(column), other -> other == own ? 1 : 0);
        }
        for (int row = 0; row < model.rowCount(); row++) {
            int own = row;
            limit(rows, model, model.rowLower(row), model.rowUpper(row), column -> entry(model, own, column));
        }
        ExactOracle oracle = new ExactOracle(rows);
        Status status = oracle.run();
        if (status == Status.UNBOUNDED) {
            rows.set(0, split(model, 0, column -> 0));
            status = new ExactOracle(rows).run() == Status.OPTIMAL ? status : Status.INFEASIBLE;
        }
        return new Answer(status, sign * oracle.table[0][0].doubleValue() + model.offset());
    }

    private static double entry(Model model, int row, int column) {
        return IntStream.range(model.columnStart(column), model.columnStart(column + 1))
                .filter(entry -> model.entryRow(entry) == row)
                .mapToDouble(model::entryValue)
                .sum();
    }

    private static void limit(
            List<BigFraction[]> rows, Model model, double lower, double upper, IntToDoubleFunction a) {
        if (Double.isFinite(lower)) {
            rows.add(split(model, -lower, a));
        }
        if (Double.isFinite(upper)) {
            rows.add(split(model, upper, column -> -a.applyAsDouble(column)));
        }
    }

    /** Each column is the difference of two nonnegative ones. */
    private static BigFraction[] split(Model model, double constant, IntToDoubleFunction a) {
        BigFraction[] row = new BigFraction[1 + 2 * model.columnCount()];
        Arrays.setAll(row, k -> decimal(k == 0 ? constant : (k % 2 == 1 ? 1 : -1) * a.applyAsDouble((k - 1) / 2)));
        return row;
    }

    private static BigFraction decimal(double number) {
        BigDecimal value = new BigDecimal(number, new MathContext(15));
        return BigFraction.of(value.unscaledValue()).multiply(BigFraction.of(10).pow(-value.scale()));
    }

    /** "Unbounded" here means only that the dual has no feasible point. */
    private Status run() {
        while (true) {
            int row = least(basic, each -> table[each][0].signum() < 0);
            int column = least(nonbasic, each -> table[0][each].signum() > 0);
            if (row == 0 && column == 0) {
                return Status.OPTIMAL;
            } else if (column == 0 || (row != 0 && basic[row] < nonbasic[column])) {
                int entering = least(nonbasic, each -> table[row][each].signum() > 0);
                if (entering == 0) {
                    return Status.INFEASIBLE;
                }
                pivot(row, entering);
            } else {
                int leaving = least(basic, each -> table[each][column].signum() < 0);
                if (leaving == 0) {
                    return Status.UNBOUNDED;
                }
                pivot(leaving, column);
            }
        }
    }

    private static int least(int[] variables, IntPredicate qualifies) {
        return IntStream.range(1, variables.length)
                .filter(qualifies)
                .boxed()
                .min(Comparator.comparingInt(k -> variables[k]))
                .orElse(0);
    }

    private void pivot(int row, int column) {
        BigFraction[] solved = table[row];
        BigFraction pivot = solved[column];
        solved[column] = ONE.negate();
        Arrays.setAll(solved, k -> solved[k].divide(pivot).negate());
        for (int other = 0; other < table.length; other++) {
            BigFraction[] line = table[other];
            BigFraction factor = line[column];
            if (other != row && factor.signum() != 0) {
                line[column] = ZERO;
                Arrays.setAll(line, k -> line[k].add(factor.multiply(solved[k])));
            }
        }
        int entering = nonbasic[column];
        nonbasic[column] = basic[row];
        basic[row] = entering;
    }
}
