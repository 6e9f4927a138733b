package org.blockplex.modelling.mathprog.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Characters;
import org.blockplex.modelling.mathprog.syntax.Lexer;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;

/** The records of a CSV file with a header. A field is a number if it is a numeral without quotes, and else a string. */
final class CsvTable {
    private static final int MOST_FIELDS = 1 << 14;

    private final SourceText source;
    private final Iterator<Line> lines;
    private final int skippedLines;
    private Line current = new Line(1, List.of(), new BitSet());
    private final List<String> header;

    private record Line(int number, List<String> fields, BitSet quoted) {
        boolean isBlank() {
            return quoted.isEmpty() && String.join("", fields).isBlank();
        }
    }

    CsvTable(SourceText source) {
        this.source = source;
        int comments = 0;
        while (source.lineStart(comments + 2) > source.lineStart(comments + 1)
                && source.wordAt(source.lineStart(comments + 1)).text().startsWith("#")) {
            comments++;
        }
        skippedLines = comments;
        String text = source.text(source.lineStart(comments + 1), source.length());
        lines = CsvReader.builder()
                .fieldSeparator(separator(text))
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .build(new LineCollector(), text)
                .iterator();
        if (!advance()) {
            throw place().error("The table is empty.", "Start it with a line that names its fields.");
        }
        header = current.fields().stream().map(String::strip).toList();
    }

    /** A field's name holds no semicolon or tab, so a header with those and no comma is parted by them. */
    private static char separator(String text) {
        String header = text.stripLeading().lines().findFirst().orElse("");
        if (header.contains(",")) {
            return ',';
        }
        return header.contains(";") ? ';' : header.strip().contains("\t") ? '\t' : ',';
    }

    /** The position of a field, or −1. Capitals matter only if the header has the name exactly. */
    int column(String name) {
        List<String> names = header.contains(name)
                ? header
                : header.stream()
                        .map(field -> field.equalsIgnoreCase(name) ? name : field)
                        .toList();
        int column = names.indexOf(name);
        if (column != names.lastIndexOf(name)) {
            throw place().error("The header names the field " + name + " twice.", "Rename one of them.");
        }
        return column;
    }

    ModelError missing(String name) {
        return place().error(
                        "The table has no field " + name + ".",
                        "Name it in the first line, and put commas between the fields.");
    }

    /** Moves to the next record. */
    boolean next() {
        boolean found = advance();
        if (found && current.fields().size() != header.size()) {
            throw place().error(
                            "The record has " + current.fields().size() + " fields, but the header has " + header.size()
                                    + ".",
                            "Give every line the same fields, write decimals with a point, and quote text that holds"
                                    + " a comma.");
        }
        return found;
    }

    String text(int column) {
        String text = current.fields().get(column);
        if (text.isEmpty() || text.length() > Lexer.LONGEST_SYMBOL) {
            throw place().error(
                            "The field " + header.get(column) + (text.isEmpty() ? " is empty." : " is too long."),
                            "Give it a value, or remove the record.");
        }
        return text;
    }

    /** NaN if the field is a string. */
    double number(int column) {
        double number = current.quoted().get(column) ? Double.NaN : Characters.number(text(column));
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** The start of the current record. */
    Span place() {
        return source.wordAt(source.lineStart(current.number() + skippedLines));
    }

    private boolean advance() {
        try {
            while (lines.hasNext()) {
                current = lines.next();
                if (!current.isBlank()) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException broken) {
            int line = current.number() + skippedLines + (current.fields().isEmpty() ? 0 : 1);
            throw source.wordAt(source.lineStart(line))
                    .error(
                            "The record is not valid CSV.",
                            "Close each quoted field just before its comma, and double the quotes inside it.");
        }
    }

    /** FastCSV's own records do not say which fields were quoted. */
    private static final class LineCollector extends AbstractBaseCsvCallbackHandler<Line> {
        private List<String> fields = new ArrayList<>();
        private BitSet quoted = new BitSet();

        @Override
        protected void handleBegin(long line) {
            fields = new ArrayList<>();
            quoted = new BitSet();
        }

        @Override
        protected void handleField(int field, char[] buffer, int offset, int length, boolean inQuotes) {
            if (field == MOST_FIELDS) {
                throw new CsvParseException("Too many fields");
            }
            fields.add(new String(buffer, offset, length));
            quoted.set(field, inQuotes);
        }

        @Override
        protected Line buildRecord() {
            return new Line((int) getStartingLineNumber(), fields, quoted);
        }
    }
}
