package org.blockplex.modelling.workbook.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.LinearSum;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Value;

/** Products of lists and of matrices. */
final class Products {
    static final List<Definition> ALL = List.of(
            new Definition("SUMPRODUCT", "*a", Products::sumProduct),
            new Definition("PRODUCT", "*r", Products::product),
            new Definition("MMULT", "aa", Products::matrixProduct),
            new Definition("TRANSPOSE", "a", call -> call.grid(0).transposed(call.budget())),
            new Definition("POWER", "vv", call -> Operator.POWER.apply(call.amount(0), call.amount(1), call.budget())));

    private Products() {}

    private static Scalar sumProduct(Arguments call) {
        List<Grid> factors =
                IntStream.range(0, call.size()).mapToObj(call::grid).toList();
        if (factors.isEmpty() || !factors.stream().allMatch(factors.get(0)::hasShapeOf)) {
            return Fault.VALUE;
        }
        for (Grid factor : factors) {
            Optional<Fault> fault = factor.firstFault();
            if (fault.isPresent()) {
                return fault.get();
            }
        }
        // A factor that is zero outside its entries decides alone where there are terms, as a sparse matrix's row does.
        long[] positions = Grid.positionsOfAny(factors.stream()
                .filter(factor -> !factor.rest().isQuantity())
                .min(Comparator.comparingInt(Grid::entries))
                .map(List::of)
                .orElse(factors));
        LinearSum sum = new LinearSum(call.budget());
        for (long position : positions) {
            addProduct(sum, 1, factors, grid -> grid.at(position), call.budget());
        }
        long others = factors.get(0).size() - positions.length;
        if (others > 0) {
            addProduct(sum, (double) others, factors, Grid::rest, call.budget());
        }
        return sum.total();
    }

    /** The constants go first, since a zero among them spares a product of decision cells. */
    @SuppressWarnings("ReferenceEquality") // The constant itself stands for no varying factor yet.
    private static void addProduct(
            LinearSum sum, double times, List<Grid> factors, Function<Grid, Scalar> element, Budget budget) {
        budget.spend(factors.size());
        double weight = times;
        Scalar varying = Numeric.ONE;
        for (Grid grid : factors) {
            Scalar factor = element.apply(grid);
            if (factor instanceof Linear) {
                varying = varying == Numeric.ONE ? factor : Operator.MULTIPLY.apply(varying, factor, budget);
            } else {
                weight *= factor instanceof Numeric numeric ? numeric.number() : 0;
            }
        }
        if (weight != 0) {
            sum.add(weight, varying);
        }
    }

    private static Scalar product(Arguments call) {
        List<Scalar> factors = new ArrayList<>();
        for (Grid list : call.lists(0)) {
            forEachQuantity(list, call.budget(), factors::add);
        }
        return factors.stream()
                .reduce((one, other) -> Operator.MULTIPLY.apply(one, other, call.budget()))
                .orElse(Numeric.ZERO);
    }

    /** Gives the quantities of a list row by row, and raises the first fault. */
    static void forEachQuantity(Grid list, Budget budget, Consumer<Scalar> action) {
        Grid filled = list.rest().isQuantity() || list.rest() instanceof Fault
                ? Grid.dense(list.rows(), list.columns(), budget, list::at)
                : list;
        Grid byRows = filled.transposed(budget);
        for (int entry = 0; entry < byRows.entries(); entry++) {
            if (byRows.value(entry) instanceof Fault fault) {
                throw fault.raise();
            } else if (byRows.value(entry).isQuantity()) {
                action.accept(byRows.value(entry));
            }
        }
    }

    private static Value matrixProduct(Arguments call) {
        Grid left = call.grid(0);
        Grid right = call.grid(1);
        if (left.columns() != right.rows()) {
            return Fault.VALUE;
        }
        return Grid.dense(left.rows(), right.columns(), call.budget(), (row, column) -> {
            LinearSum sum = new LinearSum(call.budget());
            for (int inner = 0; inner < left.columns(); inner++) {
                sum.addProduct(quantity(left.at(row, inner)), quantity(right.at(inner, column)));
            }
            return sum.total();
        });
    }

    /** MMULT takes neither blanks nor text. */
    private static Scalar quantity(Scalar value) {
        return value.isQuantity() || value instanceof Fault ? value : Fault.VALUE;
    }
}
