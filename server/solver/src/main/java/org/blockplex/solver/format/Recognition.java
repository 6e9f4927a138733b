package org.blockplex.solver.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.blockplex.solver.format.nl.NlHeader;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;

/** Tells a model's format from its content, and names what a file is when it is no model. */
final class Recognition {
    /** First bytes, and what they mean. */
    private static final String[][] SIGNATURES = {
        {"%PDF", "a PDF document"},
        {"\320\317\021\340", "an Excel spreadsheet or another Office document"},
        {"{\\rtf", "a rich text (RTF) document"},
        {"\211PNG", "a PNG image"},
        {"\377\330\377", "a JPEG image"},
        {"GIF8", "a GIF image"},
        {"7z\274\257", "a 7-Zip archive"},
        {"LZIP", "an lzip archive"},
        {"\037\235", "a Unix compress (.Z) archive"},
        {"Rar!", "a RAR archive"},
        {"(\265/\375", "a Zstandard archive"},
        {"PK\3\4", "an archive inside an archive"},
        {"\177ELF", "a program"},
        {"version https://git-lfs", "a Git LFS pointer"},
    };

    private static final int LOOK_AHEAD = 200;

    private Recognition() {}

    static Format format(Source source) throws IOException {
        refuseBinary(source);
        if (NlHeader.begins(source)) {
            return Format.NL;
        }
        try (LineReader lines = new LineReader(source)) {
            while (lines.next()) {
                int first = lines.skipBlanks(lines.start);
                if (first == lines.end || "*#\\".indexOf(lines.text[first]) >= 0) {
                    continue;
                }
                String opening = opening(lines);
                if (startsMps(opening)) {
                    return Format.MPS;
                }
                Optional<Format> handwritten = Handwriting.of(source, opening);
                return handwritten.isPresent() ? handwritten.get() : LpDialect.of(lines, opening);
            }
            throw new Refusal(
                    1,
                    lines.number == 0 ? "The file is empty." : "The file is empty but for blank lines and comments.",
                    "Check that it is the right file and was saved completely.");
        }
    }

    /** Whether the text plainly begins a model; a note that merely holds a semicolon does not. */
    static boolean isModel(Source source) throws IOException {
        try {
            Format format = format(source);
            String text = new String(source.head(1 << 20), ISO_8859_1)
                    .replace("\0", "")
                    .toLowerCase(Locale.ROOT);
            return format == Format.NL
                    || (format == Format.MPS ? text.contains("rows") : text.contains("max") || text.contains("min"));
        } catch (Refusal other) {
            return false;
        }
    }

    static void refuseBinary(Source source) throws IOException {
        String head = new String(source.head(32), ISO_8859_1);
        for (String[] signature : SIGNATURES) {
            if (head.startsWith(signature[0])) {
                throw notAModel(signature[1]);
            }
        }
    }

    static Refusal notAModel(String kind) {
        return notAModel(1, kind);
    }

    static Refusal notAModel(int line, String kind) {
        return new Refusal(
                line,
                "The file is " + kind + ", not a model that Blockplex reads.",
                "Export the model from your modelling tool as MPS or LP text; it may be packed as gz, bz2, xz, lzma or zip.");
    }

    /** The start of the current line, trimmed and in lower case. */
    static String opening(LineReader lines) {
        int first = lines.skipBlanks(lines.start);
        return lines.string(first, Math.min(lines.end, first + LOOK_AHEAD))
                .toLowerCase(Locale.ROOT)
                .replace('\t', ' ')
                .strip();
    }

    private static boolean startsMps(String opening) {
        int space = opening.indexOf(' ');
        return switch (space < 0 ? opening : opening.substring(0, space)) {
            case "name", "rows", "objsense", "objsens", "objname" -> true;
            default -> false;
        };
    }
}
