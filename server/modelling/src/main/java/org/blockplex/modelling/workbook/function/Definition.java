package org.blockplex.modelling.workbook.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockplex.modelling.workbook.value.Elementwise;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Value;

/**
 * A function and the kinds of its parameters, one letter each. The letters after a {@code *} repeat.
 *
 * <pre>
 *   v   one value; given an array, the function is applied to each element
 *   r   a range or an array, as it comes
 *   a   the same, but evaluated as in an array formula
 *   b   a branch, evaluated only if it is taken; taken by element if a v is an array
 * </pre>
 */
record Definition(String name, String parameters, Function<Arguments, Value> body) {
    Value call(List<Argument> given, boolean asArray, Context context) {
        if (given.size() > parameters.length() && parameters.indexOf('*') < 0) {
            return Fault.uncomputed(name + " with " + given.size() + " arguments");
        }
        List<Argument> prepared = new ArrayList<>(given.size());
        boolean byElement = false;
        for (int index = 0; index < given.size(); index++) {
            char kind = kind(index);
            if (kind == 'b' || Argument.OMITTED.equals(given.get(index))) {
                prepared.add(given.get(index));
                continue;
            }
            Value value = given.get(index).evaluate(asArray || kind == 'a');
            Value argument = kind == 'v' ? context.operand(value, asArray) : value;
            byElement |= kind == 'v' && argument instanceof Grid;
            prepared.add(ignored -> argument);
        }
        Arguments arguments = new Arguments(name, prepared, asArray, context);
        return byElement ? applyByElement(arguments) : apply(arguments);
    }

    private Value apply(Arguments arguments) {
        try {
            return body.apply(arguments);
        } catch (Fault.Raised raised) {
            return raised.fault();
        }
    }

    private Value applyByElement(Arguments whole) {
        Context context = whole.context();
        int[] spread = IntStream.range(0, whole.size())
                .filter(index -> (kind(index) == 'v' || kind(index) == 'b') && !whole.isMissing(index))
                .toArray();
        List<Value> arrays = new ArrayList<>();
        for (int index : spread) {
            Value operand = context.operand(whole.value(index), true);
            if (operand instanceof Fault unknown && !unknown.isError()) {
                // It may stand for an array, and so even the shape of the result is unknown.
                return unknown;
            }
            arrays.add(operand);
        }
        return Elementwise.map(arrays, context.budget(), elements -> {
            List<Argument> single = new ArrayList<>(whole.given());
            for (int k = 0; k < spread.length; k++) {
                Scalar element = elements[k];
                single.set(spread[k], ignored -> element);
            }
            Value result = context.operand(apply(new Arguments(name, single, true, context)), true);
            return result instanceof Scalar scalar ? scalar : Fault.uncomputed("an array of arrays from " + name);
        });
    }

    private char kind(int index) {
        int star = parameters.indexOf('*');
        if (star < 0 || index < star) {
            return parameters.charAt(index);
        }
        return parameters.charAt(star + 1 + (index - star) % (parameters.length() - star - 1));
    }
}
