package org.blockplex.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.Tolerances;

/**
 * What a verdict means for a model with integer variables, of which only the LP relaxation is solved.
 *
 * @param integers how many columns are marked as integer
 * @param fractional how many of them have a fractional value in an optimum; 0 for any other status
 */
public record Integrality(int integers, int fractional) {
    /** None if no column is marked. */
    public static Optional<Integrality> of(Model model, Result result) {
        int[] marked =
                IntStream.range(0, model.columnCount()).filter(model::isInteger).toArray();
        if (marked.length == 0) {
            return Optional.empty();
        }
        double[] x = result.status() == Status.OPTIMAL ? result.values() : new double[model.columnCount()];
        return Optional.of(new Integrality(marked.length, (int) Arrays.stream(marked)
                .filter(column -> isFractional(model, column, x[column]))
                .count()));
    }

    /** A value counts as whole only if rounding it would move no row by a visible amount, as 1e-9 does beside a big M. */
    private static boolean isFractional(Model model, int column, double value) {
        double weight = 1;
        for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
            weight = Math.max(weight, Math.abs(model.entryValue(entry)));
        }
        double distance = Math.abs(value - Math.rint(value));
        return distance > Tolerances.RESOLUTION * Math.abs(value) && weight * distance > Tolerances.VERIFIED;
    }

    /** The sentences that go with this status; empty if it is no verdict. */
    public String describe(Status status, Sense sense) {
        return switch (status) {
            case OPTIMAL ->
                fractional == 0
                        ? "This is the optimum of the LP relaxation. Every integer variable came out whole, so it solves the integer model too."
                        : "This is the optimum of the LP relaxation, and only "
                                + (sense == Sense.MAXIMIZE ? "an upper" : "a lower")
                                + " bound for the integer model: " + Figures.grouped(fractional) + " of "
                                + Figures.counted(integers, "integer variable") + " came out fractional.";
            case INFEASIBLE -> "The LP relaxation is infeasible, and so the integer model is too.";
            case UNBOUNDED ->
                "The LP relaxation is unbounded, so the integer model is unbounded or has no integer point.";
            default -> "";
        };
    }
}
