package org.blockplex.solver.export.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes a sheet as CSV that a spreadsheet opens safely. */
public final class Csv {
    /** Without it, Excel reads the file in the machine's own code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** What a spreadsheet would take for a formula. The apostrophe is among them so that guarding can be undone. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("\\s*[=+\\-@']");

    private Csv() {}

    public static void write(Sheet sheet, OutputStream stream) throws IOException {
        write(sheet, 1, stream);
    }

    /** For a sheet with users' names in so many of its first columns. */
    public static void write(Sheet sheet, int nameColumns, OutputStream stream) throws IOException {
        // A name in quotes stays one cell even where the spreadsheet splits at semicolons.
        QuoteStrategy quoteNames = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return field < nameColumns && line > 1;
            }
        };
        Writer out = new OutputStreamWriter(stream, UTF_8);
        out.write(BYTE_ORDER_MARK);
        CsvWriter csv = CsvWriter.builder().quoteStrategy(quoteNames).build(out);
        try {
            csv.writeRecord(sheet.headings().stream().map(Csv::text).toList());
            for (int line = 0; line < sheet.lineCount(); line++) {
                csv.writeRecord(sheet.line().apply(line).stream().map(Csv::text).toList());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    /** An infinite limit is left empty, as no limit: a spreadsheet would take {@code -Infinity} for a formula. */
    private static String text(Object cell) {
        if (cell instanceof Double number) {
            if (!Double.isFinite(number)) {
                return "";
            }
            return number == number.intValue() ? Integer.toString(number.intValue()) : number.toString();
        }
        return cell instanceof String words && NEEDS_GUARD.matcher(words).lookingAt() ? "'" + words : cell.toString();
    }
}
