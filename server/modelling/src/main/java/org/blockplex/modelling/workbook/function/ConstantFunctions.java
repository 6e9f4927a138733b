package org.blockplex.modelling.workbook.function;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Logical;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/** Functions of single constants, which POI computes. None is listed that can take long or make a huge text. */
final class ConstantFunctions {
    private static final String NAMES = """
            ABS SIGN INT TRUNC ROUND ROUNDUP ROUNDDOWN CEILING FLOOR EVEN ODD MOD SQRT EXP LN LOG LOG10 PI
            SIN COS TAN ASIN ACOS ATAN ATAN2 RADIANS DEGREES NORMSDIST NORMSINV NORMDIST NORMINV
            LEFT RIGHT MID LEN TRIM UPPER LOWER EXACT FIND SEARCH CONCATENATE ADDRESS DATE YEAR MONTH DAY WEEKDAY""";

    private static final Map<String, String> OLDER_NAMES =
            Map.of("NORM.S.INV", "NORMSINV", "NORM.INV", "NORMINV", "NORM.DIST", "NORMDIST");

    static final List<Definition> ALL = Stream.concat(Arrays.stream(NAMES.split("\\s")), OLDER_NAMES.keySet().stream())
            .map(name -> new Definition(name, "*v", ConstantFunctions::compute))
            .toList();

    private ConstantFunctions() {}

    private static Scalar compute(Arguments call) {
        ValueEval[] arguments = IntStream.range(0, call.size())
                .mapToObj(index -> toPoi(call.constant(index)))
                .toArray(ValueEval[]::new);
        int number =
                FunctionMetadataRegistry.lookupIndexByName(OLDER_NAMES.getOrDefault(call.function(), call.function()));
        ValueEval result;
        try {
            result = FunctionEval.getBasicFunction(number).evaluate(arguments, 0, 0);
        } catch (RuntimeException unsupported) {
            return Fault.uncomputed(call.function());
        }
        if (result instanceof NumberEval found) {
            return Scalar.of(found.getNumberValue());
        } else if (result instanceof BoolEval found) {
            return Scalar.of(found.getBooleanValue());
        } else if (result instanceof StringEval found) {
            return Operator.CONCATENATE.apply(new Text(found.getStringValue()), Blank.BLANK, call.budget());
        }
        return result instanceof ErrorEval error
                ? Fault.error(error.getErrorString())
                : Fault.uncomputed(call.function());
    }

    private static ValueEval toPoi(Scalar value) {
        if (value instanceof Numeric numeric) {
            return new NumberEval(numeric.number());
        } else if (value instanceof Text text) {
            return new StringEval(text.text());
        }
        return value == Blank.BLANK ? BlankEval.instance : BoolEval.valueOf(value == Logical.TRUE);
    }
}
