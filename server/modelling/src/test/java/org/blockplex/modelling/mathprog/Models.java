package org.blockplex.modelling.mathprog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Model;

/** Translates and runs models given as text. */
final class Models {
    static final TranslationLimits LIMITS =
            new TranslationLimits(ReadLimits.defaults(), Duration.ofMinutes(1), 256 << 20, 1 << 20, () -> {});

    private Models() {}

    static NamedFile file(String name, String text) {
        return new NamedFile(name, text.getBytes(UTF_8));
    }

    static Translation translate(String model, NamedFile... data) {
        try {
            return MathProg.translate(file("test.mod", model), List.of(data), LIMITS);
        } catch (FormatException refusal) {
            throw new AssertionError(refusal.getMessage(), refusal);
        }
    }

    static FormatException refusal(String model, NamedFile... data) {
        return refusal(LIMITS, model, data);
    }

    static FormatException refusal(TranslationLimits limits, String model, NamedFile... data) {
        return assertThrows(
                FormatException.class, () -> MathProg.translate(file("test.mod", model), List.of(data), limits));
    }

    static Report report(String model, NamedFile... data) {
        Translation translation = translate(model, data);
        return translation.report(Solver.solve(translation.model()), () -> {});
    }

    /** What the model prints, on one line, without the headings of displays. */
    static String shown(String model, NamedFile... data) {
        Report report = report(model, data);
        assertEquals(List.of(), report.notices());
        return report.printed()
                .replaceAll("Display statement at line \\d+", "")
                .replaceAll("\\s*\n\\s*", " ")
                .strip();
    }

    static Map<String, String> files(Report report) {
        Map<String, String> files = new LinkedHashMap<>();
        report.files().forEach(file -> files.put(file.name(), new String(file.content(), UTF_8)));
        return files;
    }

    /** Each row as {@code name: lower <= coefficient column ... <= upper}. */
    static List<String> rows(Model model) {
        List<StringBuilder> terms =
                Stream.generate(StringBuilder::new).limit(model.rowCount()).toList();
        for (int column = 0; column < model.columnCount(); column++) {
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                terms.get(model.entryRow(entry))
                        .append(" " + Numbers.text(model.entryValue(entry)) + " " + model.columnName(column));
            }
        }
        return IntStream.range(0, model.rowCount())
                .mapToObj(row -> model.rowName(row) + ": " + Numbers.text(model.rowLower(row)) + " <=" + terms.get(row)
                        + " <= " + Numbers.text(model.rowUpper(row)))
                .toList();
    }

    static void assertContains(String part, String text) {
        assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
    }
}
