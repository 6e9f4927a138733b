package org.blockplex.modelling.workbook.formula;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.blockplex.modelling.workbook.formula.Expression.Call;
import org.blockplex.modelling.workbook.formula.Expression.Chain;
import org.blockplex.modelling.workbook.formula.Expression.Combination;
import org.blockplex.modelling.workbook.formula.Expression.Combinator;
import org.blockplex.modelling.workbook.formula.Expression.Constant;
import org.blockplex.modelling.workbook.formula.Expression.Step;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Operator;
import org.blockplex.modelling.workbook.value.Scalar;

/** Builds a tree from POI's tokens, which come in reverse Polish order. */
final class TreeBuilder {
    private static final Map<Class<?>, Operator> OPERATORS = Map.ofEntries(
            entry(AddPtg.class, Operator.ADD),
            entry(SubtractPtg.class, Operator.SUBTRACT),
            entry(MultiplyPtg.class, Operator.MULTIPLY),
            entry(DividePtg.class, Operator.DIVIDE),
            entry(PowerPtg.class, Operator.POWER),
            entry(ConcatPtg.class, Operator.CONCATENATE),
            entry(EqualPtg.class, Operator.EQUAL),
            entry(NotEqualPtg.class, Operator.UNEQUAL),
            entry(LessThanPtg.class, Operator.LESS),
            entry(LessEqualPtg.class, Operator.AT_MOST),
            entry(GreaterThanPtg.class, Operator.GREATER),
            entry(GreaterEqualPtg.class, Operator.AT_LEAST));
    private static final Map<Class<?>, Combinator> COMBINATORS = Map.of(
            RangePtg.class,
            Combinator.SPAN,
            UnionPtg.class,
            Combinator.UNION,
            IntersectionPtg.class,
            Combinator.INTERSECTION);
    private static final Step NEGATION = new Step(Operator.MULTIPLY, new Constant(Scalar.of(-1)));
    private static final Step PERCENT = new Step(Operator.DIVIDE, new Constant(Scalar.of(100)));
    private static final Pattern NEWER_FUNCTION = Pattern.compile("^(_XLFN\\.|_XLWS\\.)+");

    private final Operands operands;
    private final Deque<Expression> stack = new ArrayDeque<>();

    TreeBuilder(Workbook workbook, Vocabulary vocabulary) {
        operands = new Operands(workbook, vocabulary);
    }

    Expression build(Ptg[] tokens) {
        for (Ptg token : tokens) {
            Operator operator = OPERATORS.get(token.getClass());
            Combinator combinator = COMBINATORS.get(token.getClass());
            if (operator != null) {
                Expression right = stack.pop();
                stack.push(binary(stack.pop(), operator, right));
            } else if (combinator != null) {
                Expression right = stack.pop();
                stack.push(combine(stack.pop(), combinator, right));
            } else if (token instanceof UnaryMinusPtg) {
                stack.push(negate(stack.pop()));
            } else if (token instanceof PercentPtg) {
                stack.push(append(stack.pop(), PERCENT));
            } else if (token instanceof ParenthesisPtg) {
                stack.push(closed(stack.pop()));
            } else if (token instanceof AbstractFunctionPtg function) {
                stack.push(call(function));
            } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
                stack.push(new Call("SUM", List.of(stack.pop())));
            } else if (!hasNoEffect(token)) {
                stack.push(operands.of(token));
            }
        }
        return stack.pop();
    }

    private static boolean hasNoEffect(Ptg token) {
        return token instanceof ControlPtg
                || token instanceof UnaryPlusPtg
                || token instanceof MemFuncPtg
                || token instanceof MemAreaPtg;
    }

    private static Expression binary(Expression left, Operator operator, Expression right) {
        if (operator == Operator.POWER && right instanceof Chain powers && endsInPower(powers)) {
            // Only a sign puts bare powers on the right, as in 2^-3^2, and Excel takes them from the left all the same.
            Chain all = append(left, new Step(operator, powers.first()));
            all.steps().addAll(powers.steps());
            return all;
        }
        return append(left, new Step(operator, right));
    }

    /** To Excel -A1^2 is (-A1)^2, where POI gives -(A1^2). */
    private static Expression negate(Expression operand) {
        if (operand instanceof Chain powers && endsInPower(powers)) {
            return new Chain(append(closed(powers.first()), NEGATION), powers.steps());
        }
        return append(operand, NEGATION);
    }

    private static boolean endsInPower(Chain chain) {
        return !chain.steps().isEmpty()
                && chain.steps().get(chain.steps().size() - 1).operator() == Operator.POWER;
    }

    /** Brackets keep a chain's steps apart from those that follow. */
    private static Expression closed(Expression inner) {
        return inner instanceof Chain ? new Chain(inner, List.of()) : inner;
    }

    private static Chain append(Expression left, Step step) {
        Chain chain =
                left instanceof Chain open && !open.steps().isEmpty() ? open : new Chain(left, new ArrayList<>(2));
        chain.steps().add(step);
        return chain;
    }

    private static Expression combine(Expression left, Combinator combinator, Expression right) {
        Combination all = left instanceof Combination open && open.combinator() == combinator
                ? open
                : new Combination(combinator, new ArrayList<>(List.of(left)));
        all.operands().add(right);
        return all;
    }

    private Expression call(AbstractFunctionPtg function) {
        Expression[] given = new Expression[function.getNumberOfOperands()];
        for (int index = given.length - 1; index >= 0; index--) {
            given[index] = stack.pop();
        }
        List<Expression> arguments = List.of(given);
        if (!function.isExternalFunction()) {
            return new Call(function.getName(), arguments);
        }
        // A function that Excel 97 did not have comes with its name as its first argument.
        return given[0] instanceof Expression.Name name
                ? new Call(
                        NEWER_FUNCTION
                                .matcher(name.name().toUpperCase(Locale.ROOT))
                                .replaceFirst(""),
                        arguments.subList(1, given.length))
                : given[0];
    }
}
