package org.blockplex.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blockplex.solver.format.lp.LpWriter;
import org.blockplex.solver.format.mps.MpsWriter;
import org.blockplex.solver.format.text.Codecs;
import org.blockplex.solver.model.Model;

/** Writes free MPS and CPLEX LP, in UTF-8. Each method returns notices: sentences on what the format made it change. */
public final class ModelWriter {
    private static final Pattern FILE_NAME =
            Pattern.compile("(.*\\.(mps|lp))(?:\\.(gz|bz2|xz|zip))?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private ModelWriter() {}

    /** The format that a name asks for: {@code .mps} or {@code .lp}, then perhaps {@code .gz .bz2 .xz} or {@code .zip}. */
    public static Optional<Format> formatFor(String fileName) {
        Matcher name = FILE_NAME.matcher(fileName);
        return name.matches()
                ? Optional.of(name.group(2).equalsIgnoreCase("lp") ? Format.CPLEX_LP : Format.MPS)
                : Optional.empty();
    }

    /**
     * Writes plain text, and leaves the stream open.
     *
     * @throws IllegalArgumentException for {@link Format#LP_SOLVE}
     */
    public static List<String> write(Model model, Format format, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        List<String> notices = switch (format) {
            case MPS -> MpsWriter.write(model, out);
            case CPLEX_LP -> LpWriter.write(model, text);
            case LP_SOLVE, LINDO, TEXTBOOK, SMPS, NL ->
                throw new IllegalArgumentException("The format " + format.title() + " is not written; use MPS.");
        };
        text.flush();
        return List.copyOf(notices);
    }

    /**
     * Writes the format and the packing that the file's name asks for. An existing file is replaced only by a whole one.
     *
     * @throws IllegalArgumentException if {@link #formatFor} does not know the name
     */
    public static List<String> write(Model model, Path file) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        Matcher name = FILE_NAME.matcher(fileName);
        if (!name.matches()) {
            throw new IllegalArgumentException("The name " + fileName + " does not say which format to write; end it"
                    + " with .mps or .lp, and add .gz, .bz2, .xz or .zip to pack it.");
        }
        Path partial = file.resolveSibling(".blockplex-" + UUID.randomUUID());
        try {
            List<String> notices;
            try (OutputStream plain = new BufferedOutputStream(Files.newOutputStream(partial));
                    OutputStream out = packed(plain, Objects.toString(name.group(3), ""), name.group(1))) {
                notices = write(model, formatFor(fileName).orElseThrow(), out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return notices;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static OutputStream packed(OutputStream out, String suffix, String member) throws IOException {
        return switch (suffix.toLowerCase(Locale.ROOT)) {
            case "gz" -> new GZIPOutputStream(out, 1 << 16);
            case "bz2" -> Codecs.bzip2(out);
            case "xz" -> Codecs.xz(out);
            case "zip" -> {
                ZipOutputStream zip = new ZipOutputStream(out);
                zip.putNextEntry(new ZipEntry(member));
                yield zip;
            }
            default -> out;
        };
    }
}
