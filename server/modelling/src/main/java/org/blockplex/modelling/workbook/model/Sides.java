package org.blockplex.modelling.workbook.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.evaluation.Evaluator;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Value;
import org.jspecify.annotations.Nullable;

/** The values of one of Solver's settings, which is a range, a cell, a constant or a formula. */
record Sides(Grid values, @Nullable Area area, String formula) {
    /** Two sides to compare, of which the left is a cell. */
    record Pair(Side left, Side right) {}

    static Sides of(Area area, Evaluator evaluator) {
        return new Sides(evaluator.read(area), area, "");
    }

    static Sides of(String formula, Evaluator evaluator, int sheet) {
        Value value = evaluator.evaluate(formula, sheet);
        if (value instanceof Reference reference) {
            return reference.areas().size() == 1
                    ? of(reference.areas().get(0), evaluator)
                    : new Sides(Grid.of(Fault.VALUE), null, formula);
        }
        return new Sides(value instanceof Grid grid ? grid : Grid.of((Scalar) value), null, formula);
    }

    /** One value serves any range, and a row serves a column of its length. */
    boolean accepts(Sides right) {
        Grid other = right.values;
        return other.size() == 1
                || other.hasShapeOf(values)
                || (other.isVector() && values.isVector() && other.size() == values.size());
    }

    /**
     * These cells with their right sides, row by row. Blank cells that meet the relation are left out, so
     * that a whole column costs what its filled cells cost.
     */
    Stream<Pair> pairedWith(Sides right, Relation relation) {
        Grid other = right.values;
        LongStream positions = blanksMeet(relation, other.size() == 1 ? other.at(0) : other.rest())
                ? Arrays.stream(Grid.positionsOfAny(other.size() == 1 ? List.of(values) : List.of(values, other)))
                        .map(this::byRows)
                        .sorted()
                : LongStream.range(0, values.size());
        return positions
                .map(this::byColumns)
                .mapToObj(position -> new Pair(at(position), right.at(other.size() == 1 ? 0 : position)));
    }

    Side at(long position) {
        Address cell =
                area == null ? null : area.cell((int) (position % values.rows()), (int) (position / values.rows()));
        return new Side(values.at(position), cell, formula);
    }

    private static boolean blanksMeet(Relation relation, Scalar limit) {
        return limit == Blank.BLANK
                || (limit instanceof Numeric right
                        && (right.number() == 0
                                || relation == (right.number() > 0 ? Relation.AT_MOST : Relation.AT_LEAST)));
    }

    private long byRows(long position) {
        return position % values.rows() * values.columns() + position / values.rows();
    }

    private long byColumns(long rank) {
        return rank % values.columns() * values.rows() + rank / values.columns();
    }
}
