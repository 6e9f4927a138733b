package org.blockplex.solver.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.solver.program.Tolerances;

/**
 * What moved between the optimum of a model and that of a changed copy, the largest moves first.
 *
 * @param values of columns
 * @param prices of rows
 */
public record Difference(List<Move> values, List<Move> prices) {
    /** A number of the column or the row with this index. */
    public record Move(int index, double before, double after) {}

    /** Empty unless both results have an optimum or an integer plan. A plan may lack prices. */
    public static Difference between(Result before, Result after) {
        if (before.objective().isEmpty() || after.objective().isEmpty()) {
            return new Difference(List.of(), List.of());
        }
        boolean arePriced = before.basis().isPresent() && after.basis().isPresent();
        return new Difference(
                moves(before.values(), after.values()), arePriced ? moves(before.duals(), after.duals()) : List.of());
    }

    /** The same where the two models may differ in their rows and columns. Those pair by name, and a new one was at zero. */
    public static Difference between(Model earlier, Result before, Model later, Result after) {
        if (before.objective().isEmpty() || after.objective().isEmpty()) {
            return new Difference(List.of(), List.of());
        }
        boolean arePriced = before.basis().isPresent() && after.basis().isPresent();
        return new Difference(
                moves(carried(before.values(), Names.ofColumns(earlier), Names.ofColumns(later)), after.values()),
                arePriced
                        ? moves(carried(before.duals(), Names.ofRows(earlier), Names.ofRows(later)), after.duals())
                        : List.of());
    }

    private static double[] carried(double[] numbers, Names earlier, Names later) {
        return IntStream.of(later.namesakesIn(earlier))
                .mapToDouble(was -> was == Names.ABSENT ? 0 : numbers[was])
                .toArray();
    }

    private static List<Move> moves(double[] before, double[] after) {
        if (before.length != after.length) {
            throw new IllegalArgumentException("The results are those of models of different sizes.");
        }
        return IntStream.range(0, before.length)
                .filter(index -> !Tolerances.nearlyEqual(before[index], after[index]))
                .mapToObj(index -> new Move(index, before[index], after[index]))
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.after - move.before)))
                .toList();
    }
}
