package org.blockplex.solver.format.smps;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;

/** The lines of a time or stoch file as fields, under the header that came last. */
final class Records {
    String section = "";
    List<String> fields = List.of();
    boolean isHeader;

    private final LineReader lines;
    private final Set<String> knownHeaders;

    /** @param knownHeaders the words that open a section even where records are not indented */
    Records(LineReader lines, Set<String> knownHeaders) {
        this.lines = lines;
        this.knownHeaders = knownHeaders;
    }

    /** False at ENDATA. */
    boolean next() throws IOException {
        while (lines.next()) {
            fields = new ArrayList<>();
            for (int at = lines.skipBlanks(lines.start); at < lines.end; at = lines.skipBlanks(lines.skipWord(at))) {
                fields.add(lines.string(at, lines.skipWord(at)));
            }
            if (!fields.isEmpty() && lines.text[lines.start] != '*') {
                boolean atMargin = !LineReader.isBlank(lines.text[lines.start]);
                isHeader = atMargin && (knownHeaders.contains(keyword(0)) || fields.size() < 3);
                section = isHeader ? keyword(0) : section;
                return !section.equals("ENDATA");
            }
        }
        throw new Refusal(
                Math.max(1, lines.number),
                "The file ends here without ENDATA, so it may be cut short.",
                "Copy it again; if it is complete, add ENDATA as its last line.");
    }

    int line() {
        return lines.number;
    }

    String keyword(int field) {
        return fields.get(field).toUpperCase(Locale.ROOT);
    }

    double number(int field) {
        byte[] text = fields.get(field).getBytes(StandardCharsets.UTF_8);
        double value = Numbers.parse(text, 0, text.length);
        if (!Double.isFinite(value)) {
            throw refuse(field, "is not a finite number.", Numbers.remedy(fields.get(field)));
        }
        return value;
    }

    double probability(int field) {
        double value = number(field);
        if (value < 0 || value > 1) {
            throw refuse(field, "is not a probability.", "Give a number from 0 to 1.");
        }
        return value;
    }

    void requireFields(int least, int most, String what) {
        if (fields.size() < least || fields.size() > most) {
            throw new Refusal(
                    line(),
                    "A line of " + section + " has " + what + ", but this one has " + fields.size() + " fields.",
                    "Part the fields with spaces; a name cannot hold one.");
        }
    }

    Refusal refuse(int field, String predicate, String remedy) {
        return new Refusal(line(), Refusal.quote(fields.get(field)) + " " + predicate, remedy);
    }
}
