package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.ReadModel;
import org.blockplex.modelling.Translator;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadOptions;
import org.blockplex.solver.format.text.Source;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.cli.remote.ModelFiles;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Sample;
import org.blockplex.workbench.study.InputWhatIf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a model's file is to be read. */
final class ReadingOptions {
    private static final long OUTPUT_BYTES = 1L << 30;

    @Option(
            names = "--scenarios",
            paramLabel = "N",
            description = "Draw N scenarios of an SMPS model instead of listing all.")
    @Nullable
    Integer scenarios;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of that sample (default: 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A MathProg data file, a CSV table, or a file that a script reads. May be repeated.")
    List<Path> data = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "Which sheet's model, where a workbook has several.")
    @Nullable
    String sheet;

    @Option(
            names = "--max-generation",
            paramLabel = "S",
            description = "Refuse a MathProg model or a workbook that takes more seconds to translate (default: 3600).")
    int generationSeconds = 3600;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Change an input of a MathProg model or a workbook, as in 'demand[Riga,3]=40', 'price[*]=+10%%' or G11=150. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Mixin
    LimitOptions limits = new LimitOptions();

    ReadModel read(Path file) throws FormatException {
        ReadOptions options = Sample.of(scenarios, seed).options(limits.limits());
        TranslationLimits allowed = new TranslationLimits(
                options.limits(),
                Duration.ofSeconds(Usage.within(1, 1_000_000, "--max-generation", generationSeconds)),
                Runtime.getRuntime().maxMemory() / 4 * 3,
                OUTPUT_BYTES,
                () -> {});
        List<Source> dataFiles = new ArrayList<>();
        for (Path each : data) {
            dataFiles.add(UserFiles.source(each, options.limits()));
        }
        Source model = UserFiles.source(file, options.limits());
        try {
            Optional<Translation> translation = Translator.translate(model, dataFiles, sheet, allowed);
            if (translation.isPresent() && scenarios != null) {
                throw INVALID.because("--scenarios samples an SMPS model, and " + model.name + " is none.");
            } else if (translation.isPresent()) {
                return ReadModel.of(settings.isEmpty() ? translation.get() : changed(translation.get(), allowed));
            } else if (!settings.isEmpty()) {
                throw INVALID.because(
                        "--set changes an input of a MathProg model or a workbook, and " + model.name + " is neither.");
            }
            return ReadModel.of(
                    Files.isRegularFile(file)
                            ? ModelReader.read(file, options)
                            : ModelReader.read(model.open(), model.name, options));
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
    }

    ModelFiles files(Path model, boolean isStochastic) {
        return new ModelFiles(model, data, sheet, Sample.of(scenarios, seed), isStochastic, !settings.isEmpty());
    }

    private Translation changed(Translation source, TranslationLimits allowed) {
        InputWhatIf asked = new InputWhatIf(source);
        for (String setting : settings) {
            int sign = setting.lastIndexOf('=');
            if (sign < 1) {
                throw INVALID.because("--set takes NAME=VALUE, and “" + setting + "” is not of that form.");
            }
            asked.set(Adjustment.parse(
                    NamedNumber.input(setting.substring(0, sign).strip()),
                    setting.substring(sign + 1).strip(),
                    "--set " + setting));
        }
        return asked.generate(allowed);
    }
}
