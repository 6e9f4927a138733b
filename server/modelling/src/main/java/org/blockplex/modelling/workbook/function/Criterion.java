package org.blockplex.modelling.workbook.function;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.DateText;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.NumberText;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Blank;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;

/**
 * A condition of SUMIF and its kin, such as {@code 3}, {@code "Riga"}, {@code ">=2024-02-01"} or {@code "<>R*"}. Where its
 * text can mean two numbers, as {@code ">3/4/2024"} can, a value is judged only if both give the same verdict.
 */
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

    /** A text such as P10 or K-7, which has a digit and yet is a number in no language. */
    private static final Pattern CODE = Pattern.compile("\\p{L}{1,2}[-_]?\\d.*|\\D*", Pattern.DOTALL);

    /** Microsoft says that longer criteria give wrong results. */
    private static final int LONGEST = 255;

    /** The number of a day in the 1990s. No smaller one is taken for a date that a vague text may mean. */
    private static final int RECENT_DATE = 33_000;

    private final Operator comparison;

    /** Blank for {@code "="} and {@code "<>"}. A date or an amount with separators stays a text. */
    private final Scalar operand;

    /** The numbers that the operand can mean. */
    private final List<Double> numbers;

    private final Wildcards pattern;
    private final Arguments call;

    private Criterion(Operator comparison, Scalar operand, Arguments call) {
        this.comparison = comparison;
        this.operand = operand;
        this.call = call;
        String text = operand instanceof Text given ? given.text() : "";
        numbers = operand instanceof Numeric numeric
                ? List.of(numeric.number())
                : NumberText.readings(text, call.dates());
        pattern = new Wildcards(text);
        if (text.length() > LONGEST) {
            throw Fault.uncomputed("a criterion of more than " + LONGEST + " characters")
                    .raise();
        } else if (orders() && operand instanceof Fault) {
            throw Fault.uncomputed("an order of error values").raise();
        } else if (orders() && numbers.isEmpty() && !CODE.matcher(text).matches()) {
            throw Fault.unclear(text).raise();
        }
    }

    static Criterion of(Arguments call, int index) {
        Scalar given = call.scalar(index) instanceof Fault error && error.isError() ? error : call.constant(index);
        Matcher parts = SYNTAX.matcher(given instanceof Text text ? text.text() : "");
        if (!(given instanceof Text) || !parts.matches() || parts.group().isEmpty()) {
            return new Criterion(Operator.EQUAL, given == Blank.BLANK ? Numeric.ZERO : given, call);
        }
        return new Criterion(COMPARISONS.getOrDefault(parts.group(1), Operator.EQUAL), operand(parts.group(2)), call);
    }

    /** Whether the verdict on a number depends on that number. */
    boolean isNumeric() {
        return !numbers.isEmpty();
    }

    /** The only values that can meet the criterion, if they are few. */
    Optional<List<Scalar>> keys() {
        return comparison == Operator.EQUAL && !Wildcards.occurIn(operand) && !accepts(Blank.BLANK)
                ? Optional.of(Stream.concat(Stream.of(operand), numbers.stream().map(Scalar::of))
                        .toList())
                : Optional.empty();
    }

    /** A label such as {@code 1-2} is a date of the current year to Excel, which matters if the range holds dates. */
    void requireClearFor(Grid range) {
        if (!isNumeric()
                && operand instanceof Text text
                && DateText.isVague(text.text())
                && Totals.of(range, call.budget()).greatest() >= RECENT_DATE) {
            throw Fault.unclear(text.text()).raise();
        }
    }

    boolean accepts(Scalar value) {
        if (value instanceof Fault fault && !fault.isError()) {
            throw fault.raise();
        } else if (isNumeric()) {
            return acceptsAsNumber(value);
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

    private boolean acceptsAsNumber(Scalar value) {
        if (value.isQuantity()) {
            Scalar known = call.known(value);
            return unanimous(
                    numbers.stream().map(number -> comparison.accepts(Coercion.compare(known, Scalar.of(number)))),
                    operand);
        } else if (orders() || !(value instanceof Text text)) {
            return comparison == Operator.UNEQUAL;
        } else if (equalsOperand(value)) {
            return comparison == Operator.EQUAL;
        } else {
            // Excel lets "=3" match the text 3, and "<>3" match it as well.
            return comparison == Operator.UNEQUAL || spellsOperand(text);
        }
    }

    private boolean spellsOperand(Text text) {
        if (operand instanceof Text label && (label.text() + text.text()).contains(",")) {
            // Labels such as 1,2 and 1,20 are the same number in some languages only.
            return false;
        }
        List<Double> spelled = NumberText.readings(text.text(), call.dates());
        // Two texts with as many meanings are read in the same language.
        Stream<Boolean> verdicts = spelled.size() == numbers.size()
                ? IntStream.range(0, numbers.size()).mapToObj(index -> same(spelled.get(index), numbers.get(index)))
                : spelled.stream().flatMap(one -> numbers.stream().map(other -> same(one, other)));
        return unanimous(verdicts, spelled.size() > 1 ? text : operand);
    }

    private static boolean same(double one, double other) {
        return Coercion.compare(Scalar.of(one), Scalar.of(other)) == 0;
    }

    private static boolean unanimous(Stream<Boolean> verdicts, Scalar culprit) {
        List<Boolean> distinct = verdicts.distinct().toList();
        if (distinct.size() > 1) {
            throw Fault.unclear(Coercion.text(culprit)).raise();
        }
        return distinct.contains(true);
    }

    @SuppressWarnings("ReferenceEquality") // What is left, a blank or a truth value, is a constant.
    private boolean equalsOperand(Scalar value) {
        if (operand instanceof Text wanted) {
            return value instanceof Text text
                    ? pattern.matches(text.text(), call.budget())
                    : value == Blank.BLANK && wanted.text().isEmpty();
        } else if (operand instanceof Fault wanted) {
            return value instanceof Fault error && error.problem().equals(wanted.problem());
        }
        return value == operand;
    }

    private static Scalar operand(String text) {
        OptionalDouble number = Coercion.numeral(text);
        String word = text.toUpperCase(Locale.ROOT);
        if (number.isPresent() && Double.isFinite(number.getAsDouble())) {
            return Scalar.of(number.getAsDouble());
        } else if (word.equals("TRUE") || word.equals("FALSE")) {
            return Scalar.of(word.equals("TRUE"));
        } else if (Fault.CODES.contains(word)) {
            return Fault.error(word);
        }
        return text.isEmpty() ? Blank.BLANK : new Text(text);
    }
}
