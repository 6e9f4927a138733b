package org.blockplex.web.view;

import java.util.List;
import java.util.Locale;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;

/** A number that the what-if forms can turn. */
public enum Knob {
    INPUT("Input"),
    RHS("Right-hand side"),
    COST("Cost"),
    COLUMN_LOWER("Column’s lower bound"),
    COLUMN_UPPER("Column’s upper bound"),
    ROW_LOWER("Row’s lower limit"),
    ROW_UPPER("Row’s upper limit"),
    COEFFICIENT("Coefficient");

    private final String label;

    Knob(String label) {
        this.label = label;
    }

    /** Those that a model has. Inputs come first, as they are in the user's own terms. */
    public static List<Knob> among(List<Knob> knobs, boolean hasInputs) {
        return knobs.stream().filter(knob -> hasInputs || knob != INPUT).toList();
    }

    public String label(Model model) {
        return this == COST && model.sense() == Sense.MAXIMIZE ? "Profit" : label;
    }

    public boolean isOfRow() {
        return this == RHS || this == ROW_LOWER || this == ROW_UPPER;
    }

    /** As in a form's field and in the API: {@code row-upper}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
