package org.blockplex.workbench.cli.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.nl.NlHeader;
import org.blockplex.solver.format.nl.NlNames;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Source;
import org.blockplex.workbench.library.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The files that a model was read from, and how.
 *
 * @param isAltered whether the model differs from what they say, as after {@code --set}
 */
public record ModelFiles(
        Path model, List<Path> data, @Nullable String sheet, Sample sample, boolean isStochastic, boolean isAltered) {
    private static final List<String> SMPS_ENDINGS = List.of(".cor", ".core", ".tim", ".time", ".sto", ".stoch");

    public static ModelFiles of(Path model, boolean isAltered) {
        return new ModelFiles(model, List.of(), null, Sample.ALL, false, isAltered);
    }

    /** The model's file with those that the reader takes from beside it. Empty if they would not give a server the same model. */
    List<Path> originals() throws IOException {
        if (isAltered || !Files.isRegularFile(model) || !data.stream().allMatch(Files::isRegularFile)) {
            return List.of();
        }
        Source source = Source.of(model);
        Source plain = Packing.decompressed(source, ReadLimits.defaults());
        if (isStochastic && !Packing.of(plain).isArchive()) {
            String stem = source.name.replaceFirst("\\.[^.]*$", "");
            List<Path> parts = SMPS_ENDINGS.stream()
                    .map(ending -> model.resolveSibling(stem + ending))
                    .filter(Files::isRegularFile)
                    .toList();
            return parts.size() == 3 && parts.contains(model) ? parts : List.of();
        }
        return NlHeader.begins(plain)
                ? Stream.concat(Stream.of(model), NlNames.filesBeside(model).stream())
                        .toList()
                : List.of(model);
    }
}
