package org.blockplex.solver.format.lp;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** The tokens of the LP formats, one at a time. A token's text lasts until the next {@link #advance}. */
final class LpLexer {
    enum Token {
        NUMBER,
        NAME,
        /** A name and the colon after it. */
        LABEL,
        PLUS,
        MINUS,
        TIMES,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        COMMA,
        SEMICOLON,
        /** A keyword, which has opened {@code headers.current}. */
        HEADER,
        END_OF_FILE
    }

    final LineReader lines;
    final LpHeaders headers;
    final LpComments comments;
    final Draft draft;
    final Format format;
    /** Whether a row ends with its line, and not at a semicolon. */
    final boolean isLineBased;

    Token token = Token.END_OF_FILE;
    double number;
    boolean startsLine;
    /** The line of the token before this one. */
    int previousLine = 1;

    private final LpWords words;
    private final @Nullable HandwrittenMarks marks;
    /** LINDO ignores case, so there a name keeps its first spelling. */
    private final Map<String, byte[]> spellings = new HashMap<>();

    private int from;
    private int to;
    private int position;

    LpLexer(LineReader lines, Draft draft, Format format) {
        this.lines = lines;
        this.draft = draft;
        this.format = format;
        isLineBased = format != Format.LP_SOLVE;
        words = new LpWords(lines, format);
        marks = format == Format.LINDO || format == Format.TEXTBOOK
                ? new HandwrittenMarks(lines, draft.columns, format)
                : null;
        headers = new LpHeaders(lines, draft.columns);
        comments = new LpComments(lines, draft, format);
    }

    void advance() throws IOException {
        previousLine = token == Token.END_OF_FILE ? previousLine : lines.number;
        if (!skipToText()) {
            token = Token.END_OF_FILE;
        } else if (!(marks != null && readMark(marks)) && !(startsLine && readLineStart())) {
            readToken();
        }
    }

    /** Moves to the next text that is no comment, without reading it; false at the end of the file. */
    boolean skipToText() throws IOException {
        startsLine = false;
        for (position = comments.skip(position); position == lines.end; position = comments.skip(lines.start)) {
            startsLine = true;
            if (!lines.next()) {
                return false;
            }
        }
        from = position;
        return true;
    }

    boolean skip(Token optional) throws IOException {
        boolean present = token == optional;
        if (present) {
            advance();
        }
        return present;
    }

    /** Passes a label if there is one, and returns it or nothing. */
    String label() throws IOException {
        String label = token == Token.LABEL ? text() : "";
        skip(Token.LABEL);
        return label;
    }

    /** Passes the keyword of a section that must open here. */
    void enter(LpSection section, String remedy) throws IOException {
        if (token != Token.HEADER || headers.current != section) {
            throw refuse(
                    token == Token.END_OF_FILE
                            ? "The file ends too early."
                            : Refusal.quote(text()) + " cannot stand here.",
                    remedy);
        }
        advance();
    }

    Sense enterObjective() throws IOException {
        boolean maximizes = headers.current == LpSection.MAXIMIZE;
        enter(maximizes ? LpSection.MAXIMIZE : LpSection.MINIMIZE, "Begin with max or min and the objective.");
        return maximizes ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    boolean isRelation() {
        return token == Token.AT_MOST || token == Token.AT_LEAST || token == Token.EQUAL;
    }

    boolean isSign() {
        return token == Token.PLUS || token == Token.MINUS;
    }

    /** Whether this comma parts two statements of a textbook, unlike that of 1,000 or 2,5. */
    boolean commaSeparates() {
        return format == Format.TEXTBOOK
                && !(lines.text[from] == ','
                        && words.startsNumber(position)
                        && from > lines.start
                        && words.startsNumber(from - 1));
    }

    /** Moves to the line's end, and returns the text that was passed. */
    String restOfLine() {
        String rest = lines.string(position, lines.end).strip();
        position = lines.end;
        return rest;
    }

    String text() {
        return lines.string(from, to);
    }

    /** The column that this name stands for, which is added if it is new. */
    int column() {
        if (format != Format.LINDO) {
            return draft.column(lines.text, from, to);
        }
        byte[] name = spellings.computeIfAbsent(
                text().toUpperCase(Locale.ROOT), key -> Arrays.copyOfRange(lines.text, from, to));
        return draft.column(name, 0, name.length);
    }

    /** The start of what follows the token on its line; empty at the line's end. */
    String following(int length) {
        int next = lines.skipBlanks(position);
        return lines.string(next, Math.min(next + length, lines.end));
    }

    /** A refusal that marks the token or, at the end of the file, names the last line with text. */
    Refusal refuse(String problem, String remedy) {
        return token == Token.END_OF_FILE
                ? new Refusal(previousLine, problem, remedy)
                : lines.refuse(from, to, problem, remedy);
    }

    private boolean readMark(HandwrittenMarks finder) {
        HandwrittenMarks.Mark mark = finder.at(from, startsLine, headers.current);
        if (mark == null) {
            return false;
        }
        headers.current = mark.section();
        from = mark.from();
        take(mark.token(), mark.to());
        position = mark.next();
        return true;
    }

    private boolean readLineStart() {
        if (format == Format.CPLEX_LP && lines.text[from] >= 'A') {
            position = headers.read(from);
            if (position > from) {
                return take(Token.HEADER, position);
            }
        }
        int labelEnd = words.looseLabelEnd(from);
        return labelEnd > from && take(Token.LABEL, labelEnd) && skipColon();
    }

    private void readToken() {
        if (words.startsNumber(from)) {
            take(Token.NUMBER, words.numberEnd(from));
            number = Numbers.parse(lines.text, from, to);
        } else if (words.startsName(from)) {
            readName();
        } else if (lines.startsWith("->", from) || lines.startsWith("<->", from)) {
            throw Refusal.notLinear(lines.number, "indicator constraints");
        } else if (lines.startsWith("*\\", from)) {
            throw lines.refuse(from, from + 2, "A comment cannot span lines.", "Start each of its lines with \\.");
        } else {
            readPunctuation();
        }
    }

    private void readName() {
        if (lines.text[from] < 0 && readMathematicalSymbol()) {
            return;
        }
        take(Token.NAME, words.nameEnd(from));
        dropSpacesFromIndex();
        if (skipColon()) {
            token = Token.LABEL;
        } else if ((to - from == 3 || to - from == 8) && "iInN".indexOf(lines.text[from]) >= 0) {
            if (Numbers.isInfinity(text())) {
                token = Token.NUMBER;
                number = Double.POSITIVE_INFINITY;
            } else if (text().equalsIgnoreCase("nan")) {
                throw refuse(Refusal.quote(text()) + " is not a number.", Numbers.remedy(text()));
            }
        }
    }

    private boolean readMathematicalSymbol() {
        char symbol = lines.string(from, Math.min(from + 3, lines.end)).charAt(0);
        int end = from + (symbol < 0x800 ? 2 : 3);
        if ("×·⋅∗".indexOf(symbol) >= 0) {
            return take(Token.TIMES, end);
        } else if (symbol == '∞') {
            number = Double.POSITIVE_INFINITY;
            return take(Token.NUMBER, end);
        } else if (Character.getType(symbol) == Character.MATH_SYMBOL || "¼½¾²³".indexOf(symbol) >= 0) {
            throw misplaced(end);
        }
        return false;
    }

    /** Makes {@code x[1, 2]} the same name as {@code x[1,2]}, and keeps the space of {@code x[New York]}. */
    private void dropSpacesFromIndex() {
        to = from;
        for (int at = from; at < position; at++) {
            if (!LineReader.isBlank(lines.text[at]) || partsWords(lines.text[to - 1], lines.text[at + 1])) {
                lines.text[to++] = lines.text[at];
            }
        }
    }

    private static boolean partsWords(byte before, byte after) {
        return "[(,".indexOf(before) < 0 && "]),".indexOf(after) < 0 && !LineReader.isBlank(after);
    }

    private void readPunctuation() {
        int next = lines.skipBlanks(from + 1);
        byte second = next < lines.end ? lines.text[next] : 0;
        switch (lines.text[from]) {
            case '+' -> take(Token.PLUS, from + 1);
            case '-' -> take(Token.MINUS, from + 1);
            case '*' -> take(Token.TIMES, from + 1);
            case ',' -> take(Token.COMMA, from + 1);
            case ';' -> take(Token.SEMICOLON, from + 1);
            case '<' -> take(Token.AT_MOST, second == '=' ? next + 1 : from + 1);
            case '>' -> take(Token.AT_LEAST, second == '=' ? next + 1 : from + 1);
            case '=' ->
                take(
                        second == '<' ? Token.AT_MOST : second == '>' ? Token.AT_LEAST : Token.EQUAL,
                        second == '<' || second == '>' || second == '=' ? next + 1 : from + 1);
            case '[', '^' -> throw Refusal.notLinear(lines.number, "quadratic terms");
            default -> throw misplaced(from + 1);
        }
    }

    private Refusal misplaced(int end) {
        String symbol = lines.string(from, end);
        String remedy = switch (symbol) {
            case "(", ")" -> "Multiply the brackets out, as in 2 x + 2 y.";
            case "/" -> "Write a fraction as a decimal number, as in 0.5 x.";
            case "!" -> "A linear program has no \"not equal\"; use <=, >= or =.";
            case "\\" -> "Start a comment with // in a file whose statements end with semicolons.";
            default -> LpStatement.TERM_REMEDY;
        };
        return lines.refuse(from, end, Refusal.quote(symbol) + " cannot stand here.", remedy);
    }

    private boolean skipColon() {
        int next = lines.skipBlanks(position);
        boolean colon = lines.startsWith(":", next);
        // MOSEK marks a two-sided row with a second colon.
        position = lines.startsWith("::", next) ? next + 2 : colon ? next + 1 : position;
        return colon;
    }

    private boolean take(Token kind, int end) {
        token = kind;
        to = end;
        position = end;
        return true;
    }
}
