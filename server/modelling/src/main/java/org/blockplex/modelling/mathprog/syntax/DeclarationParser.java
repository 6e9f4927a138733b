package org.blockplex.modelling.mathprog.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.blockplex.solver.model.Sense;

/** Parses the declarations of sets, parameters, variables, constraints and objectives, up to their semicolons. */
final class DeclarationParser {
    private static final Set<String> AMPL_COMMANDS = Set.of(
            "option", "let", "include", "reset", "repeat", "fix", "unfix", "drop", "expand", "read", "print", "model",
            "data", "node", "arc", "problem");

    private final Lexer lexer;
    private final ExpressionParser expressions;

    DeclarationParser(Lexer lexer, ExpressionParser expressions) {
        this.lexer = lexer;
        this.expressions = expressions;
    }

    Statement declaration() {
        if (lexer.accept("set")) {
            return new Statement.SetDeclaration(name(), expressions.optionalDomain(), attributes(true));
        } else if (lexer.accept("param")) {
            return new Statement.ParameterDeclaration(name(), expressions.optionalDomain(), attributes(false));
        } else if (lexer.accept("var")) {
            return new Statement.VariableDeclaration(name(), expressions.optionalDomain(), attributes(false));
        } else if (lexer.accept("minimize")) {
            return objective(Sense.MINIMIZE);
        } else if (lexer.accept("maximize")) {
            return objective(Sense.MAXIMIZE);
        } else if ((lexer.at("subject") || lexer.at("subj")) && lexer.peek().at("to")) {
            lexer.advance();
            lexer.advance();
        } else if (!lexer.accept("s.t.")) {
            requireConstraintName();
        }
        return constraint();
    }

    /** Takes a new name and its alias, which is only a comment. */
    Span name() {
        Span name = lexer.span();
        if (lexer.at("Infinity") || lexer.at("s.t.") || !lexer.accept(Token.NAME)) {
            throw lexer.unexpected(
                    "a name", "Give a name here; it starts with a letter and is no reserved word such as in or by.");
        }
        lexer.accept(Token.STRING);
        return name;
    }

    /** A statement without a keyword is a constraint, but more often it is a mistake. */
    private void requireConstraintName() {
        Token next = lexer.at(Token.NAME) ? lexer.peek().token() : Token.END;
        if (next == Token.COLON || next == Token.OPEN_BRACE || next == Token.STRING) {
            return;
        } else if (lexer.at(Token.NAME) && AMPL_COMMANDS.contains(lexer.text())) {
            throw lexer.span()
                    .error(
                            "This use of \"" + lexer.text() + "\" belongs to AMPL, and not to MathProg.",
                            "Remove the statement; give values with := or in a data file.");
        }
        throw lexer.unexpected(
                "a statement",
                "Start it with set, param, var, s.t., minimize, maximize, solve, check, display, printf, for or"
                        + " table; a constraint needs a name and a colon.");
    }

    private List<Statement.Attribute> attributes(boolean ofSet) {
        List<Statement.Attribute> attributes = new ArrayList<>();
        while (lexer.accept(Token.COMMA) || isAttribute()) {
            if (!isAttribute()) {
                throw lexer.unexpected("an attribute", "Declare one name in each statement, or remove the comma.");
            }
            Span span = lexer.span();
            String keyword = lexer.at(Token.NAME) ? lexer.text() : lexer.token().spelling;
            boolean takesSet = ofSet || lexer.at(Token.IN) || lexer.at(Token.WITHIN);
            boolean isType = isType();
            lexer.advance();
            Expr operand = isType ? null : takesSet ? expressions.set() : expressions.value();
            attributes.add(new Statement.Attribute(span, keyword, operand));
        }
        return attributes;
    }

    private boolean isAttribute() {
        return isType()
                || lexer.token().isComparison()
                || lexer.at(Token.ASSIGN)
                || lexer.at(Token.IN)
                || lexer.at(Token.WITHIN)
                || lexer.at("default")
                || lexer.at("dimen");
    }

    private boolean isType() {
        return lexer.at("integer") || lexer.at("binary") || lexer.at("logical") || lexer.at("symbolic");
    }

    private Statement objective(Sense sense) {
        Span name = name();
        Expr.Braces domain = expressions.optionalDomain();
        lexer.expect(Token.COLON, "Name the objective and put a colon after the name, as in minimize cost: x + y;");
        return new Statement.ObjectiveDeclaration(name, domain, sense, expressions.value());
    }

    private Statement constraint() {
        Span name = name();
        Expr.Braces domain = expressions.optionalDomain();
        lexer.expect(Token.COLON, "Name the constraint and put a colon after the name, as in s.t. cap: x + y <= 1;");
        List<Expr> sides = new ArrayList<>();
        sides.add(expressions.value());
        Token relation = relation();
        sides.add(expressions.value());
        if (lexer.at(Token.COMMA) || lexer.token().isComparison()) {
            Span second = lexer.span();
            if (relation() != relation || relation == Token.EQUAL) {
                throw second.error(
                        "A double inequality needs <= twice or >= twice.", "Turn it so, or write two constraints.");
            }
            sides.add(expressions.value());
        }
        return new Statement.ConstraintDeclaration(name, domain, relation, sides);
    }

    private Token relation() {
        lexer.accept(Token.COMMA);
        Token relation = lexer.token();
        if (relation != Token.AT_MOST && relation != Token.AT_LEAST && relation != Token.EQUAL) {
            throw lexer.unexpected(
                    "<=, >= or =",
                    relation.isComparison()
                            ? "A linear program has no strict inequalities; write <= or >=."
                            : "Supply the relation or the missing operator.");
        }
        lexer.advance();
        return relation;
    }
}
