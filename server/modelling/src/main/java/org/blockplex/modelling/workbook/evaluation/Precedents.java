package org.blockplex.modelling.workbook.evaluation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockplex.modelling.workbook.formula.Expression;
import org.blockplex.modelling.workbook.formula.Parser;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Reference;
import org.blockplex.modelling.workbook.value.Value;

/**
 * Reads every cell that a formula could depend on, in all its branches and whether its functions are known or not. Only
 * after that may a saved value stand for the formula. A reference that is computed, and cannot be, is an obstacle.
 */
final class Precedents {
    private static final Set<String> COMPUTING_A_PLACE = Set.of("OFFSET", "INDIRECT", "ANCHORARRAY");
    private static final Set<String> ASKING_FOR_A_PLACE =
            Set.of("ROW", "ROWS", "COLUMN", "COLUMNS", "FORMULATEXT", "ISFORMULA");
    private static final Set<String> RESHAPING = Set.of("SUMIF", "AVERAGEIF");
    private static final Fault HIDDEN = Fault.refused(
            "refers to cells that Blockplex cannot work out, which may be decision cells",
            "Refer to the cells directly.");

    private final Reading reading;
    private final Set<Expression> namesRead = Collections.newSetFromMap(new IdentityHashMap<>());
    private int depth;

    Precedents(Reading reading) {
        this.reading = reading;
    }

    void read(Expression expression, Interpreter interpreter) {
        if (++depth > Interpreter.DEEPEST) {
            reading.meet(Parser.tooDeep());
        } else if (expression instanceof Expression.Chain chain) {
            read(chain.first(), interpreter);
            chain.steps().forEach(step -> read(step.operand(), interpreter));
        } else if (expression instanceof Expression.Call call) {
            readCall(call, interpreter);
        } else if (expression instanceof Expression.Combination combination) {
            combination.operands().forEach(operand -> read(operand, interpreter));
            readPlace(interpreter.evaluate(combination, true));
        } else if (!(expression instanceof Expression.Name name && readName(name, interpreter))) {
            readValue(interpreter.evaluate(expression, true));
        }
        depth--;
    }

    private void readCall(Expression.Call call, Interpreter interpreter) {
        List<Expression> arguments = call.arguments();
        for (Expression argument : arguments) {
            if (!(argument instanceof Expression.Cells && ASKING_FOR_A_PLACE.contains(call.function()))) {
                read(argument, interpreter);
            }
        }
        if (COMPUTING_A_PLACE.contains(call.function())) {
            readPlace(interpreter.evaluate(call, true));
        } else if (RESHAPING.contains(call.function()) && arguments.size() == 3) {
            readPlace(reshaped(
                    interpreter.evaluate(arguments.get(2), true), interpreter.evaluate(arguments.get(0), true)));
        }
        // The function may be a LAMBDA under a name.
        readName(new Expression.Name(Expression.OWN_SHEET, call.function()), interpreter);
    }

    private static Value reshaped(Value corner, Value shape) {
        if (corner instanceof Reference start && shape instanceof Reference model) {
            Area area = model.areas().get(0);
            return new Reference(start.areas().get(0).part(0, 0, area.rows(), area.columns()));
        }
        return Fault.VALUE;
    }

    /** Whether the name is a defined one. */
    private boolean readName(Expression.Name name, Interpreter interpreter) {
        Optional<Interpreter.Meaning> meaning = interpreter.meaning(name);
        meaning.filter(found -> namesRead.add(found.expression()))
                .ifPresent(found -> read(found.expression(), found.interpreter()));
        return meaning.isPresent();
    }

    private void readPlace(Value place) {
        readValue(place instanceof Reference ? place : HIDDEN);
    }

    private void readValue(Value value) {
        reading.meet(value);
        if (value instanceof Reference reference) {
            reference.areas().forEach(reading::read);
        }
    }
}
