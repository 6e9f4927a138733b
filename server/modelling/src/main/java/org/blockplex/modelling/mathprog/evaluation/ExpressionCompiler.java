package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Turns syntax into nodes: resolves names, checks and converts types, and hoists what is invariant. */
public final class ExpressionCompiler {
    final Scope scope;
    final Environment environment;
    final SetCompiler sets;
    final ReferenceCompiler references;

    private final DomainCompiler domains;
    private final OperatorCompiler operators;
    private final CallCompiler calls;

    public ExpressionCompiler(Environment environment) {
        this.environment = environment;
        scope = new Scope(environment);
        domains = new DomainCompiler(this);
        sets = new SetCompiler(this, domains);
        operators = new OperatorCompiler(this);
        references = new ReferenceCompiler(this);
        calls = new CallCompiler(this);
    }

    /** From now on a variable stands for its value. */
    public void passSolve() {
        scope.solved = true;
    }

    public boolean isPastSolve() {
        return scope.solved;
    }

    /** In a script's commands a variable stands for its value, even before solve. */
    public void setInScript(boolean inScript) {
        scope.inScript = inScript;
    }

    /** What returns the compiler to this point, after a statement that has failed to compile. */
    public Runnable restorer() {
        return scope.restorer();
    }

    public boolean isDefined(String name) {
        return scope.isDefined(name);
    }

    /** Brings the dummy indices of an indexing expression into scope, until {@link #close}. */
    public Domain open(Expr.@Nullable Braces indexing) {
        return domains.open(indexing);
    }

    public void close(Domain domain) {
        scope.close(domain);
    }

    public Site site(Span span) {
        return scope.site(span);
    }

    /** The object or member that an item of a display names; null if it is no object. */
    public @Nullable Member displayed(Expr.Reference reference) {
        return references.displayed(reference);
    }

    /** The suffix of a mention of a variable, constraint or objective, or what the bare name means. */
    public Suffix suffix(Expr.Reference reference) {
        return references.suffix(reference);
    }

    /** An expression of any type but linear. */
    public Node value(Expr expr) {
        Node node = compile(expr);
        if (node instanceof Linear) {
            throw mismatch(node, expr.span(), "a value");
        }
        return node;
    }

    public Logical logical(Expr expr) {
        Node node = compile(expr);
        if (node instanceof Logical logical) {
            return logical;
        } else if (node instanceof Numeric || node instanceof Symbolic) {
            return new Comparison.OfNumbers(asNumeric(node, expr.span()), Token.UNEQUAL, new Numeric.Constant(0));
        }
        throw mismatch(node, expr.span(), "a condition");
    }

    public Symbolic symbolic(Expr expr) {
        return asSymbolic(compile(expr), expr.span());
    }

    public Numeric asNumeric(Node node, Span span) {
        if (node instanceof Numeric numeric) {
            return numeric;
        } else if (node instanceof Symbolic symbolic) {
            return new Numeric.OfSymbol(symbolic, site(span));
        }
        throw mismatch(node, span, "a number");
    }

    public Symbolic asSymbolic(Node node, Span span) {
        if (node instanceof Symbolic symbolic) {
            return symbolic;
        } else if (node instanceof Numeric numeric) {
            return new Symbolic.OfNumber(numeric, environment.symbols);
        }
        throw mismatch(node, span, "a number or a symbol");
    }

    Numeric numeric(Expr expr) {
        return asNumeric(compile(expr), expr.span());
    }

    Linear asLinear(Node node, Span span) {
        return node instanceof Linear linear ? linear : new Linear.Constant(asNumeric(node, span));
    }

    List<Symbolic> symbolics(List<Expr> exprs) {
        List<Symbolic> nodes = new ArrayList<>();
        for (Expr expr : exprs) {
            nodes.add(symbolic(expr));
        }
        return nodes;
    }

    Node compile(Expr expr) {
        long outer = scope.uses;
        scope.uses = 0;
        scope.descend();
        Node node = dispatch(expr);
        scope.ascend();
        node.uses = scope.uses;
        scope.uses |= outer;
        return scope.hoist(node);
    }

    ModelError mismatch(Node node, Span span, String wanted) {
        String found = '"' + span.brief() + '"';
        if (node instanceof Linear) {
            return span.error(
                    found + " holds a variable, but " + wanted + " is needed here.",
                    "Before solve, variables may only be added up and multiplied by numbers; their values are known"
                            + " after it.");
        }
        String kind = node instanceof SetNode ? "a set" : node instanceof Logical ? "a condition" : "a single value";
        return span.error(
                found + " is " + kind + ", but " + wanted + " is needed here.",
                node instanceof Logical
                        ? "Turn a condition into a number with if condition then 1 else 0."
                        : "Braces make a set of a value, as in {1} or 1..n, and card(S) gives the size of a set.");
    }

    private Node dispatch(Expr expr) {
        return switch (expr) {
            case Expr.Reference reference -> references.compile(reference);
            case Expr.Numeral numeral -> new Numeric.Constant(numeral.value());
            case Expr.Text text -> new Symbolic.Constant(environment.symbols.atom(text.value()), environment.symbols);
            case Expr.Chain chain -> operators.chain(chain);
            case Expr.Binary binary -> operators.binary(binary);
            case Expr.Unary unary -> operators.unary(unary);
            case Expr.Conditional conditional -> conditional(conditional);
            case Expr.Iterated iterated -> iterated(iterated);
            case Expr.Call call -> calls.compile(call);
            case Expr.Range range -> sets.range(range);
            case Expr.Braces braces -> sets.braces(braces);
            default ->
                throw expr.span()
                        .error(
                                "A list in parentheses cannot stand here.",
                                "A tuple belongs before in, after setof or in braces; printf takes its arguments without"
                                        + " parentheses.");
        };
    }

    private Node conditional(Expr.Conditional expr) {
        Logical condition = logical(expr.condition());
        Node then = compile(expr.then());
        Span thenSpan = expr.then().span();
        Expr written = expr.otherwise();
        if (then instanceof SetNode set) {
            return sets.conditional(expr, condition, set);
        }
        Node otherwise = written == null ? new Numeric.Constant(0) : compile(written);
        Span elseSpan = written == null ? expr.span() : written.span();
        if (then instanceof Linear || otherwise instanceof Linear) {
            return new Linear.Conditional(condition, asLinear(then, thenSpan), asLinear(otherwise, elseSpan));
        } else if (then instanceof Symbolic || otherwise instanceof Symbolic) {
            return new Symbolic.Conditional(condition, asSymbolic(then, thenSpan), asSymbolic(otherwise, elseSpan));
        }
        return new Numeric.Conditional(condition, asNumeric(then, thenSpan), asNumeric(otherwise, elseSpan));
    }

    private Node iterated(Expr.Iterated expr) {
        Site site = site(expr.span());
        Domain domain = open(expr.domain());
        Expr integrand = expr.integrand();
        Node node = switch (expr.operator()) {
            case "forall", "exists" ->
                new Logical.Quantifier(expr.operator().equals("forall"), domain, logical(integrand));
            case "union" -> sets.union(expr, domain);
            case "setof" -> sets.image(expr, domain);
            default -> {
                Aggregate.Operator operator =
                        Aggregate.Operator.valueOf(expr.operator().toUpperCase(Locale.ROOT));
                Node body = compile(integrand);
                if (operator != Aggregate.Operator.SUM && body instanceof Linear) {
                    throw OperatorCompiler.notLinear(expr, "applies " + expr.operator() + " to a variable");
                }
                yield operator == Aggregate.Operator.SUM && body instanceof Linear linear
                        ? new Linear.IteratedSum(domain, linear)
                        : new Aggregate(operator, domain, asNumeric(body, integrand.span()), site);
            }
        };
        close(domain);
        return node;
    }
}
