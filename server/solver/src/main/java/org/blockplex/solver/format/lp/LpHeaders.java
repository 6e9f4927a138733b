package org.blockplex.solver.format.lp;

import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.NameTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keywords that open the sections of a CPLEX LP file. No word is reserved: {@code end - start >= 3}, {@code
 * gen <= 5} and {@code bounds: x + y <= 1} are rows, which shows in what follows the word on its line.
 */
final class LpHeaders {
    private static final int LONGEST_WORD = 16;

    LpSection current = LpSection.START;

    private final LineReader lines;
    private final NameTable columns;
    /** Whether the latest keyword began with a capital letter. */
    private boolean capitalised;

    LpHeaders(LineReader lines, NameTable columns) {
        this.lines = lines;
        this.columns = columns;
    }

    /** Enters the section whose keyword starts the line at {@code from}, and returns where it ends; else {@code from}. */
    int read(int from) {
        int to = wordEnd(from);
        if (to - from > LONGEST_WORD) {
            return from;
        }
        int second = lines.skipBlanks(to);
        int secondEnd = second > to && second < lines.end && lines.text[second] >= 'A' ? wordEnd(second) : second;
        String word = lines.string(from, to);
        LpSection section = secondEnd > second ? LpSection.of(word + " " + lines.string(second, secondEnd)) : null;
        if (section != null) {
            return enter(section, from, secondEnd);
        }
        section = LpSection.of(word);
        return section != null && isKeyword(section, from, to) ? enter(section, from, to) : from;
    }

    private int enter(LpSection section, int from, int to) {
        current = section;
        capitalised = isCapital(from);
        int next = lines.skipBlanks(to);
        // Gurobi may follow Lazy Constraints with a level from 1 to 3.
        boolean hasLevel = section == LpSection.LAZY_ROWS
                && !endsLine(next)
                && isOneOf("123", next)
                && endsLine(lines.skipBlanks(next + 1));
        return section == LpSection.PROBLEM ? lines.end : hasLevel || lines.startsWith(":", next) ? next + 1 : to;
    }

    private boolean isKeyword(LpSection section, int from, int to) {
        int next = lines.skipBlanks(to);
        boolean due = section.isDueAfter(current);
        if (!due && section == LpSection.PROBLEM) {
            return false;
        } else if (lines.startsWith(":", next)) {
            boolean isList = section.compareTo(LpSection.BOUNDS) >= 0 && section != LpSection.END;
            return due || (isList && endsLine(lines.skipBlanks(next + 1)));
        }
        boolean isColumn = columns.find(lines.text, from, to) != NameTable.ABSENT;
        if (endsLine(next)) {
            // PuLP lists a variable "end" unindented, and only its case tells it from the End that follows.
            return due || !isColumn || (from == lines.start && isCapital(from) == capitalised);
        } else if (isColumn || isOneOf("<=>", next)) {
            return false;
        } else if (due || section == LpSection.BOUNDS) {
            return true;
        }
        return section != LpSection.END && !isOneOf("+-", next) && wordAt(next) != LpSection.FREE;
    }

    private @Nullable LpSection wordAt(int from) {
        return LpSection.of(lines.string(from, wordEnd(from)));
    }

    private int wordEnd(int from) {
        String stops = current == LpSection.START ? ":\\+-" : ":\\";
        int at = from;
        while (at < lines.end
                && at - from <= LONGEST_WORD
                && !LineReader.isBlank(lines.text[at])
                && !isOneOf(stops, at)) {
            at++;
        }
        return at;
    }

    private boolean isCapital(int at) {
        return lines.text[at] < 'a';
    }

    private boolean endsLine(int at) {
        return at == lines.end || lines.text[at] == '\\';
    }

    private boolean isOneOf(String characters, int at) {
        return characters.indexOf(lines.text[at]) >= 0;
    }
}
