package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blockplex.solver.Result;
import org.blockplex.solver.export.Export;
import org.blockplex.solver.format.BasisFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a basis to start from, and files to write the result to. */
final class ResultFiles {
    private static final String JSON = ".json";
    private static final Map<String, Export> BY_ENDING =
            Map.of(".csv", Export.CSV, ".xlsx", Export.XLSX, ".sol", Export.SOLUTION, ".bas", Export.BASIS);

    @Option(names = "--start", paramLabel = "FILE", description = "Start from the basis in this MPS basis file.")
    @Nullable
    Path start;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Write the result to a .csv, .xlsx, .json, .sol or .bas file. May be repeated.")
    List<Path> exports = new ArrayList<>();

    @Option(names = "--export-statistics", paramLabel = "FILE", description = "Write what the solve counted, as CSV.")
    @Nullable
    Path statistics;

    /** Refuses, before the solve has taken its time, what could not be written after it. */
    void check(Path modelFile) throws IOException {
        for (Path file : exports) {
            if (!ending(file).equals(JSON) && !BY_ENDING.containsKey(ending(file))) {
                throw INVALID.because("The name of " + file + " must end in .csv, .xlsx, .json, .sol or .bas.");
            }
            checkPlace(modelFile, file);
        }
        if (statistics != null) {
            checkPlace(modelFile, statistics);
        }
    }

    Optional<Vertex> readStart(Model model) throws FormatException {
        if (start == null) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(start)) {
            return Optional.of(BasisFile.read(model, in, String.valueOf(start.getFileName())));
        } catch (IOException e) {
            throw UserFiles.cannotRead(start, e);
        }
    }

    void write(Terminal terminal, Model model, Result result, Duration timeForRanges, JsonOutput.Part document) {
        for (Path file : exports) {
            Export export = BY_ENDING.get(ending(file));
            if (export == null) {
                UserFiles.write(file, out -> {
                    JsonOutput.document(out, document);
                    return file;
                });
            } else if (export.suits(result)) {
                write(file, export, model, result, timeForRanges);
            } else {
                terminal.warn(file + " is not written, because the status is " + Words.of(result.status()) + ".");
            }
        }
        if (statistics != null) {
            write(statistics, Export.STATISTICS, model, result, timeForRanges);
        }
    }

    private static void write(Path file, Export export, Model model, Result result, Duration timeForRanges) {
        UserFiles.write(file, out -> {
            export.write(model, result, timeForRanges, out);
            return file;
        });
    }

    private static void checkPlace(Path modelFile, Path file) throws IOException {
        UserFiles.requireDistinct(modelFile, file);
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw UserFiles.cannotWrite(file, new NoSuchFileException(file.toString()));
        }
    }

    private static String ending(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }
}
