package org.blockplex.modelling.workbook.report;

import static org.blockplex.modelling.workbook.report.ReportLayout.NUMBER;
import static org.blockplex.modelling.workbook.report.ReportLayout.number;
import static org.blockplex.modelling.workbook.report.ReportLayout.text;
import static org.blockplex.modelling.workbook.report.ReportLayout.width;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.ScenarioChanges;
import org.blockplex.modelling.workbook.model.Constraint;
import org.blockplex.modelling.workbook.model.DecisionCell;
import org.blockplex.modelling.workbook.model.Goal;
import org.blockplex.modelling.workbook.model.Relation;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.xlsx.NewSheet;
import org.blockplex.modelling.workbook.xlsx.SheetWriter;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.analysis.IntegerRemark;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.revision.Edit;

/** The objective and the decision cells before and after, and each constraint's slack. */
final class AnswerReport implements NewSheet {
    static final String TITLE = "Answer Report";

    /** The column that holds them. */
    private static final int NAMES = 2;

    private final Answer answer;
    private final Predicate<Constraint> isEdited;
    private final SolverModel model;
    private final Result optimum;
    private final double[] original;
    private final double[] values;

    AnswerReport(Answer answer) {
        this.answer = answer;
        isEdited = answer.isEdited();
        model = answer.model();
        optimum = answer.optimum();
        original = model.originalValues();
        values = optimum.values();
    }

    @Override
    public List<Integer> columnWidths() {
        int formulas = Math.max(NUMBER, width(model.constraints().stream().map(AnswerReport::formula)));
        List<Integer> widths = new ArrayList<>(ReportLayout.widths(model, NUMBER, formulas, NUMBER, NUMBER));
        int subjects = width(Stream.concat(
                answer.changes().inputs().stream().map(change -> change.input().label()),
                answer.changes().edits().stream().map(ScenarioChanges::subject)));
        widths.set(NAMES, Math.max(widths.get(NAMES), subjects));
        return widths;
    }

    @Override
    public void write(SheetWriter sheet) {
        ReportLayout layout = new ReportLayout(sheet, TITLE, model);
        layout.titleLine("Result: " + outcome());
        IntegerRemark.of(answer.solved(), optimum).ifPresent(layout::note);
        listChanges(layout);
        model.objective()
                .ifPresent(objective -> layout.table(
                        "Objective Cell (" + goal(objective.goal()) + ")",
                        List.of(List.of("Cell", "Name", "Original Value", "Final Value")),
                        1,
                        index -> List.of(
                                text(objective.place().absolute()),
                                text(objective.place().label()),
                                number(objective.value().at(original)),
                                number(
                                        answer.hasEditedCosts()
                                                ? optimum.objective().orElseThrow()
                                                : objective.value().at(values)))));
        layout.table(
                "Variable Cells",
                List.of(List.of("Cell", "Name", "Original Value", "Final Value", "Integer")),
                values.length,
                this::variable);
        layout.table(
                "Constraints",
                List.of(List.of("Cell", "Name", "Cell Value", "Formula", "Status", "Slack")),
                model.constraints().size(),
                index -> constraint(model.constraints().get(index)));
    }

    private void listChanges(ReportLayout layout) {
        List<InputChange> inputs = answer.changes().inputs();
        List<Edit> edits = answer.changes().edits();
        if (!inputs.isEmpty()) {
            layout.note("This is a scenario. Its changed inputs stand in their cells.");
            layout.table(
                    "Changed Inputs",
                    List.of(List.of("Cell", "Name", "Original Value", "Scenario Value")),
                    inputs.size(),
                    index -> {
                        InputChange change = inputs.get(index);
                        return List.of(
                                text(change.name()),
                                text(change.input().label()),
                                number(change.input().value()),
                                number(change.to()));
                    });
        }
        if (!edits.isEmpty()) {
            layout.note(
                    "The changes below have no cell of their own, so the worksheet still has the original numbers, and its constraints may not hold."
                            + (answer.hasEditedCosts()
                                    ? " The Final Value of the objective is the scenario's, and differs from its cell."
                                    : ""));
            layout.table(
                    "Changes Without a Cell",
                    List.of(List.of("", "Name", "Original Value", "Scenario Value")),
                    edits.size(),
                    index -> {
                        Edit edit = edits.get(index);
                        return List.of(
                                text(""),
                                text(ScenarioChanges.subject(edit)),
                                number(edit.before()),
                                number(edit.after()));
                    });
        }
    }

    private String outcome() {
        if (IntegerRemark.ofFractions(answer.solved(), optimum).isPresent()) {
            return "Not a plan. Blockplex ignored the integer constraints, and they are not satisfied.";
        } else if (!answer.changes().edits().isEmpty()) {
            return "This is the plan of a scenario, not of the model on the worksheet.";
        } else if (optimum.status() != Status.OPTIMAL) {
            return "Blockplex was stopped, and kept the best integer solution so far. All constraints are satisfied.";
        }
        return optimum.integer().filter(search -> search.gap().orElse(0) > 0).isPresent()
                ? "Blockplex found an integer solution within tolerance. All constraints are satisfied."
                : "Blockplex found a solution. All constraints and optimality conditions are satisfied.";
    }

    private List<Scalar> variable(int column) {
        DecisionCell cell = model.decisions().get(column);
        String domain = switch (cell.domain()) {
            case CONTINUOUS -> "Contin";
            case INTEGER -> "Integer";
            case BINARY -> "Binary";
        };
        return List.of(
                text(cell.place().absolute()),
                text(cell.place().label()),
                number(cell.original()),
                number(values[column]),
                text(domain));
    }

    private List<Scalar> constraint(Constraint constraint) {
        double left = constraint.left().at(values);
        double slack = Math.abs(constraint.right().at(values) - left);
        double terms =
                constraint.left().magnitudeAt(values) + constraint.right().magnitudeAt(values);
        boolean edited = isEdited.test(constraint);
        boolean binding = constraint.relation() == Relation.EQUAL || slack <= Tolerances.EQUAL * Math.max(1, terms);
        return List.of(
                text(constraint.place().absolute()),
                text(constraint.place().label()),
                number(left),
                text(formula(constraint)),
                text(edited ? "Changed" : binding ? "Binding" : "Not Binding"),
                edited ? Scalar.Blank.BLANK : number(binding ? 0 : slack));
    }

    private static String formula(Constraint constraint) {
        return constraint.place().absolute() + constraint.relation().symbol() + constraint.rightText();
    }

    private static String goal(Goal goal) {
        return switch (goal) {
            case MAXIMUM -> "Max";
            case MINIMUM -> "Min";
            case VALUE_OF -> "Value Of";
        };
    }
}
