package org.blockplex.modelling.workbook.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/** Applies a function of single values across arrays, as an array formula does. */
public final class Elementwise {
    private Elementwise() {}

    /** The results for scalars and grids, which are {@linkplain Grid#stretchedAt stretched} to the largest of them. */
    public static Grid map(List<Value> operands, Budget budget, Function<Scalar[], Scalar> function) {
        List<Grid> grids = operands.stream()
                .map(operand -> operand instanceof Grid grid ? grid : Grid.of((Scalar) operand))
                .toList();
        int rows = grids.stream().mapToInt(Grid::rows).max().orElseThrow();
        int columns = grids.stream().mapToInt(Grid::columns).max().orElseThrow();
        List<Grid> arrays = grids.stream().filter(grid -> grid.size() > 1).toList();
        Grid.Filler filler = (row, column) -> apply(function, grids, grid -> grid.stretchedAt(row, column), budget);
        if (arrays.isEmpty() || arrays.stream().anyMatch(grid -> grid.rows() != rows || grid.columns() != columns)) {
            return Grid.dense(rows, columns, budget, filler);
        }
        long[] positions = Grid.positionsOfAny(arrays);
        budget.borrow((long) Grid.BYTES_PER_ENTRY * positions.length);
        Scalar[] values = new Scalar[positions.length];
        Arrays.setAll(values, entry -> filler.at((int) (positions[entry] % rows), (int) (positions[entry] / rows)));
        Scalar rest = positions.length == (long) rows * columns
                ? Blank.BLANK
                : apply(function, grids, grid -> grid.size() == 1 ? grid.at(0) : grid.rest(), budget);
        return new Grid(rows, columns, positions, values, rest);
    }

    private static Scalar apply(
            Function<Scalar[], Scalar> function, List<Grid> grids, Function<Grid, Scalar> element, Budget budget) {
        budget.spend(grids.size());
        Scalar[] elements = new Scalar[grids.size()];
        Arrays.setAll(elements, index -> element.apply(grids.get(index)));
        Scalar result = function.apply(elements);
        if (result instanceof Text text) {
            budget.borrow(2L * text.text().length());
        }
        return result;
    }
}
