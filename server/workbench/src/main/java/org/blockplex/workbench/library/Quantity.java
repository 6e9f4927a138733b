package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.refusal.Refusal;

/** A number of a model, as users name it when they ask "what if". */
public enum Quantity {
    /** A row's one limit, or both limits of an equation. */
    RHS,
    COST,
    COLUMN_LOWER,
    COLUMN_UPPER,
    ROW_LOWER,
    ROW_UPPER,
    /** Of a column, in a row. */
    COEFFICIENT,
    /** A number in the model's own file, from which the others are generated. */
    INPUT;

    public static Quantity named(String word) {
        try {
            return Words.parse(Quantity.class, word);
        } catch (IllegalArgumentException e) {
            throw INVALID.because("The quantity " + e.getMessage(), e);
        }
    }

    public boolean isOfRow() {
        return this == RHS || this == ROW_LOWER || this == ROW_UPPER;
    }

    /** The index of the column or the row with this name. */
    public int find(Model model, String name) {
        int index = names(model).indexOf(name);
        if (index == Names.ABSENT) {
            throw unknown(model, name);
        }
        return index;
    }

    private Names names(Model model) {
        return isOfRow() ? Names.ofRows(model) : Names.ofColumns(model);
    }

    public Refusal unknown(Model model, String name) {
        Names others = isOfRow() ? Names.ofColumns(model) : Names.ofRows(model);
        String help = others.matching(name).length > 0
                ? " That names a " + (isOfRow() ? "column" : "row") + "; choose one of its numbers."
                : names(model).didYouMean(name);
        return INVALID.because("The model has no " + (isOfRow() ? "row" : "column") + " “" + name + "”." + help);
    }
}
