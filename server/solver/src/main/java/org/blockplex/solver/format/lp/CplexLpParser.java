package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.model.Sense;

/** Reads a CPLEX LP file: an objective, then rows, bounds and lists of variables, each section under its keyword. */
public final class CplexLpParser {
    private final Draft draft;
    private final LpLexer lexer;
    private final LpVariables variables;
    private final LpStatement statement;
    private final LpRows rows;
    private final Examples doubtfulBreaks = new Examples();
    private LpSection section = LpSection.START;
    private double constant;
    private boolean hasObjective;
    private boolean hasStatement;

    public CplexLpParser(LineReader lines, Draft draft) {
        this.draft = draft;
        lexer = new LpLexer(lines, draft, Format.CPLEX_LP);
        variables = new LpVariables(lexer, draft);
        statement = new LpStatement(lexer, variables);
        rows = new LpRows(draft, variables, "c");
    }

    public void parse() throws IOException {
        lexer.advance();
        while (lexer.token != Token.END_OF_FILE && lexer.headers.current != LpSection.END) {
            if (lexer.token == Token.HEADER) {
                enterSection();
            } else if (!lexer.skip(Token.SEMICOLON)) {
                readStatement();
                hasStatement = true;
            }
        }
        readEnd();
        if (!hasObjective) {
            draft.notices.add("The file has no objective, so it is 0 and any feasible point is optimal.");
        }
        doubtfulBreaks.report(
                draft.notices, "A right-hand side ends with its line, so a sign on the next one begins a new row");
        lexer.comments.addConstantTo(constant);
        lexer.comments.finish();
        rows.finish();
        variables.finish();
    }

    private void enterSection() throws IOException {
        LpSection next = lexer.headers.current;
        if (next.isObjective() ? hasObjective : next == LpSection.ROWS && section.compareTo(LpSection.BOUNDS) >= 0) {
            throw lexer.refuse(
                    next == LpSection.ROWS ? "The rows come too late." : "The file has a second objective.",
                    "Give one objective, then the rows, then bounds and types; rename a variable that is spelt like"
                            + " a keyword.");
        } else if (next.isObjective() && lexer.following(15).equalsIgnoreCase("multi-objective")) {
            throw lexer.refuse("The model has several objectives.", "Keep one, or export their weighted sum.");
        }
        section = next;
        lexer.advance();
        if (section.isObjective()) {
            readObjective();
        }
    }

    private void readObjective() throws IOException {
        hasObjective = true;
        draft.builder.sense(section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
        if (lexer.token == Token.LABEL) {
            draft.builder.objectiveName(lexer.text());
            lexer.advance();
        }
        constant = statement.readObjective(draft);
    }

    private void readStatement() throws IOException {
        int line = lexer.lines.number;
        switch (section) {
            case ROWS, LAZY_ROWS, USER_CUTS -> readRow();
            case BOUNDS -> readBound();
            case FREE, GENERALS, BINARIES -> readListed();
            case SEMICONTINUOUS -> throw Refusal.notLinear(line, "semicontinuous variables");
            case SOS -> throw Refusal.notLinear(line, "special ordered sets (SOS)");
            case GENERAL_CONSTRAINTS -> throw Refusal.notLinear(line, "general constraints");
            case PIECEWISE -> throw Refusal.notLinear(line, "piecewise-linear functions");
            case MINIMIZE, MAXIMIZE ->
                throw lexer.refuse(
                        Refusal.quote(lexer.text()) + " cannot stand in the objective.",
                        "Write the objective as in cost: 2 x + y, and put the line Subject To before the rows.");
            default ->
                throw lexer.refuse(
                        Refusal.quote(lexer.text()) + " stands before the objective.",
                        "Begin with the line Minimize or Maximize, and start a comment with \\.");
        }
    }

    private void readRow() throws IOException {
        boolean isUpperLimit = lexer.comments.upperLimitLine == lexer.lines.number - 1 && rows.count() > 0;
        if (lexer.isSign() && statement.endsWithVariables) {
            doubtfulBreaks.add("line " + lexer.lines.number);
        } else if (lexer.isRelation()) {
            throw lexer.refuse("The row has no left side.", "Join it to the row above, as in 2 <= x + y <= 8.");
        }
        String label = lexer.label();
        statement.readComparison();
        if (section == LpSection.USER_CUTS) {
            draft.ignoredCuts.add(label.isEmpty() ? "line " + statement.line : label);
        } else if (!(isUpperLimit
                && statement.terms.repeats(statement.previousTerms)
                && rows.addLimit(rows.count() - 1, statement))) {
            rows.add(label, statement);
        }
    }

    private void readBound() throws IOException {
        lexer.skip(Token.LABEL);
        if (lexer.token == Token.NAME && isFree(lexer.following(5))) {
            int column = variables.column();
            draft.setLower(column, NEGATIVE_INFINITY, 0);
            draft.setUpper(column, POSITIVE_INFINITY, 0);
            lexer.advance();
            lexer.advance();
            return;
        }
        statement.readComparison();
        if (!LpVariables.isBound(statement)) {
            throw new Refusal(
                    statement.line,
                    "A bound must be about exactly one variable.",
                    "Write one bound on each line, as in 0 <= x <= 4 or x free, and move rows under Subject To.");
        }
        variables.bound(statement);
    }

    private static boolean isFree(String start) {
        return start.regionMatches(true, 0, "free", 0, 4)
                && (start.length() == 4 || " \t\\;".contains(start.substring(4)));
    }

    private void readListed() throws IOException {
        if (lexer.token != Token.NAME) {
            throw lexer.refuse(
                    Refusal.quote(lexer.text()) + " stands in a list of variables.",
                    "List only names here; rename a variable that is spelt like a keyword.");
        }
        int column = variables.column();
        switch (section) {
            case FREE -> variables.markFree(column);
            case BINARIES -> variables.markBinary(column);
            default -> draft.markInteger(column);
        }
        lexer.advance();
        lexer.skip(Token.COMMA);
    }

    private void readEnd() throws IOException {
        if (lexer.token != Token.END_OF_FILE) {
            if (lexer.skipToText()) {
                draft.notices.add("The text after End, from line " + lexer.lines.number + " on, is ignored.");
                lexer.lines.skipRest();
            }
        } else if (!hasStatement) {
            throw lexer.refuse(
                    "The file ends here without rows or End, so it may be cut short.",
                    "Copy or export it again; if it is complete, add End as its last line.");
        } else if (draft.columns.size() > 0
                && draft.columns.name(draft.columns.size() - 1).equalsIgnoreCase("end")) {
            throw lexer.refuse("End is read as a variable here.", "Put End on a line of its own.");
        } else {
            draft.notices.add("The file has no End, so it may be cut short; its last line is complete and is used.");
        }
    }
}
