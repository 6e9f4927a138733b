package org.blockplex.workbench.library;

import static org.blockplex.workbench.database.Refusal.Kind.TOO_LARGE;
import static org.blockplex.workbench.database.Refusal.Kind.UNREADABLE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.solver.NumberRisks;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelFile;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.ReadOptions;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.database.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What an upload held.
 *
 * @param given the decomposition that was sent beside the model, or else the one in its archive, or its scenarios
 */
record Reading(
        Model model,
        List<String> notices,
        Optional<NewDecomposition> given,
        Optional<Scenarios> scenarios,
        double seconds) {
    static Reading of(Source source, @Nullable Source dec, ReadOptions options) {
        long start = System.nanoTime();
        try (InputStream in = source.opener().open()) {
            ModelFile file = ModelReader.read(in, source.fileName(), options);
            NewDecomposition given = null;
            if (dec != null) {
                given = decomposition(dec, file.model(), options.limits());
            } else if (file.dec().isPresent()) {
                given = decomposition(file.dec().get(), file.model());
            } else if (file.scenarios().isPresent()) {
                given = NewDecomposition.fromScenarios(
                        file.model(), file.scenarios().get());
            }
            List<String> notices = Stream.concat(file.notices().stream(), NumberRisks.of(file.model()).stream())
                    .toList();
            return new Reading(
                    file.model(),
                    notices,
                    Optional.ofNullable(given),
                    file.scenarios(),
                    (System.nanoTime() - start) * 1e-9);
        } catch (FormatException e) {
            throw refusal(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static NewDecomposition decomposition(Source dec, Model model, ReadLimits limits) {
        long room = Runtime.getRuntime().maxMemory() / 8; // the reader holds the text whole
        if (dec.bytes() > room) {
            throw TOO_LARGE.because(
                    dec.fileName() + " is larger than the " + (room >> 20)
                            + " MB that this server has for a decomposition. Check that it is the right file, or give Java a larger heap with -Xmx.");
        }
        try (InputStream in = dec.opener().open()) {
            return decomposition(DecFile.read(in.readAllBytes(), dec.fileName(), limits), model);
        } catch (FormatException e) {
            throw refusal(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static NewDecomposition decomposition(DecFile dec, Model model) throws FormatException {
        DecFile.RowBlocks rows = dec.rowBlocksWithLinkingColumns(model);
        return NewDecomposition.fromFile(
                dec.fileName(), rows.notices(), Decomposition.withLinkingColumns(model, rows.blocks()));
    }

    static Refusal refusal(FormatException cause) {
        return (cause.tooLarge() ? TOO_LARGE : UNREADABLE).because(cause.getMessage(), cause);
    }
}
