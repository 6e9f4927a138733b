package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;

/** Reads classic LINDO: MAX or MIN and the objective, SUBJECT TO and the rows, END, and then statements on variables. */
public final class LindoParser {
    private final Draft draft;
    private final LpLexer lexer;
    private final LpVariables variables;
    private final LpStatement statement;
    private final LpRows rows;

    public LindoParser(LineReader lines, Draft draft) {
        this.draft = draft;
        lexer = new LpLexer(lines, draft, Format.LINDO);
        variables = new LpVariables(lexer, draft);
        statement = new LpStatement(lexer, variables);
        rows = new LpRows(draft, variables, "c");
    }

    public void parse() throws IOException {
        lexer.advance();
        if (lexer.token == Token.NAME && lexer.text().equalsIgnoreCase("title")) {
            readTitle();
        }
        readObjective();
        lexer.enter(LpSection.ROWS, "Put SUBJECT TO or ST between the objective and the rows.");
        while (lexer.token != Token.HEADER && lexer.token != Token.END_OF_FILE) {
            String label = lexer.label();
            statement.readComparison();
            rows.add(label, statement);
        }
        if (!lexer.skip(Token.HEADER)) {
            draft.notices.add("The file has no END, so it may be cut short; its last line is complete and is used.");
        }
        while (lexer.token != Token.END_OF_FILE) {
            readStatement();
        }
        rows.finish();
        variables.finish();
    }

    private void readTitle() throws IOException {
        draft.builder.name(lexer.restOfLine());
        lexer.advance();
    }

    private void readObjective() throws IOException {
        draft.builder.sense(lexer.enterObjective());
        String label = lexer.label();
        if (!label.isEmpty()) {
            draft.builder.objectiveName(label);
        }
        statement.readObjective(draft);
    }

    private void readStatement() throws IOException {
        int line = lexer.lines.number;
        String keyword = lexer.text().toUpperCase(Locale.ROOT);
        switch (keyword) {
            case "TITLE" -> readTitle();
            case "FREE" -> {
                int column = nextVariable();
                draft.setLower(column, NEGATIVE_INFINITY, line);
                draft.setUpper(column, POSITIVE_INFINITY, line);
            }
            case "SLB" -> draft.setLower(nextVariable(), statement.signedNumber(), line);
            case "SUB" -> draft.setUpper(nextVariable(), statement.signedNumber(), line);
            case "GIN" -> forNextVariables(draft::markInteger);
            case "INT", "INTE", "INTEGER" -> forNextVariables(variables::markBinary);
            case "GO", "LEAVE" -> lexer.advance();
            case "QCP" -> throw Refusal.notLinear(line, "a quadratic objective (QCP)");
            default ->
                throw lexer.refuse(
                        Refusal.quote(lexer.text()) + " cannot stand after END.",
                        "Put rows before END; after it come FREE x, SLB x 1, SUB x 9, GIN x, INT x and TITLE.");
        }
    }

    /** A name, or the count of the first variables that are meant. */
    private void forNextVariables(IntConsumer declare) throws IOException {
        if (!lexer.following(1).matches("\\d")) {
            declare.accept(nextVariable());
            return;
        }
        lexer.advance();
        if (lexer.number > draft.columns.size() || lexer.number != Math.rint(lexer.number)) {
            throw lexer.refuse(
                    "The model has " + draft.columns.size() + " variables.", "Give a name, or a count up to that.");
        }
        IntStream.range(0, (int) lexer.number).forEach(declare);
        lexer.advance();
    }

    private int nextVariable() throws IOException {
        lexer.advance();
        int known = draft.columns.size();
        int column = lexer.token == Token.NAME ? variables.column() : known;
        if (column == known) {
            throw lexer.refuse("The statement names no variable of the model.", "Correct the name, as in SUB X 40.");
        }
        lexer.advance();
        return column;
    }
}
