package org.blockplex.modelling.workbook.report;

import static org.blockplex.modelling.workbook.report.ReportLayout.NUMBER;
import static org.blockplex.modelling.workbook.report.ReportLayout.number;
import static org.blockplex.modelling.workbook.report.ReportLayout.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.blockplex.modelling.workbook.model.Constraint;
import org.blockplex.modelling.workbook.model.Place;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.xlsx.NewSheet;
import org.blockplex.modelling.workbook.xlsx.SheetWriter;
import org.blockplex.solver.Integrality;
import org.blockplex.solver.Result;

/** Reduced costs and shadow prices, with their ranges. As in Solver, a bound's price is its cell's reduced cost. */
final class SensitivityReport implements NewSheet {
    static final String TITLE = "Sensitivity Report";

    private final Answer answer;
    private final Predicate<Constraint> isEdited;
    private final SolverModel model;
    private final Result optimum;
    private final Ranging ranging;
    private final double[] values;
    private final double[] reducedCosts;
    private final double[] prices;
    private final double[] activities;

    SensitivityReport(Answer answer, Ranging ranging) {
        this.answer = answer;
        isEdited = answer.isEdited();
        model = answer.model();
        optimum = answer.optimum();
        this.ranging = ranging;
        values = optimum.values();
        reducedCosts = optimum.reducedCosts();
        prices = optimum.duals();
        activities = optimum.activities();
    }

    @Override
    public List<Integer> columnWidths() {
        return ReportLayout.widths(model, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER);
    }

    @Override
    public void write(SheetWriter sheet) {
        ReportLayout layout = new ReportLayout(sheet, TITLE, model);
        if (Integrality.of(model.program(), optimum).isPresent()) {
            layout.note("These prices and ranges are those of the LP relaxation, not of the integer model.");
        }
        if (!answer.changes().isEmpty()) {
            layout.note("These are the numbers of a scenario, whose changes the Answer Report lists.");
        }
        ranging.warnings().forEach(layout::note);
        ranging.notices().forEach(layout::note);
        layout.table(
                "Variable Cells",
                List.of(
                        List.of("", "", "Final", "Reduced", "Objective", "Allowable", "Allowable"),
                        List.of("Cell", "Name", "Value", "Cost", "Coefficient", "Increase", "Decrease")),
                values.length,
                this::variable);
        List<Constraint> rows = model.constraints().stream()
                .filter(constraint -> constraint.row() != Constraint.BOUND)
                .toList();
        layout.table(
                "Constraints",
                List.of(
                        List.of("", "", "Final", "Shadow", "Constraint", "Allowable", "Allowable"),
                        List.of("Cell", "Name", "Value", "Price", "R.H. Side", "Increase", "Decrease")),
                rows.size(),
                index -> constraint(rows.get(index)));
    }

    private List<Scalar> variable(int column) {
        return line(
                model.decisions().get(column).place(),
                values[column],
                reducedCosts[column],
                answer.solved().cost(column),
                ranging.ofCost(column));
    }

    /** Where the right side depends on the decisions, Solver shows 0 for it, and so does this. */
    private List<Scalar> constraint(Constraint constraint) {
        int row = constraint.row();
        if (isEdited.test(constraint)) {
            return line(constraint.place(), activities[row], prices[row], ranging.rhs(row), ranging.ofRow(row));
        }
        double right = constraint.right().isConstant() ? constraint.right().constant() : 0;
        return line(constraint.place(), constraint.left().at(values), prices[row], right, ranging.ofRow(row));
    }

    private static List<Scalar> line(
            Place place, double value, double marginal, double given, Optional<Ranging.Allowance> allowance) {
        return List.of(
                text(place.absolute()),
                text(place.label()),
                number(value),
                number(marginal),
                number(given),
                allowance.map(range -> number(range.increase())).orElse(Blank.BLANK),
                allowance.map(range -> number(range.decrease())).orElse(Blank.BLANK));
    }
}
