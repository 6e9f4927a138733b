package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.ModelError;

/** Compiles calls of the built-in functions. */
final class CallCompiler {
    private final ExpressionCompiler compiler;

    CallCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    Node compile(Expr.Call call) {
        Environment environment = compiler.environment;
        Site site = compiler.site(call.span());
        List<Expr> arguments = call.arguments();
        return switch (call.function()) {
            case "card" -> {
                requireArguments(call, 1, 1);
                yield new Numeric.Cardinality(compiler.sets.set(arguments.get(0)));
            }
            case "length" -> {
                requireArguments(call, 1, 1);
                yield new Strings.Length(compiler.symbolic(arguments.get(0)));
            }
            case "substr" -> {
                requireArguments(call, 2, 3);
                Symbolic string = compiler.symbolic(arguments.get(0));
                Numeric from = compiler.numeric(arguments.get(1));
                Numeric length = arguments.size() == 3 ? compiler.numeric(arguments.get(2)) : null;
                yield new Strings.Substring(string, from, length, environment, site);
            }
            case "str2time" -> {
                requireArguments(call, 2, 2);
                List<Symbolic> strings = compiler.symbolics(arguments);
                yield new Strings.StringToTime(strings.get(0), strings.get(1), site);
            }
            case "time2str" -> {
                requireArguments(call, 2, 2);
                Numeric time = compiler.numeric(arguments.get(0));
                yield new Strings.TimeToString(time, compiler.symbolic(arguments.get(1)), environment, site);
            }
            case "first", "last", "member", "ord", "ord0", "next", "nextw", "prev", "prevw" ->
                new OrderFunctions(call, compiler).compile();
            default -> numeric(call, site);
        };
    }

    private Node numeric(Expr.Call call, Site site) {
        NumericFunction function = NumericFunction.named(call.function());
        if (function == null) {
            throw call.span()
                    .error(
                            "MathProg has no function " + ModelError.brief(call.function()) + ".",
                            "Write subscripts in square brackets, the indexing of a sum in braces, and a product"
                                    + " with *.");
        }
        requireArguments(call, function.fewestArguments, function.mostArguments);
        List<Numeric> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            Node node = compiler.compile(argument);
            if (node instanceof Linear) {
                throw OperatorCompiler.notLinear(call, "applies " + call.function() + " to a variable");
            }
            arguments.add(compiler.asNumeric(node, argument.span()));
        }
        if (function.isVolatile()) {
            compiler.scope.uses |= Node.VOLATILE | Node.ORDERED;
            compiler.environment.drawsRandomNumbers |= !call.function().equals("gmtime");
        }
        return new NumericFunction.Call(function, arguments, compiler.environment, site);
    }

    static void requireArguments(Expr.Call call, int fewest, int most) {
        int count = call.arguments().size();
        if (count < fewest || count > most) {
            String allowed = fewest + (most == fewest ? "" : most == fewest + 1 ? " or " + most : " or more");
            throw call.span()
                    .error(
                            call.function() + " takes " + allowed + (most == 1 ? " argument" : " arguments") + ", not "
                                    + count + ".",
                            "Check the commas and the parentheses.");
        }
    }
}
