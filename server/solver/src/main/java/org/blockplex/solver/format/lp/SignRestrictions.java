package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.format.text.Refusal;

/**
 * A textbook's statements on lists of variables: {@code x, y ≥ 0}, {@code xj ≥ 0}, {@code x ≤ 0}, {@code x free}, {@code x
 * integer}. As in algebra, a variable without a lower bound has none, unless the model restricts no sign at all.
 */
final class SignRestrictions {
    private static final Pattern OPENING =
            Pattern.compile("(?i),|and\\b|(are |is )?(free|unrestricted|urs|nonnegative|integers?|binary)\\b"
                    + "|[<>]=?\\s*0(\\.0*)?\\s*($|[,;(!#]|(and|for|end|integers?)\\b)");

    private final LpLexer lexer;
    private final LpStatement statement;
    private final LpVariables variables;
    private final Draft draft;
    private final BitSet restricted = new BitSet();
    private List<Integer> listed = List.of();

    SignRestrictions(LpLexer lexer, LpStatement statement, LpVariables variables) {
        this.lexer = lexer;
        this.statement = statement;
        this.variables = variables;
        draft = lexer.draft;
    }

    /** Reads such a statement if one begins here. A word alone, as in {@code x ≥ 0 and integer}, is about the last list. */
    boolean read() throws IOException {
        if (lexer.token != Token.NAME) {
            return false;
        } else if (!listed.isEmpty() && draft.columns.find(lexer.text()) == NameTable.ABSENT && readWord()) {
            return true;
        } else if (!OPENING.matcher(lexer.following(40)).lookingAt()) {
            return false;
        }
        listed = new ArrayList<>();
        do {
            listed.addAll(named());
            lexer.advance();
        } while (skipCommas());
        if (lexer.isRelation()) {
            readBound();
        } else if (!readWord()) {
            throw lexer.refuse("The list of variables says nothing about them.", "End it with >= 0, free or integer.");
        }
        return true;
    }

    void finish() {
        Examples free = new Examples();
        for (int column = 0; !restricted.isEmpty() && column < draft.columns.size(); column++) {
            if (!draft.hasLower(column)) {
                draft.setLower(column, NEGATIVE_INFINITY, 0);
                if (!restricted.get(column)) {
                    free.add(draft.columns.name(column));
                }
            }
        }
        free.report(draft.notices, "Variables whose sign is not restricted, while others' is, may be negative");
        if (restricted.isEmpty()) {
            draft.notices.add(
                    "No sign is restricted, so every variable is taken to be at least 0; write x free for one that is not.");
        }
    }

    private boolean skipCommas() throws IOException {
        boolean any = false;
        while (lexer.skip(Token.COMMA)) {
            any = true;
        }
        return any;
    }

    /** A variable, or all of x1, x2, … for x, xi or x_j. */
    private List<Integer> named() {
        int column = lexer.token == Token.NAME ? draft.columns.find(lexer.text()) : NameTable.ABSENT;
        if (column != NameTable.ABSENT) {
            return List.of(variables.column());
        }
        String stem = lexer.token == Token.NAME ? lexer.text().replaceFirst("(?<=.)_?\\{?[ijkᵢⱼₖ]+}?$", "") : " ";
        Pattern member = Pattern.compile(Pattern.quote(stem) + "_?\\{?[\\d₀-₉]+}?");
        List<Integer> family = IntStream.range(0, draft.columns.size())
                .filter(each -> member.matcher(draft.columns.name(each)).matches())
                .boxed()
                .toList();
        if (family.isEmpty()) {
            throw lexer.refuse(
                    "This is no variable of the objective or of a row above.",
                    "Correct the name, or move the line below the rows.");
        }
        return family;
    }

    private void readBound() throws IOException {
        Token relation = lexer.token;
        int line = lexer.lines.number;
        lexer.advance();
        double bound = statement.signedNumber();
        boolean endsHere =
                lexer.startsLine || lexer.token == Token.END_OF_FILE || !(lexer.isSign() || lexer.isRelation());
        if (!endsHere || (lexer.token == Token.COMMA && !lexer.commaSeparates())) {
            throw lexer.refuse(
                    "A list of variables takes one number as its bound.", "Write it as in x, y >= 0 or x, y <= 2.5.");
        }
        if (!lexer.startsLine && lexer.token == Token.NAME && !readWord()) {
            throw lexer.refuse(
                    Refusal.quote(lexer.text()) + " cannot follow a bound.", "Put the next statement on its own line.");
        }
        for (int column : listed) {
            if (relation != Token.AT_MOST) {
                raiseLower(column, bound, line);
            }
            if (relation != Token.AT_LEAST) {
                draft.setUpper(column, Math.min(bound, draft.upper(column)), line);
            }
            restricted.set(column, restricted.get(column) || relation != Token.AT_MOST || bound <= 0);
        }
    }

    private void raiseLower(int column, double bound, int line) {
        draft.setLower(column, draft.hasLower(column) ? Math.max(bound, draft.lower(column)) : bound, line);
    }

    private boolean readWord() throws IOException {
        if (lexer.token == Token.NAME && lexer.text().matches("(?i)are|is")) {
            lexer.advance();
        }
        String word = lexer.token == Token.NAME ? lexer.text().toLowerCase(Locale.ROOT) : "";
        switch (word) {
            case "free", "unrestricted", "urs" ->
                listed.forEach(column -> draft.setLower(column, NEGATIVE_INFINITY, 0));
            case "nonnegative" -> {
                listed.forEach(column -> raiseLower(column, 0, 0));
                listed.forEach(restricted::set);
            }
            case "binary" -> listed.forEach(draft::markBinary);
            case "integer", "integers" -> listed.forEach(draft::markInteger);
            case "for" -> {
                if (!lexer.following(40).matches("(?i)((all|each|every)\\s+)?[ijk](\\s*,\\s*[ijk])*\\.?")) {
                    return false;
                }
                lexer.restOfLine();
            }
            default -> {
                return false;
            }
        }
        if (lexer.following(7).equalsIgnoreCase("in sign")) {
            lexer.advance();
            lexer.advance();
        }
        lexer.advance();
        return true;
    }
}
