package org.blockplex.modelling.workbook.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.workbook.formula.Expression;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Value;

/** The colon, the comma and the space between references. */
final class ReferenceOperators {
    private static final int BYTES_PER_AREA = 8;

    private ReferenceOperators() {}

    static Value combine(Expression.Combinator combinator, List<Value> operands, Budget budget) {
        List<Area> areas = new ArrayList<>();
        for (Value operand : operands) {
            if (!(operand instanceof Reference reference)) {
                return operand instanceof Fault ? operand : Fault.VALUE;
            }
            budget.spend(reference.areas().size());
            budget.borrow((long) BYTES_PER_AREA * reference.areas().size());
            areas.addAll(reference.areas());
        }
        return switch (combinator) {
            case UNION -> new Reference(areas);
            case SPAN ->
                areas.stream().allMatch(area -> area.sheet() == areas.get(0).sheet())
                        ? new Reference(areas.stream().reduce(Area::span).orElseThrow())
                        : Fault.VALUE;
            case INTERSECTION ->
                areas.size() == operands.size()
                        ? intersection(areas)
                        : Fault.uncomputed("a reference with several areas");
        };
    }

    private static Value intersection(List<Area> areas) {
        Optional<Area> common = Optional.of(areas.get(0));
        for (Area area : areas) {
            common = common.flatMap(area::intersection);
        }
        return common.<Value>map(Reference::new).orElse(Fault.NULL);
    }
}
