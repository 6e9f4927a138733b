package org.blockplex.solver.format.lp;

import java.io.IOException;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.model.Sense;

/** Reads lp_solve's LP format: an objective, then rows, bounds and declarations, each closed by a semicolon. */
public final class LpSolveParser {
    private final Draft draft;
    private final LpLexer lexer;
    private final LpVariables variables;
    private final LpStatement statement;
    private final LpRows rows;

    public LpSolveParser(LineReader lines, Draft draft) {
        this.draft = draft;
        lexer = new LpLexer(lines, draft, Format.LP_SOLVE);
        variables = new LpVariables(lexer, draft);
        statement = new LpStatement(lexer, variables);
        rows = new LpRows(draft, variables, "R");
    }

    public void parse() throws IOException {
        lexer.advance();
        readObjective();
        while (lexer.token != Token.END_OF_FILE) {
            if (lexer.token != Token.SEMICOLON && !readDeclaration()) {
                readComparison();
            }
            endStatement();
        }
        lexer.comments.finish();
        statement.finish(draft);
        rows.finish();
        variables.finish();
    }

    private void readObjective() throws IOException {
        switch (lexer.token) {
            case END_OF_FILE -> {
                lexer.comments.finish();
                throw lexer.refuse("The file is empty but for comments.", "Check that it was saved completely.");
            }
            case LABEL -> {
                LpSection keyword = LpSection.of(lexer.text());
                if (keyword == null || !keyword.isObjective()) {
                    throw noObjective();
                }
                draft.builder.sense(keyword == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
                lexer.advance();
            }
            case SEMICOLON -> throw noObjective();
            default -> {
                draft.builder.sense(Sense.MAXIMIZE);
                draft.notices.add("The objective has neither max: nor min: and is maximised, as lp_solve's manual says;"
                        + " write min: before it if that is wrong.");
            }
        }
        int line = lexer.lines.number;
        statement.readObjective(draft);
        if (lexer.isRelation() && lexer.lines.number == line) {
            throw noObjective();
        }
        endStatement();
    }

    private Refusal noObjective() {
        return lexer.refuse(
                "The first statement is not an objective.", "Begin as in max: 3 x + 2 y; or, for none, with min: ;");
    }

    private void readComparison() throws IOException {
        String label = lexer.token == Token.LABEL ? lexer.text() : "";
        if (label.isEmpty() && lexer.isRelation()) {
            throw lexer.refuse("The row has no left side.", "Put the label of the row that it limits before it.");
        }
        lexer.skip(Token.LABEL);
        statement.readComparison();
        if (statement.lacksLeftSide) {
            addSecondLimit(label);
        } else if (label.isEmpty() && LpVariables.isBound(statement)) {
            variables.bound(statement);
        } else {
            rows.add(label, statement);
        }
    }

    /** {@code name: <= 8;} after {@code name: x + y >= 2;} */
    private void addSecondLimit(String label) {
        int row = rows.find(label);
        if (row < 0 || statement.mentions > 0) {
            throw new Refusal(
                    statement.line,
                    "The line is no second limit for an earlier row " + Refusal.quote(label) + ".",
                    "Correct the label, or give the row its left side.");
        } else if (!rows.addLimit(row, statement)) {
            throw new Refusal(
                    statement.line,
                    "The row " + Refusal.quote(label) + " has this limit already.",
                    "Give it at most one lower and one upper limit.");
        }
    }

    /** A keyword is a variable like any other where a sign or a relation follows it. */
    private boolean readDeclaration() throws IOException {
        if (lexer.token != Token.NAME || lexer.following(1).matches("[-+<=>*]")) {
            return false;
        }
        int line = lexer.lines.number;
        switch (lexer.text().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "general" -> readList(draft::markInteger);
            case "bin", "binary" -> readList(variables::resetToBinary);
            case "free" -> readList(variables::markFree);
            case "sec", "sin" ->
                readList(column -> {
                    throw Refusal.notLinear(line, "semicontinuous variables");
                });
            case "sos", "sos1", "sos2" -> throw Refusal.notLinear(line, "special ordered sets (SOS)");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readList(IntConsumer declare) throws IOException {
        lexer.advance();
        while (lexer.token == Token.NAME) {
            if (lexer.startsLine && lexer.text().matches("(?i)int|bin|free|sec|sin|sos[12]?") && isNew(lexer.text())) {
                return;
            }
            declare.accept(variables.column());
            lexer.advance();
            lexer.skip(Token.COMMA);
        }
    }

    private boolean isNew(String name) {
        return draft.columns.find(name) == NameTable.ABSENT;
    }

    private void endStatement() throws IOException {
        if (lexer.token == Token.END_OF_FILE) {
            lexer.comments.finish();
            throw lexer.refuse(
                    "The file ends without a semicolon, so it may be cut short.",
                    "Copy or export it again; if it is complete, end its last line with \";\".");
        } else if (!lexer.skip(Token.SEMICOLON)) {
            String problem = "A semicolon is missing before " + Refusal.quote(lexer.text()) + ".";
            String remedy = "End the objective and each row with \";\".";
            throw lexer.startsLine ? new Refusal(lexer.previousLine, problem, remedy) : lexer.refuse(problem, remedy);
        }
    }
}
