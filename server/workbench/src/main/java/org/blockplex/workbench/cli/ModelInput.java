package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.modelling.ReadModel;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.library.RelaxationNotice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a model and, if they are not to be detected, its blocks. */
final class ModelInput {
    /** What was read. The decomposition is null if the blocks are to be detected. */
    record Loaded(
            Model model,
            @Nullable Decomposition given,
            Optional<Scenarios> scenarios,
            Optional<Translation> translation,
            List<String> notices,
            double seconds) {}

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "An MPS, LP, SMPS or MathProg file, plain or compressed, or an Excel workbook.")
    Path file = Path.of("");

    @Option(names = "--dec", paramLabel = "FILE", description = "Take the blocks from this .dec file.")
    @Nullable
    Path dec;

    @Option(
            names = "--linking",
            paramLabel = "PATTERNS",
            description = "Take the rows with these names as the linking rows, as in 'cap_*,water?'.")
    @Nullable
    String linking;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    Loaded load() throws FormatException {
        if (dec != null && linking != null) {
            throw INVALID.because("--dec and --linking both say what the blocks are; give one of them.");
        }
        long start = System.nanoTime();
        ReadModel read = reading.read(file);
        Model model = read.model();
        List<String> notices = new ArrayList<>(RelaxationNotice.removedFrom(read.notices()));
        DecFile listed = dec != null ? readDec(dec) : read.dec().orElse(null);
        Decomposition given = null;
        if (linking != null) {
            given = named(model, linking);
        } else if (listed != null) {
            DecFile.RowBlocks rows = listed.rowBlocksWithLinkingColumns(model);
            notices.addAll(rows.notices());
            given = Decomposition.withLinkingColumns(model, rows.blocks());
        } else if (read.scenarios().isPresent()) {
            given = Decomposition.ofScenarios(model, read.scenarios().get());
        }
        return new Loaded(
                model, given, read.scenarios(), read.translation(), notices, (System.nanoTime() - start) * 1e-9);
    }

    List<Path> files() {
        return Stream.concat(Stream.of(file), reading.data.stream()).toList();
    }

    private static DecFile readDec(Path file) throws FormatException {
        try {
            return DecFile.read(file);
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
    }

    private static Decomposition named(Model model, String patterns) {
        try {
            return Decomposition.withLinkingRowsNamed(model, patterns);
        } catch (IllegalArgumentException e) {
            throw INVALID.because(String.valueOf(e.getMessage()), e);
        }
    }
}
