package org.blockplex.modelling.workbook.report;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.ScenarioChanges;
import org.blockplex.modelling.workbook.model.Constraint;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.Edit;

/**
 * What a solved workbook reports on.
 *
 * @param model as the cells have it
 * @param solved the same, with the scenario's edits
 */
public record Answer(SolverModel model, Model solved, Result optimum, ScenarioChanges changes) {
    /** Whether the solved model has other numbers in this constraint than the cells give it. */
    Predicate<Constraint> isEdited() {
        Set<String> rows = new HashSet<>();
        Set<String> columns = new HashSet<>();
        for (Edit edit : changes.edits()) {
            switch (edit.kind()) {
                case ROW_LOWER, ROW_UPPER -> rows.add(edit.name());
                case COEFFICIENT -> rows.add(edit.row());
                case COLUMN_LOWER, COLUMN_UPPER -> columns.add(edit.name());
                default -> {}
            }
        }
        Set<Address> cells = IntStream.range(0, solved.columnCount())
                .filter(column -> columns.contains(solved.columnName(column)))
                .mapToObj(column -> model.decisions().get(column).place().address())
                .collect(Collectors.toSet());
        return constraint -> constraint.row() == Constraint.BOUND
                ? cells.contains(constraint.place().address())
                : rows.contains(solved.rowName(constraint.row()));
    }

    boolean hasEditedCosts() {
        return changes.edits().stream().anyMatch(edit -> edit.kind() == Edit.Kind.COST);
    }
}
