package org.blockplex.modelling.workbook.xlsx;

import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Logical;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.jspecify.annotations.Nullable;

/**
 * A change to one cell, whose format stays.
 *
 * @param saved the new saved value; blank for none, which leaves it to the next calculation
 * @param formula the new formula, empty for none; absent to keep the present one
 */
public record CellEdit(Scalar saved, @Nullable String formula) {

    /** Adds the value's type to the cell's start tag. */
    void writeType(XmlWriter out) {
        if (saved instanceof Text) {
            out.attribute("t", "str");
        } else if (saved instanceof Logical) {
            out.attribute("t", "b");
        } else if (saved instanceof Fault) {
            out.attribute("t", "e");
        }
    }

    void writeFormula(XmlWriter out, String prefix) {
        if (formula != null && !formula.isEmpty()) {
            out.start(prefix + "f").text(Escapes.encode(formula)).end();
        }
    }

    void writeValue(XmlWriter out, String prefix) {
        if (saved != Blank.BLANK) {
            out.start(prefix + "v").text(valueText()).end();
        }
    }

    private String valueText() {
        if (saved instanceof Text text) {
            return Escapes.encode(text.text());
        } else if (saved instanceof Fault error) {
            return error.problem();
        }
        double number = Coercion.number(saved);
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }
}
