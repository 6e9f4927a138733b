package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;

/**
 * Reads the algebra of the LP formats, and brings it to the form {@code lower ≤ terms ≤ upper}.
 *
 * <pre>
 *   comparison = sum relation sum [relation sum]      in a double one, only the middle has variables
 *   sum        = [sign...] term {sign... term}
 *   term       = number | [number [*]] name
 * </pre>
 */
final class LpStatement {
    static final String TERM_REMEDY = "Write terms such as 2.5 x, with + or - between them.";

    Terms terms = new Terms();
    /** The terms of the statement before. */
    Terms previousTerms = new Terms();

    double lower;
    double upper;
    boolean statesLower;
    boolean statesUpper;
    /** How often a variable is named, which a sum of repeats hides. */
    int mentions;

    int line;
    boolean lacksLeftSide;
    boolean endsWithVariables;

    private final LpLexer lexer;
    private final LpVariables variables;
    private final Examples unsigned = new Examples();

    LpStatement(LpLexer lexer, LpVariables variables) {
        this.lexer = lexer;
        this.variables = variables;
    }

    /** Reads a sum into the draft's costs and constant, and returns the constant. */
    double readObjective(Draft draft) throws IOException {
        begin();
        double constant = sum(1, false);
        if (!Double.isFinite(constant)) {
            throw new Refusal(lexer.previousLine, "The objective has an infinite constant.", "Give a finite number.");
        }
        draft.builder.offset(constant);
        for (int term = 0; term < terms.size(); term++) {
            draft.setCost(terms.column(term), terms.value(term));
            variables.use(terms.column(term));
        }
        return constant;
    }

    void readComparison() throws IOException {
        begin();
        lacksLeftSide = lexer.isRelation();
        double left = sum(1, false);
        int leftMentions = mentions;
        Token relation = relation();
        double right = rightSide(leftMentions > 0 ? -1 : 1);
        endsWithVariables = mentions > leftMentions;
        boolean variablesOnRight = leftMentions == 0 && endsWithVariables;
        if (lexer.isRelation() && (variablesOnRight || !lexer.startsLine || !lexer.isLineBased)) {
            if (leftMentions > 0 || lacksLeftSide || lexer.token != relation || relation == Token.EQUAL) {
                throw notTwoSided();
            }
            limit(reversed(relation), left - right);
            int middleMentions = mentions;
            lexer.advance();
            limit(relation, rightSide(1) - right);
            endsWithVariables = false;
            if (mentions > middleMentions || (lexer.isRelation() && !lexer.startsLine)) {
                throw notTwoSided();
            }
        } else if (variablesOnRight) {
            limit(reversed(relation), left - right);
        } else {
            limit(relation, right - left);
        }
    }

    void finish(Draft draft) {
        unsigned.report(draft.notices, "A term without a sign before it is added, as lp_solve does");
    }

    private void begin() {
        Terms spare = previousTerms;
        previousTerms = terms;
        terms = spare;
        terms.clear();
        lower = NEGATIVE_INFINITY;
        upper = POSITIVE_INFINITY;
        statesLower = false;
        statesUpper = false;
        mentions = 0;
        line = lexer.lines.number;
    }

    private Token relation() throws IOException {
        Token relation = lexer.token;
        if (!lexer.isRelation()) {
            throw incomplete("<=, >= or =");
        }
        lexer.advance();
        return relation;
    }

    private double rightSide(int side) throws IOException {
        if (!startsTerm()) {
            throw incomplete("a right-hand side");
        }
        return lexer.format == Format.LINDO ? signedNumber() : sum(side, lexer.isLineBased);
    }

    /** LINDO's right side, after which the next row may begin on the same line. */
    double signedNumber() throws IOException {
        double value = signs();
        if (lexer.token != Token.NUMBER) {
            throw incomplete("a number");
        }
        value *= lexer.number;
        lexer.advance();
        return value;
    }

    private double signs() throws IOException {
        double sign = 1;
        for (; lexer.isSign(); lexer.advance()) {
            sign = lexer.token == Token.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** Adds the variables, times {@code side}, to the terms, and returns the sum of the constants. */
    private double sum(int side, boolean endsWithLine) throws IOException {
        double constant = 0;
        boolean afterName = false;
        for (boolean first = true; startsTerm() && (first || !(endsWithLine && lexer.startsLine)); first = false) {
            if (!first && !lexer.isSign()) {
                acceptWithoutSign(afterName);
            }
            int before = mentions;
            constant += term(side, endsWithLine);
            afterName = mentions > before;
        }
        if (lexer.token == Token.COMMA && !lexer.commaSeparates()) {
            throw lexer.refuse("A comma cannot stand here.", afterName ? TERM_REMEDY : Numbers.remedy(","));
        } else if (lexer.token == Token.TIMES) {
            throw lexer.refuse("\"*\" can stand only between a number and the variable after it.", TERM_REMEDY);
        }
        return constant;
    }

    private void acceptWithoutSign(boolean afterName) {
        if (lexer.isLineBased || !afterName || lexer.token == Token.NAME) {
            throw lexer.refuse(
                    Refusal.quote(lexer.text()) + " follows another term with no sign between them.",
                    lexer.startsLine
                            ? "Put + or - before it, or finish the line above"
                                    + (lexer.isLineBased ? "." : " with \";\".")
                            : "Put + or - before it; names and numbers cannot hold spaces.");
        }
        unsigned.add("line " + lexer.lines.number);
    }

    /** Returns the term if it is a constant, and 0 otherwise. */
    private double term(int side, boolean endsWithLine) throws IOException {
        double value = signs();
        if (lexer.token == Token.NUMBER) {
            value *= lexer.number;
            lexer.advance();
            if (!lexer.skip(Token.TIMES) && (lexer.token != Token.NAME || (endsWithLine && lexer.startsLine))) {
                return value;
            }
        }
        if (lexer.token != Token.NAME) {
            throw incomplete("a term");
        } else if (!Double.isFinite(terms.add(variables.column(), side * value))) {
            throw lexer.refuse(
                    "The coefficient of " + Refusal.quote(lexer.text()) + " is infinite, which only a limit can be.",
                    "Give a finite number.");
        }
        mentions++;
        lexer.advance();
        if (lexer.token == Token.TIMES && lexer.following(1).matches("[\\p{L}_]")) {
            throw Refusal.notLinear(lexer.lines.number, "products of variables");
        }
        return 0;
    }

    private boolean startsTerm() {
        return lexer.isSign() || lexer.token == Token.NUMBER || lexer.token == Token.NAME;
    }

    private void limit(Token relation, double value) {
        if (Double.isNaN(value)) {
            throw new Refusal(line, "Infinite constants cancel each other here.", "Keep at most one of them.");
        }
        if (relation != Token.AT_MOST) {
            lower = lexer.draft.limit(value, line);
            statesLower = true;
        }
        if (relation != Token.AT_LEAST) {
            upper = lexer.draft.limit(value, line);
            statesUpper = true;
        }
    }

    private static Token reversed(Token relation) {
        return relation == Token.EQUAL ? relation : relation == Token.AT_MOST ? Token.AT_LEAST : Token.AT_MOST;
    }

    private Refusal notTwoSided() {
        return new Refusal(
                lexer.isRelation() ? lexer.lines.number : lexer.previousLine,
                "The row has more than one relation, but not as a sum between two numbers.",
                "Write it as in 2 <= x + y <= 8, or end each row "
                        + (lexer.isLineBased ? "with its line." : "with a semicolon."));
    }

    private Refusal incomplete(String missing) {
        if (lexer.token == Token.END_OF_FILE) {
            return lexer.refuse(
                    "The file ends where " + missing + " should follow, so it may be cut short.",
                    "Copy or export it again, or complete its last line.");
        }
        String remedy = "Complete it, as in name: 2 x + y <= 8; a name cannot hold spaces.";
        return lexer.startsLine
                ? new Refusal(lexer.previousLine, "The line ends where " + missing + " should follow.", remedy)
                : lexer.refuse(Refusal.quote(lexer.text()) + " stands where " + missing + " should.", remedy);
    }
}
