package org.blockplex.workbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelFile;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.workbench.library.Sample;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a model's file is to be read. */
final class ReadingOptions {
    @Option(
            names = "--scenarios",
            paramLabel = "N",
            description = "Draw N scenarios of an SMPS model instead of listing all.")
    @Nullable
    Integer scenarios;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of that sample (default: 1).")
    @Nullable
    Long seed;

    @Mixin
    LimitOptions limits = new LimitOptions();

    ModelFile read(Path file) throws FormatException {
        try {
            return ModelReader.read(file, Sample.of(scenarios, seed).options(limits.limits()));
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
    }
}
