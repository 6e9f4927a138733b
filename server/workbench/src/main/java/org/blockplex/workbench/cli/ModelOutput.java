package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Result;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a MathProg model prints and writes, or a workbook solved. A model chooses its files' names, but never their folder. */
final class ModelOutput {
    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Put the files that a MathProg model writes, or the solved workbook, in this folder.")
    @Nullable
    Path folder;

    /** Refuses, before the solve has taken its time, what could not be written after it. */
    void check(Optional<Translation> source) {
        if (folder != null && source.isEmpty()) {
            throw INVALID.because("--output needs a MathProg model or a workbook; --export writes any result.");
        } else if (folder != null) {
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw UserFiles.cannotWrite(folder, e);
            }
        }
    }

    /** Makes the report, and writes its files if there is a folder for them. None may replace one of the inputs. */
    Report make(Optional<Translation> source, Result result, List<Path> inputs) throws IOException {
        Report report =
                source.map(translation -> translation.report(result, () -> {})).orElse(Report.EMPTY);
        if (folder != null) {
            for (NamedFile file : report.files()) {
                Path place = folder.resolve(file.name());
                for (Path input : inputs) {
                    UserFiles.requireDistinct(input, place);
                }
                UserFiles.write(place, out -> {
                    out.write(file.content());
                    return place;
                });
            }
        }
        return report;
    }

    void print(Terminal terminal, Report report) {
        terminal.notices(report.notices());
        for (NamedFile file : report.files()) {
            if (folder == null) {
                terminal.field("Output", "%s is not written; name a folder with --output.", file.name());
            } else {
                terminal.field("Wrote", "%s", folder.resolve(file.name()));
            }
        }
        if (!report.printed().isEmpty()) {
            terminal.print("");
            terminal.printLines(report.printed());
        }
    }
}
