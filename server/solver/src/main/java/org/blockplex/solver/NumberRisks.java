package org.blockplex.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.Magnitudes;
import org.blockplex.solver.program.NumberRanges;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.structure.Decomposition;

/** Says where a model's numbers are so far apart that doubles lose digits, and what to change. */
public final class NumberRisks {
    private static final int NAMED = 3;

    private final Model model;
    private final Program program;
    private final NumberRanges ranges;

    private NumberRisks(Model model) {
        this.model = model;
        program = Program.of(model, Decomposition.singleBlock(model));
        ranges = NumberRanges.of(program);
    }

    /** Sentences for the model's author; none if its numbers are no risk. */
    public static List<String> of(Model model) {
        NumberRisks risks = new NumberRisks(model);
        List<String> sentences = new ArrayList<>();
        risks.infiniteLimits(sentences);
        if (risks.ranges.areExtreme()) {
            sentences.add(risks.overview());
            risks.entries(sentences);
            risks.costs(sentences);
            risks.limits(sentences);
        }
        return List.copyOf(sentences);
    }

    /** A reader has made these infinite already, but a model may be built in Java or edited. */
    private void infiniteLimits(List<String> sentences) {
        IntToDoubleFunction dropped = variable -> {
            int row = variable - model.columnCount();
            double lower = row < 0 ? model.columnLower(variable) : model.rowLower(row);
            double upper = row < 0 ? model.columnUpper(variable) : model.rowUpper(row);
            return Math.max(
                    lower == program.lower[variable] ? 0 : -lower, upper == program.upper[variable] ? 0 : upper);
        };
        String named = worst(program.variables(), dropped, 1, this::name);
        if (!named.isEmpty()) {
            sentences.add("A bound or limit of 1e20 or more counts as infinite: " + named + ".");
        }
    }

    private String overview() {
        return "The model's numbers are a risk to accuracy. Their sizes are " + range(ranges.entries())
                + " in the rows, "
                + range(ranges.costs()) + " in the objective, " + range(ranges.bounds()) + " in the bounds and "
                + range(ranges.rowLimits()) + " in the right-hand sides.";
    }

    private void entries(List<String> sentences) {
        if (ranges.entries().spread() < NumberRanges.RISKY_SPREAD) {
            return;
        }
        SparseMatrix columns = program.matrix;
        SparseMatrix rows = columns.transpose();
        double wide = Math.sqrt(NumberRanges.RISKY_SPREAD);
        String worstRows = worst(model.rowCount(), row -> spread(rows, row), wide, model::rowName);
        String worstColumns = worst(model.columnCount(), column -> spread(columns, column), wide, model::columnName);
        sentences.add((worstRows.isEmpty()
                        ? ""
                        : "Coefficients are furthest apart, as a ratio, in the rows " + worstRows + ". ")
                + (worstColumns.isEmpty() ? "" : "Among the columns, it is " + worstColumns + ". ")
                + "Choose units that bring coefficients nearer to 1, and make each big M as small as it can be.");
    }

    private static double spread(SparseMatrix matrix, int line) {
        return Magnitudes.of(matrix.value, matrix.start[line], matrix.start[line + 1])
                .spread();
    }

    private void costs(List<String> sentences) {
        if (ranges.costs().spread() >= NumberRanges.RISKY_SPREAD) {
            double large = Math.sqrt(NumberRanges.RISKY_SPREAD) * ranges.costs().least();
            sentences.add(
                    "The largest costs are those of "
                            + worst(
                                    model.columnCount(),
                                    column -> Math.abs(model.cost(column)),
                                    large,
                                    model::columnName)
                            + ". Lower a penalty to what the shortfall really costs, and leave out costs that are too small to matter.");
        }
    }

    private void limits(List<String> sentences) {
        IntToDoubleFunction farthest =
                variable -> Magnitudes.of(new double[] {program.lower[variable], program.upper[variable]}, 0, 2)
                        .most();
        String named = worst(program.variables(), farthest, NumberRanges.RISKY_LIMIT, this::name);
        if (!named.isEmpty()) {
            sentences.add("The farthest limits are those of " + named
                    + ". Leave out one that stands for \"no limit\", or else count in larger units.");
        }
    }

    private String name(int variable) {
        return variable < model.columnCount()
                ? model.columnName(variable)
                : model.rowName(variable - model.columnCount());
    }

    /** "a (1e9), b (2e8)": the few with the greatest measure, among those that reach the threshold. */
    private static String worst(int count, IntToDoubleFunction measure, double threshold, IntFunction<String> name) {
        double[] measures = IntStream.range(0, count).mapToDouble(measure).toArray();
        return IntStream.range(0, count)
                .filter(item -> measures[item] >= threshold)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -measures[item]))
                .limit(NAMED)
                .map(item -> name.apply(item) + " (" + size(measures[item]) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String range(Magnitudes sizes) {
        if (sizes.most() == 0) {
            return "0";
        }
        return size(sizes.least()) + (sizes.least() == sizes.most() ? "" : " to " + size(sizes.most()));
    }

    /** Two digits: 0.25, 1200, 3.5e9. */
    private static String size(double number) {
        if (!Double.isFinite(number)) {
            return "beyond 1e308";
        }
        BigDecimal rounded = new BigDecimal(number, new MathContext(2)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return Math.abs(exponent) <= 3
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
