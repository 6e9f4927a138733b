package org.blockplex.modelling.workbook.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.DateSystem;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.NumberText;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Value;

/** The arguments of one call, in the forms that functions want. One that has no such form raises a {@link Fault}. */
record Arguments(String function, List<Argument> given, boolean asArray, Context context) {
    int size() {
        return given.size();
    }

    Budget budget() {
        return context.budget();
    }

    DateSystem dates() {
        return context.workbook().dates();
    }

    /** Blank where the argument is left out. */
    Value value(int index) {
        return index < size() ? given.get(index).evaluate(asArray) : Blank.BLANK;
    }

    boolean isMissing(int index) {
        return index >= size() || Argument.OMITTED.equals(given.get(index));
    }

    Scalar scalar(int index) {
        Value operand = context.operand(value(index), asArray);
        return operand instanceof Grid grid ? grid.at(0) : (Scalar) operand;
    }

    /** A value for arithmetic, in which a text stands for the number or the date that it spells. */
    Scalar amount(int index) {
        return NumberText.resolved(scalar(index), dates());
    }

    /** A value that must not depend on the decisions. */
    Scalar constant(int index) {
        return known(scalar(index));
    }

    Scalar known(Scalar value) {
        if (value instanceof Linear) {
            throw nonlinear().raise();
        } else if (value instanceof Fault fault) {
            throw fault.raise();
        }
        return value;
    }

    Fault nonlinear() {
        return Fault.nonlinear("applies " + function + " to a quantity that depends on decision cells");
    }

    double number(int index) {
        return Coercion.number(known(amount(index)));
    }

    String text(int index) {
        return Coercion.text(constant(index));
    }

    int integer(int index) {
        return (int) number(index);
    }

    int integer(int index, int absent) {
        return isMissing(index) ? absent : integer(index);
    }

    boolean truth(int index) {
        return Coercion.truth(constant(index));
    }

    Region region(int index) {
        return Region.of(value(index), context);
    }

    Grid grid(int index) {
        return region(index).read();
    }

    Area area(int index) {
        return region(index).area().orElseThrow(Fault.VALUE::raise);
    }

    /**
     * The values of these arguments, as SUM and its kin see them: a grid for each area and array, in which text counts
     * for nothing, and for an argument given directly, the number that it spells.
     */
    List<Grid> lists(int first) {
        return lists(first, given -> Operator.ADD.apply(NumberText.resolved(given, dates()), Numeric.ZERO, budget()));
    }

    /** @param direct what an argument that is given directly stands for */
    List<Grid> lists(int first, UnaryOperator<Scalar> direct) {
        List<Grid> lists = new ArrayList<>();
        for (int index = first; index < size(); index++) {
            Value value = value(index);
            if (value instanceof Reference reference) {
                reference.areas().forEach(area -> lists.add(context.read(area)));
            } else {
                lists.add(value instanceof Grid grid ? grid : Grid.of(direct.apply((Scalar) value)));
            }
        }
        return lists;
    }
}
