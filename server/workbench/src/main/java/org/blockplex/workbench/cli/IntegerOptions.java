package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.blockplex.solver.Method;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.PlanFile;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.library.SearchLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for whole numbers. */
final class IntegerOptions {
    @Option(names = "--integer", description = "Solve in whole numbers. Without it, integer marks are relaxed.")
    boolean integer;

    @Option(
            names = "--gap",
            paramLabel = "G",
            description = "Stop at a plan within this share of the best possible (default: 1e-4).")
    @Nullable
    Double gap;

    @Option(
            names = "--absolute-gap",
            paramLabel = "A",
            description = "Stop at a plan within this amount of the best possible.")
    @Nullable
    Double absoluteGap;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop after this many nodes.")
    @Nullable
    Long nodeLimit;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "Start from the values in this solution file, which may be partial.")
    @Nullable
    Path plan;

    /** Null for the relaxation. */
    @Nullable
    SearchLimits limits(Method method) {
        SearchLimits limits = new SearchLimits(gap, absoluteGap, nodeLimit);
        if (integer || method.impliesIntegers()) {
            return limits;
        } else if (plan != null || !limits.equals(SearchLimits.USUAL)) {
            throw INVALID.because(
                    "--gap, --absolute-gap, --node-limit and --plan go with a search for whole numbers; add --integer.");
        }
        return null;
    }

    Optional<Map<String, Double>> readPlan(Model model) throws FormatException {
        if (plan == null) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(plan)) {
            return Optional.of(PlanFile.read(model, in, String.valueOf(plan.getFileName())));
        } catch (IOException e) {
            throw UserFiles.cannotRead(plan, e);
        }
    }
}
