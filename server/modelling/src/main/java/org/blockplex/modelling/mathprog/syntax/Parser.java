package org.blockplex.modelling.mathprog.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the model section, up to {@code end;}, {@code data;} or the end of the file. */
public final class Parser {
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;

    /** @param dataStart the offset after {@code data;}, or −1 if the file has no data section */
    public record ModelSection(List<Statement> statements, int dataStart) {}

    private Parser(Lexer lexer) {
        this.lexer = lexer;
        expressions = new ExpressionParser(lexer);
        declarations = new DeclarationParser(lexer, expressions);
    }

    /** @param tick is run once for each token */
    public static ModelSection parse(SourceText source, Runnable tick, List<String> notices) {
        Parser parser = new Parser(Lexer.ofModel(source, tick));
        try {
            return parser.section(notices);
        } catch (ModelError error) {
            throw error.orAt(parser.lexer.span());
        }
    }

    private ModelSection section(List<String> notices) {
        List<Statement> statements = new ArrayList<>();
        while (!lexer.at(Token.END) && !closes("end")) {
            if (closes("data")) {
                // The tokens that follow are of another kind, so this lexer must not reach them.
                return new ModelSection(statements, lexer.peek().span().end());
            } else if (closes("model")) {
                lexer.advance();
            } else if (!lexer.accept(Token.SEMICOLON)) {
                statements.add(statement());
            }
        }
        lexer.reportTextAfterEnd(notices);
        return new ModelSection(statements, -1);
    }

    private boolean closes(String word) {
        return lexer.at(word)
                && (lexer.peek().at(Token.SEMICOLON) || lexer.peek().at(Token.END));
    }

    private Statement statement() {
        if (lexer.at("for")) {
            return loop();
        }
        Span start = lexer.span();
        Statement statement;
        if (lexer.accept("check")) {
            statement = new Statement.Check(start, domainAndColon(), expressions.any());
        } else if (lexer.accept("display")) {
            statement = new Statement.Display(start, domainAndColon(), expressions.list());
        } else if (lexer.accept("printf")) {
            statement = printf(start);
        } else if (lexer.accept("solve")) {
            statement = new Statement.Solve(start);
        } else if (lexer.accept("table")) {
            statement = new TableParser(lexer, expressions).table(declarations.name());
        } else {
            statement = declarations.declaration();
        }
        lexer.expect(
                Token.SEMICOLON,
                "End the statement that starts on line " + start.line()
                        + " with a semicolon, or supply the missing operator.");
        return statement;
    }

    private Expr.@Nullable Braces domainAndColon() {
        Expr.Braces domain = expressions.optionalDomain();
        lexer.accept(Token.COLON);
        return domain;
    }

    private Statement printf(Span start) {
        Expr.Braces domain = domainAndColon();
        Expr format = expressions.value();
        List<Expr> arguments = new ArrayList<>();
        while (lexer.accept(Token.COMMA)) {
            arguments.add(expressions.set());
        }
        boolean append = lexer.accept(Token.APPEND);
        Expr file = append || lexer.accept(Token.ABOVE) ? expressions.value() : null;
        return new Statement.Printf(start, domain, format, arguments, file, append);
    }

    private Statement loop() {
        Span start = lexer.span();
        lexer.advance();
        expressions.descend();
        Expr.Braces domain = expressions.braces();
        lexer.accept(Token.COLON);
        List<Statement> body = new ArrayList<>();
        if (lexer.accept(Token.OPEN_BRACE)) {
            while (!lexer.accept(Token.CLOSE_BRACE)) {
                body.add(loopStatement());
            }
        } else {
            body.add(loopStatement());
        }
        expressions.ascend();
        return new Statement.For(start, domain, body);
    }

    private Statement loopStatement() {
        if (lexer.at("check") || lexer.at("display") || lexer.at("printf") || lexer.at("for")) {
            return statement();
        }
        throw lexer.unexpected(
                "check, display, printf or for", "Only these may stand in a for statement; close its body with }.");
    }
}
