package org.blockplex.solver.format.lp;

import java.io.IOException;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;

/**
 * Reads a model as a textbook prints it. Statements are parted by line ends, commas or "and".
 *
 * <pre>
 *   max z = 3x + 2y
 *   s.t. x + y ≤ 4   (labour)
 *        x, y ≥ 0
 * </pre>
 */
public final class TextbookParser {
    private final Draft draft;
    private final LpLexer lexer;
    private final LpVariables variables;
    private final LpStatement statement;
    private final LpRows rows;
    private final SignRestrictions signs;

    public TextbookParser(LineReader lines, Draft draft) {
        this.draft = draft;
        lexer = new LpLexer(lines, draft, Format.TEXTBOOK);
        variables = new LpVariables(lexer, draft);
        statement = new LpStatement(lexer, variables);
        rows = new LpRows(draft, variables, "c");
        signs = new SignRestrictions(lexer, statement, variables);
    }

    public void parse() throws IOException {
        lexer.advance();
        readObjective();
        skipSeparators();
        lexer.enter(LpSection.ROWS, "Put subject to or s.t. between the objective and the rows.");
        for (skipSeparators(); lexer.token != Token.HEADER && lexer.token != Token.END_OF_FILE; skipSeparators()) {
            String label = lexer.label();
            if (!signs.read()) {
                readRow(label);
            } else if (!lexer.startsLine) {
                lexer.skip(Token.LABEL);
            }
        }
        if (lexer.token == Token.HEADER && lexer.skipToText()) {
            throw lexer.refuse("There is more after End.", "Move it before End.");
        }
        signs.finish();
        rows.finish();
        variables.finish();
    }

    private void readObjective() throws IOException {
        draft.builder.sense(lexer.enterObjective());
        if (lexer.token == Token.LABEL
                || (lexer.token == Token.NAME && lexer.following(1).equals("="))) {
            draft.builder.objectiveName(lexer.text());
            lexer.advance();
            lexer.skip(Token.EQUAL);
        }
        statement.readObjective(draft);
        lexer.skip(Token.LABEL);
    }

    private void readRow(String label) throws IOException {
        if (lexer.isRelation()) {
            throw lexer.refuse("The row has no left side.", "Join it to the row above, as in 2 <= x + y <= 8.");
        }
        statement.readComparison();
        boolean opensList = statement.mentions == 1 && statement.endsWithVariables && lexer.token == Token.COMMA;
        if (opensList && lexer.following(1).matches("\\p{L}")) {
            throw lexer.refuse(
                    "It is unclear which variables this limit is for.", "Write x, y >= 0, or give each its own line.");
        }
        String trailing = lexer.startsLine ? "" : lexer.label();
        rows.add(label.isEmpty() ? trailing : label, statement);
    }

    private void skipSeparators() throws IOException {
        while (lexer.token == Token.COMMA || lexer.token == Token.SEMICOLON) {
            lexer.advance();
        }
    }
}
