package org.blockplex.workbench.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.TOO_LARGE;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.Workbooks;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.intake.Reading;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.refusal.Failures;

/**
 * Reads scenarios from a table. Its first row names the numbers to change, from the second column on. Each further row is a
 * scenario: its name, and then a new value or a change for each number, or nothing.
 */
public final class ScenarioTable {
    public static final int MOST_BYTES = 4 << 20;

    private static final int MOST_COLUMNS = 1000;

    private ScenarioTable() {}

    /** A workbook's first sheet, or text in UTF-8 that is parted by tabs, semicolons or commas. */
    public static List<Study.Scenario> read(NamedFile file, TranslationLimits limits) {
        if (file.content().length > MOST_BYTES) {
            throw TOO_LARGE.because("A table of scenarios can have 4 MB at most.");
        }
        try {
            return Workbooks.recognises(file.content())
                    ? scenarios(Workbooks.firstTable(file, MOST_COLUMNS, limits))
                    : scenarios(parse(UTF_8.newDecoder()
                            .decode(ByteBuffer.wrap(file.content()))
                            .toString()
                            .replaceFirst("^\uFEFF", "")));
        } catch (FormatException e) {
            throw Reading.refusal(e);
        } catch (CharacterCodingException e) {
            throw INVALID.because(
                    file.name()
                            + " is neither a workbook nor text in UTF-8. In Excel, save it as “CSV UTF-8” or as .xlsx.",
                    e);
        }
    }

    private static List<List<String>> parse(String text) {
        String heading =
                text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        char separator = heading.contains("\t") ? '\t' : heading.contains(";") ? ';' : ',';
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            return reader.stream().map(CsvRecord::getFields).toList();
        } catch (CsvParseException | IOException e) {
            throw INVALID.because("The table is not valid CSV: " + Failures.firstLine(e), e);
        }
    }

    private static List<Study.Scenario> scenarios(List<List<String>> table) {
        List<List<String>> rows = table.stream()
                .map(row -> row.stream().map(String::strip).toList())
                .filter(row -> !row.stream().allMatch(String::isEmpty))
                .toList();
        if (rows.size() < 2 || rows.getFirst().size() < 2) {
            throw INVALID.because(
                    "The table needs a first row that names the numbers to change, after a column for the scenarios’ names, and then a row for each scenario.");
        } else if (rows.getFirst().size() > MOST_COLUMNS) {
            throw INVALID.because("The table has over " + MOST_COLUMNS + " columns. Use patterns, or fewer columns.");
        }
        StudyDrafts.requireCases(rows.size() - 1);
        List<String> headings = rejoined(rows.getFirst());
        Set<String> seen = new HashSet<>();
        for (String heading : headings.subList(1, headings.size())) {
            if (!heading.isEmpty() && !seen.add(heading)) {
                throw INVALID.because("The table has two columns “" + heading + "”.");
            }
        }
        return rows.stream().skip(1).map(row -> scenario(row, headings)).toList();
    }

    /** The comma of {@code demand[Riga,3]} parts no columns, even without quotes. */
    private static List<String> rejoined(List<String> fields) {
        List<String> headings = new ArrayList<>();
        for (String field : fields) {
            boolean isOpen = !headings.isEmpty()
                    && headings.getLast().lastIndexOf('[') > headings.getLast().lastIndexOf(']');
            headings.add(isOpen ? headings.removeLast() + "," + field : field);
        }
        return headings;
    }

    private static Study.Scenario scenario(List<String> row, List<String> headings) {
        List<Adjustment> adjustments = new ArrayList<>();
        for (int column = 1; column < row.size(); column++) {
            String cell = row.get(column);
            String heading = column < headings.size() ? headings.get(column) : "";
            if (!cell.isEmpty() && heading.isEmpty()) {
                throw INVALID.because("The scenario “" + row.getFirst() + "” has “" + cell
                        + "” in a column without a heading. Write numbers without commas.");
            } else if (!cell.isEmpty()) {
                adjustments.add(Adjustment.parse(NamedNumber.parse(heading), cell, row.getFirst() + ": " + heading));
            }
        }
        return new Study.Scenario(row.getFirst(), adjustments);
    }
}
