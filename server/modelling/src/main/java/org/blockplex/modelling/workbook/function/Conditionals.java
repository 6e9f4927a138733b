package org.blockplex.modelling.workbook.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Elementwise;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Value;

/** SUMIF and its kin, which total the values whose places meet criteria. */
final class Conditionals {
    static final List<Definition> ALL = List.of(
            new Definition("SUMIF", "rvr", call -> ofOneCriterion(call).sum()),
            new Definition("AVERAGEIF", "rvr", call -> ofOneCriterion(call).average(call.budget())),
            new Definition("SUMIFS", "r*rv", call -> ofCriteria(call).sum()),
            new Definition("AVERAGEIFS", "r*rv", call -> ofCriteria(call).average(call.budget())),
            new Definition("MINIFS", "r*rv", call -> Aggregates.extreme(call, ofCriteria(call), Totals::least)),
            new Definition("MAXIFS", "r*rv", call -> Aggregates.extreme(call, ofCriteria(call), Totals::greatest)),
            new Definition("COUNTIF", "rv", Conditionals::count),
            new Definition("COUNTIFS", "*rv", Conditionals::count));

    private record Condition(Grid range, Criterion criterion) {}

    private Conditionals() {}

    /** Only the corner of SUMIF's third argument counts: it takes its shape from the first. */
    private static Totals ofOneCriterion(Arguments call) {
        Region range = call.region(0);
        Grid values = call.isMissing(2)
                ? range.read()
                : call.context().read(call.area(2).part(0, 0, range.rows(), range.columns()));
        return select(values, conditions(call, 0, 2), call);
    }

    private static Totals ofCriteria(Arguments call) {
        return select(call.grid(0), conditions(call, 1, call.size()), call);
    }

    private static Scalar count(Arguments call) {
        Region range = call.region(0);
        Grid ones = Grid.uniform(range.rows(), range.columns(), Numeric.ONE);
        return select(ones, conditions(call, 0, call.size()), call).sum();
    }

    private static List<Condition> conditions(Arguments call, int first, int end) {
        List<Condition> conditions = new ArrayList<>();
        for (int index = first; index < end; index += 2) {
            conditions.add(new Condition(call.grid(index), Criterion.of(call, index + 1)));
        }
        return conditions;
    }

    private static Totals select(Grid values, List<Condition> conditions, Arguments call) {
        if (!conditions.stream().allMatch(condition -> condition.range().hasShapeOf(values))) {
            throw Fault.VALUE.raise();
        }
        Grid selected = conditions.stream()
                .flatMap(condition -> candidates(condition, call).stream())
                .min(Comparator.comparingInt(List::size))
                .map(positions -> selectAmong(positions, values, conditions, call.budget()))
                .orElseGet(() -> selectEverywhere(values, conditions, call.budget()));
        return Totals.of(selected, call.budget());
    }

    /** The only places that can meet the condition, where an index knows them. */
    private static Optional<List<Long>> candidates(Condition condition, Arguments call) {
        if (condition.range().rest() != Blank.BLANK) {
            return Optional.empty();
        }
        return condition.criterion().key().map(key -> {
            KeyIndex index = KeyIndex.of(condition.range(), call.budget());
            index.requireComparable(key, call);
            return index.candidates(key);
        });
    }

    private static Grid selectAmong(List<Long> positions, Grid values, List<Condition> conditions, Budget budget) {
        return Grid.dense(positions.size(), 1, budget, (row, column) -> {
            long position = positions.get(row);
            return conditions.stream()
                            .allMatch(condition -> condition
                                    .criterion()
                                    .accepts(condition.range().at(position)))
                    ? values.at(position)
                    : Blank.BLANK;
        });
    }

    private static Grid selectEverywhere(Grid values, List<Condition> conditions, Budget budget) {
        List<Value> grids = Stream.<Value>concat(conditions.stream().map(Condition::range), Stream.of(values))
                .toList();
        return Elementwise.map(
                grids,
                budget,
                place -> IntStream.range(0, conditions.size())
                                .allMatch(index ->
                                        conditions.get(index).criterion().accepts(place[index]))
                        ? place[conditions.size()]
                        : Blank.BLANK);
    }
}
