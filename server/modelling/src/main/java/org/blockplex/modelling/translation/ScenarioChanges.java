package org.blockplex.modelling.translation;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.revision.Edit;
import org.blockplex.solver.revision.ModelDifference;

/**
 * All that sets a solved model apart from its file.
 *
 * @param inputs the changes that the report's data hold
 * @param edits those made to the generated rows and columns, which its data do not hold
 */
public record ScenarioChanges(List<InputChange> inputs, List<Edit> edits) {
    public static ScenarioChanges of(Translation source, Model solved) {
        return new ScenarioChanges(source.changes(), edits(source.model(), solved));
    }

    @SuppressWarnings("ReferenceEquality") // spares the usual report a pass over its model
    static List<Edit> edits(Model earlier, Model later) {
        return earlier == later ? List.of() : new ModelDifference(earlier, later, 0, Integer.MAX_VALUE).page();
    }

    public boolean isEmpty() {
        return inputs.isEmpty() && edits.isEmpty();
    }

    /** As in "Upper limit of water". */
    public static String subject(Edit edit) {
        return switch (edit.kind()) {
            case ROW_LOWER -> "Lower limit of " + edit.name();
            case ROW_UPPER -> "Upper limit of " + edit.name();
            case COLUMN_LOWER -> "Lower bound of " + edit.name();
            case COLUMN_UPPER -> "Upper bound of " + edit.name();
            case COST -> "Objective coefficient of " + edit.name();
            default -> "Coefficient of " + edit.name() + " in " + edit.row();
        };
    }

    /** For the top of a printout, with at most so many changes of each kind. */
    public String text(int most) {
        StringJoiner text = new StringJoiner("\n");
        list(
                text,
                "This is a scenario, with these inputs changed:",
                inputs,
                change -> line(change.name(), change.input().value(), change.to()),
                most);
        list(
                text,
                "This is a scenario. Its values and objective follow from these changes, which the model's data do not hold:",
                edits,
                edit -> line(subject(edit), edit.before(), edit.after()),
                most);
        return text.toString();
    }

    private static <T> void list(StringJoiner text, String heading, List<T> items, Function<T, String> line, int most) {
        if (!items.isEmpty()) {
            text.add(heading);
            items.stream().limit(most).map(line).forEach(text::add);
        }
        if (items.size() > most) {
            text.add("  and " + Figures.grouped(items.size() - most) + " more");
        }
    }

    private static String line(String subject, double from, double to) {
        return "  " + subject + ": from " + number(from) + " to " + number(to);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.text(value) : "none";
    }
}
