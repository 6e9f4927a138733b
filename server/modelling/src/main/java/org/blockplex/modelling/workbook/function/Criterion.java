package org.blockplex.modelling.workbook.function;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/** A condition of SUMIF and its kin, such as {@code 3}, {@code "Riga"}, {@code ">=3"} or {@code "<>R*"}. */
final class Criterion {
    private static final Pattern SYNTAX = Pattern.compile("(<=|>=|<>|<|>|=|)(.*)", Pattern.DOTALL);
    private static final Map<String, Operator> COMPARISONS = Map.of(
            "<=",
            Operator.AT_MOST,
            ">=",
            Operator.AT_LEAST,
            "<>",
            Operator.UNEQUAL,
            "<",
            Operator.LESS,
            ">",
            Operator.GREATER);

    private final Operator comparison;

    /** Blank for {@code "="} and {@code "<>"}. */
    private final Scalar operand;

    private final Wildcards pattern;
    private final Arguments call;

    private Criterion(Operator comparison, Scalar operand, Arguments call) {
        this.comparison = comparison;
        this.operand = operand;
        this.call = call;
        pattern = new Wildcards(operand instanceof Text text ? text.text() : "");
    }

    static Criterion of(Arguments call, int index) {
        Scalar given = call.constant(index);
        Matcher parts = SYNTAX.matcher(given instanceof Text text ? text.text() : "");
        if (!(given instanceof Text) || !parts.matches() || parts.group().isEmpty()) {
            return new Criterion(Operator.EQUAL, given == Blank.BLANK ? Numeric.ZERO : given, call);
        }
        Criterion criterion =
                new Criterion(COMPARISONS.getOrDefault(parts.group(1), Operator.EQUAL), operand(parts.group(2)), call);
        if (criterion.orders()
                && criterion.operand instanceof Text text
                && text.text().chars().anyMatch(Character::isDigit)) {
            throw Fault.uncomputed("a date or an amount as text in " + call.function())
                    .raise();
        }
        return criterion;
    }

    /** The one value that meets the criterion, if there is just one. */
    Optional<Scalar> key() {
        boolean plain = comparison == Operator.EQUAL && !Wildcards.occurIn(operand) && !equalsOperand(Blank.BLANK);
        return plain ? Optional.of(operand) : Optional.empty();
    }

    boolean accepts(Scalar value) {
        if (value instanceof Fault fault && !fault.isError()) {
            throw fault.raise();
        } else if (value instanceof Linear && operand instanceof Numeric) {
            throw call.nonlinear().raise();
        } else if (!orders()) {
            return equalsOperand(value) == (comparison == Operator.EQUAL);
        }
        return operand != Blank.BLANK
                && Coercion.sameKind(value, operand)
                && comparison.accepts(Coercion.compare(value, operand));
    }

    private boolean orders() {
        return comparison != Operator.EQUAL && comparison != Operator.UNEQUAL;
    }

    private boolean equalsOperand(Scalar value) {
        if (operand instanceof Text wanted) {
            return value instanceof Text text
                    ? pattern.matches(text.text(), call.budget())
                    : value == Blank.BLANK && wanted.text().isEmpty();
        } else if (operand instanceof Numeric) {
            // Excel lets "=3" match the text 3, and "<>3" match it as well.
            Scalar number = value instanceof Text text && comparison == Operator.EQUAL ? operand(text.text()) : value;
            return number instanceof Numeric && Coercion.compare(number, operand) == 0;
        }
        return value == operand;
    }

    private static Scalar operand(String text) {
        OptionalDouble number = Coercion.numeral(text);
        if (number.isPresent()) {
            return Scalar.of(number.getAsDouble());
        } else if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
            return Scalar.of(text.equalsIgnoreCase("TRUE"));
        }
        return text.isEmpty() ? Blank.BLANK : new Text(text);
    }
}
