package org.blockplex.modelling.mathprog.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private static final int DEEPEST = 1000;

    private final Lexer lexer;
    private int depth;

    ExpressionParser(Lexer lexer) {
        this.lexer = lexer;
    }

    /** A number, a symbol or a linear form: what may stand beside a relation. */
    Expr value() {
        return expression(Precedence.CONCATENATION);
    }

    /** A value or a set. */
    Expr set() {
        return expression(Precedence.UNION);
    }

    Expr any() {
        return expression(Precedence.DISJUNCTION);
    }

    Expr.@Nullable Braces optionalDomain() {
        return lexer.at(Token.OPEN_BRACE) ? braces() : null;
    }

    Expr.Braces braces() {
        Span start = lexer.span();
        lexer.expect(Token.OPEN_BRACE, "Write the indexing in braces, as in {i in I}.");
        List<Expr> entries = lexer.at(Token.CLOSE_BRACE) ? List.of() : list();
        Expr predicate = !entries.isEmpty() && lexer.accept(Token.COLON) ? any() : null;
        lexer.expect(Token.CLOSE_BRACE, "Put commas between the entries and a colon before the condition.");
        return new Expr.Braces(lexer.since(start), entries, predicate);
    }

    /** Counts one level of nesting, of an expression or of a statement, until {@link #ascend}. */
    void descend() {
        if (++depth > DEEPEST) {
            throw lexer.span()
                    .error(
                            "The model is nested more than " + DEEPEST + " deep here.",
                            "Give the inner parts names, as parameters or sets.");
        }
    }

    void ascend() {
        depth--;
    }

    List<Expr> list() {
        List<Expr> items = new ArrayList<>();
        do {
            items.add(any());
        } while (lexer.accept(Token.COMMA));
        return items;
    }

    private Expr expression(Precedence loosest) {
        descend();
        Span start = lexer.span();
        Expr left = prefixed();
        Precedence previous = null;
        for (Precedence level = infix(); level != null && level.compareTo(loosest) >= 0; level = infix()) {
            if (level == previous) {
                throw lexer.span()
                        .error(
                                "\"" + lexer.span().text() + "\" cannot follow another operator of its kind.",
                                "Join two comparisons with and, as in 1 <= i and i <= n, or add parentheses.");
            }
            left = switch (level) {
                case RELATION -> relation(start, left);
                case RANGE -> range(start, left);
                case POWER -> power(start, left);
                default -> chain(start, left, level);
            };
            previous = level;
        }
        ascend();
        return left;
    }

    private @Nullable Precedence infix() {
        return Precedence.ofInfix(lexer.token());
    }

    private Expr chain(Span start, Expr first, Precedence level) {
        List<Expr> operands = new ArrayList<>();
        List<Token> operators = new ArrayList<>();
        operands.add(first);
        while (infix() == level) {
            operators.add(lexer.token());
            lexer.advance();
            operands.add(expression(level.tighter()));
        }
        return new Expr.Chain(lexer.since(start), operands, operators);
    }

    private Expr relation(Span start, Expr left) {
        boolean negated = lexer.accept(Token.NOT);
        Token operator = lexer.token();
        if (negated && operator != Token.IN && operator != Token.WITHIN) {
            throw lexer.unexpected("\"in\" or \"within\"", "Put not before the whole condition, or write <>.");
        }
        lexer.advance();
        Expr right = set();
        Expr relation = new Expr.Binary(lexer.since(start), operator, left, right);
        return negated ? new Expr.Unary(relation.span(), Token.NOT, relation) : relation;
    }

    private Expr range(Span start, Expr first) {
        lexer.advance();
        Expr last = value();
        Expr step = lexer.accept(Token.BY) ? value() : null;
        return new Expr.Range(lexer.since(start), first, last, step);
    }

    private Expr power(Span start, Expr base) {
        lexer.advance();
        Expr exponent = expression(Precedence.POWER);
        return new Expr.Binary(lexer.since(start), Token.POWER, base, exponent);
    }

    private Expr prefixed() {
        Span start = lexer.span();
        Token operator = lexer.token();
        if (operator != Token.PLUS && operator != Token.MINUS && operator != Token.NOT) {
            return primary();
        }
        lexer.advance();
        Expr operand = expression(operator == Token.NOT ? Precedence.NEGATION : Precedence.SIGN);
        return new Expr.Unary(lexer.since(start), operator, operand);
    }

    private Expr primary() {
        Span start = lexer.span();
        String text = lexer.text();
        double number = lexer.number();
        if (lexer.accept(Token.NUMBER)) {
            return new Expr.Numeral(start, number);
        } else if (lexer.accept("Infinity")) {
            return new Expr.Numeral(start, Double.MAX_VALUE);
        } else if (lexer.accept(Token.STRING)) {
            return new Expr.Text(start, text);
        } else if (lexer.accept(Token.NAME)) {
            return named(start, text);
        } else if (lexer.accept(Token.IF)) {
            return conditional(start);
        } else if (lexer.at(Token.OPEN_BRACE)) {
            return braces();
        } else if (lexer.accept(Token.OPEN)) {
            List<Expr> components = listUpTo(Token.CLOSE);
            return components.size() == 1 ? components.get(0) : new Expr.Tuple(lexer.since(start), components);
        }
        throw lexer.unexpected("an expression", "Supply the missing operand, or remove the sign or comma before it.");
    }

    private Expr conditional(Span start) {
        Expr condition = any();
        lexer.expect(Token.THEN, "Write if condition then value else value.");
        Expr then = set();
        Expr otherwise = lexer.accept(Token.ELSE) ? set() : null;
        return new Expr.Conditional(lexer.since(start), condition, then, otherwise);
    }

    private Expr named(Span start, String name) {
        Precedence integrand = Precedence.ofIntegrand(name);
        if (integrand != null && lexer.at(Token.OPEN_BRACE)) {
            Expr.Braces domain = braces();
            Expr body = expression(integrand);
            return new Expr.Iterated(lexer.since(start), name, domain, body);
        } else if (lexer.accept(Token.OPEN)) {
            List<Expr> arguments = lexer.accept(Token.CLOSE) ? List.of() : listUpTo(Token.CLOSE);
            return new Expr.Call(lexer.since(start), name, arguments);
        }
        List<Expr> subscripts = lexer.accept(Token.OPEN_BRACKET) ? listUpTo(Token.CLOSE_BRACKET) : List.of();
        String suffix = null;
        if (lexer.accept(Token.DOT)) {
            suffix = lexer.text();
            if (!lexer.accept(Token.NAME)) {
                throw lexer.unexpected("a suffix", "Write .val, .dual, .lb, .ub or .status.");
            }
        }
        return new Expr.Reference(lexer.since(start), name, subscripts, suffix);
    }

    private List<Expr> listUpTo(Token closing) {
        List<Expr> items = list();
        lexer.expect(closing, "Close the bracket, and look for a missing operator or comma.");
        return items;
    }
}
