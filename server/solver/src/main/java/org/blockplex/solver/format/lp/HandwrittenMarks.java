package org.blockplex.solver.format.lp;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.lp.LpLexer.Token;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.NameTable;
import org.jspecify.annotations.Nullable;

/** What LINDO's format and a textbook's have beyond the algebra: keywords anywhere on a line, and labels in brackets. */
final class HandwrittenMarks {
    /** A token with the text {@code [from, to)}, the position after it, and the section that then holds. */
    record Mark(Token token, int from, int to, int next, LpSection section) {}

    private static final String WORD_END = "(?![\\w'])";
    private static final Pattern SENSE = Pattern.compile("(?i)(max|min)(imi[sz]e|imum)?" + WORD_END + "\\.?\\s*:?");
    private static final Pattern SUBJECT_TO = Pattern.compile(
            "(?i)(subject\\s+to(\\s+(the\\s+)?constraints)?|such\\s+that|s\\.\\s?t|st)" + WORD_END + "\\.?\\s*:?");
    private static final Pattern END = Pattern.compile("(?i)end" + WORD_END + "(?!\\s*[-+<=>)])");
    private static final Pattern CONJUNCTION = Pattern.compile("(?i)(and|where|with)" + WORD_END + "|\\.\\s*$");
    private static final Pattern LINDO_LABEL = Pattern.compile("([^\\s()+<=>!-]+)\\s*\\)");
    private static final Pattern TEXTBOOK_LABEL = Pattern.compile("\\(([^()+*/<=>]+)\\)");
    private static final int LONGEST = 80;

    private final LineReader lines;
    private final NameTable columns;
    private final boolean lindo;

    HandwrittenMarks(LineReader lines, NameTable columns, Format format) {
        this.lines = lines;
        this.columns = columns;
        lindo = format == Format.LINDO;
    }

    @Nullable
    Mark at(int from, boolean startsLine, LpSection current) {
        // In this encoding a position in the text is one in the line.
        String text = new String(lines.text, from, Math.min(LONGEST, lines.end - from), StandardCharsets.ISO_8859_1);
        Matcher found = SENSE.matcher(text);
        if (current == LpSection.START && found.lookingAt()) {
            boolean maximizes = found.group(1).equalsIgnoreCase("max");
            return mark(Token.HEADER, from, found, maximizes ? LpSection.MAXIMIZE : LpSection.MINIMIZE);
        } else if (current.isObjective() && found.usePattern(SUBJECT_TO).lookingAt()) {
            return mark(Token.HEADER, from, found, LpSection.ROWS);
        } else if (current != LpSection.END && found.usePattern(END).lookingAt()) {
            return mark(Token.HEADER, from, found, LpSection.END);
        } else if (!lindo && found.usePattern(CONJUNCTION).lookingAt()) {
            return mark(Token.COMMA, from, found, current);
        } else if (found.usePattern(lindo ? LINDO_LABEL : TEXTBOOK_LABEL).lookingAt()
                && (lindo || isApart(from, found, startsLine))) {
            return new Mark(Token.LABEL, from + found.start(1), from + found.end(1), from + found.end(), current);
        }
        return null;
    }

    /** A label stands at either end of its line, and is no factor such as the last part of {@code 2 (x - y)}. */
    private boolean isApart(int from, Matcher label, boolean startsLine) {
        int next = lines.skipBlanks(from + label.end());
        boolean namesColumn = Arrays.stream(label.group(1).split("[\\s-]+"))
                .anyMatch(word -> columns.find(word.replaceFirst("^[\\d.]+", "")) != NameTable.ABSENT);
        boolean opens =
                startsLine && next > from + label.end() && !label.group(1).startsWith("-");
        return !namesColumn && (opens || (next == lines.end && LineReader.isBlank(lines.text[Math.max(0, from - 1)])));
    }

    private static Mark mark(Token token, int from, Matcher found, LpSection section) {
        return new Mark(token, from, from + found.end(), from + found.end(), section);
    }
}
