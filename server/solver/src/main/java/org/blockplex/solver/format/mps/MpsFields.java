package org.blockplex.solver.format.mps;

import java.util.Locale;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;

/** The fields of one MPS record, cut at white space or, for names that hold spaces, at the card's fixed columns. */
final class MpsFields {
    /** Where the six fields of a card begin, from 0, with the gap before a number counted to the number. */
    private static final int[] CARD_COLUMNS = {0, 4, 14, 22, 39, 47, 72};

    private static final int MOST = 8;

    final LineReader lines;
    int count;

    private final int[] from = new int[MOST];
    private final int[] to = new int[MOST];

    MpsFields(LineReader lines) {
        this.lines = lines;
    }

    /** Cuts at white space. Fields past the most that a record can have are left out. */
    void split() {
        int found = 0;
        for (int at = lines.skipBlanks(lines.start); at < lines.end && found < MOST; at = lines.skipBlanks(at)) {
            from[found] = at;
            at = lines.skipWord(at);
            to[found++] = at;
        }
        count = found;
    }

    /**
     * Cuts at fixed columns, counted in characters. Blank fields are left out, but for the first name of a record
     * without a type, whose blank means "as before".
     */
    void splitCard(boolean typed) {
        count = 0;
        int at = lines.start;
        int column = 0;
        for (int field = 0; field < 6; field++) {
            int begin = at;
            while (at < lines.end
                    && (column < CARD_COLUMNS[field + 1] || LineReader.continuesCharacter(lines.text[at]))) {
                if (lines.text[at] == '\t') {
                    column += 8 - column % 8;
                } else if (!LineReader.continuesCharacter(lines.text[at])) {
                    column++;
                }
                at++;
            }
            if (field < 5 && at > begin && at < lines.end && splitsWord(at)) {
                throw lines.refuse(at - 1, at + 1, "A field runs past its fixed columns.", MpsParser.LAYOUT_REMEDY);
            }
            int end = at;
            while (end > begin && LineReader.isBlank(lines.text[end - 1])) {
                end--;
            }
            if (end > begin || (field == 1 && !typed)) {
                from[count] = Math.min(lines.skipBlanks(begin), end);
                to[count++] = end;
                if (field > 2 && first(count - 1) == '$' && lines.skipWord(from[count - 1]) < end) {
                    return;
                }
            }
        }
    }

    private boolean splitsWord(int boundary) {
        return !LineReader.isBlank(lines.text[boundary - 1]) && !LineReader.isBlank(lines.text[boundary]);
    }

    boolean isIndented() {
        return from[0] > lines.start;
    }

    /** Whether the field begins a comment, or lies past the card's data, where old files number their lines. */
    boolean isRemark(int field) {
        return first(field) == '$' || from[field] - lines.start >= CARD_COLUMNS[CARD_COLUMNS.length - 1];
    }

    boolean isEmpty(int field) {
        return from[field] == to[field];
    }

    byte first(int field) {
        return isEmpty(field) ? 0 : lines.text[from[field]];
    }

    int length(int field) {
        return to[field] - from[field];
    }

    String text(int field) {
        return lines.string(from[field], to[field]);
    }

    /** The field as a keyword: in upper case and without quotation marks. */
    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT).replace("'", "").replace("\"", "");
    }

    /** The rest of the line from this field on. */
    String rest(int field) {
        return lines.string(from[field], lines.end).strip();
    }

    int find(NameTable names, int field) {
        return names.find(lines.text, from[field], to[field]);
    }

    int intern(NameTable names, int field) {
        return names.intern(lines.text, from[field], to[field]);
    }

    boolean matches(NameTable names, int index, int field) {
        return names.matches(index, lines.text, from[field], to[field]);
    }

    int column(Draft draft, int field) {
        return draft.column(lines.text, from[field], to[field]);
    }

    /** Drops a comment, which begins with {@code $} in one of the fields from {@code field} on and names nothing. */
    void dropComment(int field, NameTable names) {
        for (int next = field; next < count; next++) {
            if (first(next) == '$' && find(names, next) == NameTable.ABSENT) {
                count = next;
            }
        }
    }

    boolean isNumber(int field) {
        return !Double.isNaN(Numbers.parse(lines.text, from[field], to[field]));
    }

    /** The field's value, which may be infinite. */
    double number(int field) {
        double value = Numbers.parse(lines.text, from[field], to[field]);
        if (Double.isNaN(value)) {
            throw refuse(field, "is not a number.", Numbers.remedy(text(field)));
        }
        return value;
    }

    double finiteNumber(int field) {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw refuse(field, "is infinite, which only a limit can be.", "Give a finite number.");
        }
        return value;
    }

    /** A refusal that marks a field and begins with its text. */
    Refusal refuse(int field, String predicate, String remedy) {
        return lines.refuse(from[field], to[field], Refusal.quote(text(field)) + " " + predicate, remedy);
    }

    Refusal wrongCount(String section, String form) {
        return new Refusal(
                lines.number, "A line of the " + section + " section must hold " + form + ".", MpsParser.LAYOUT_REMEDY);
    }
}
