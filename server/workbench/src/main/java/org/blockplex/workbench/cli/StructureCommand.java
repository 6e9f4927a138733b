package org.blockplex.workbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.NumberRisks;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Candidate;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detection;
import org.blockplex.solver.structure.Detector;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Shape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find a model's blocks and what links them.", sortOptions = false, abbreviateSynopsis = true)
final class StructureCommand implements Action {
    private static final int LISTED = 8;

    @Mixin
    ModelInput input = new ModelInput();

    @Option(names = "--write-dec", paramLabel = "FILE", description = "Write the blocks to this .dec file.")
    @Nullable
    Path written;

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Override
    public int run(Terminal terminal) throws IOException, FormatException {
        ModelInput.Loaded loaded = input.load();
        Model model = loaded.model();
        long start = System.nanoTime();
        Detection detection = loaded.given() == null
                ? ranked(
                        Detector.detectWithColumns(model, () -> {}),
                        loaded.translation().map(Translation::blockCandidates).orElse(List.of()))
                : new Detection(List.of(new Candidate(loaded.given(), "The blocks were given.")), List.of());
        double seconds = (System.nanoTime() - start) * 1e-9;
        List<String> notices = new ArrayList<>(loaded.notices());
        notices.addAll(NumberRisks.of(loaded.model()));
        notices.addAll(detection.notices());
        if (written != null) {
            UserFiles.requireDistinct(input.file, written);
            notices.addAll(UserFiles.write(
                    written, out -> DecFile.write(model, detection.best().rowBlocks(), out)));
        }
        if (json) {
            terminal.json(out -> {
                Shape.of(model, detection.best()).writeFields(out);
                out.texts("notices", notices);
                out.beginObject("seconds");
                out.field("read", loaded.seconds());
                out.field("detection", seconds);
                out.end();
                out.objects("candidates", detection.candidates(), StructureCommand::candidate);
                blockSizes(out, detection.best());
                out.texts("blockNames", detection.best().blockNames());
            });
        } else {
            report(terminal, model, detection.candidates());
            terminal.notices(notices);
        }
        return Main.DONE;
    }

    /** The source's own candidates join the detected ones, and come first among those of equal cost. */
    private static Detection ranked(Detection detected, List<Candidate> own) {
        if (own.isEmpty()) {
            return detected;
        }
        List<Candidate> all = Stream.concat(own.stream(), detected.candidates().stream())
                .sorted(Comparator.comparingLong(Candidate::cost))
                .toList();
        return new Detection(all, all.get(0).equals(detected.candidates().get(0)) ? detected.notices() : List.of());
    }

    private static void candidate(JsonOutput json, Candidate candidate) throws IOException {
        json.field("reason", candidate.reason());
        json.field("linkingRows", candidate.decomposition().linkingRowCount());
        json.field("linkingColumns", candidate.decomposition().linkingColumnCount());
        json.field("blocks", candidate.decomposition().blockCount());
        json.field("inverseEntries", candidate.decomposition().inverseEntries());
    }

    private static void blockSizes(JsonOutput json, Decomposition blocks) throws IOException {
        json.objects("blockSizes", numbers(blocks).boxed().toList(), (out, block) -> {
            out.field("rows", blocks.rowsIn(block));
            out.field("columns", blocks.columnsIn(block));
        });
    }

    private static void report(Terminal terminal, Model model, List<Candidate> candidates) {
        Decomposition blocks = candidates.get(0).decomposition();
        Printed.shape(terminal, Shape.of(model, blocks));
        terminal.field("", "%s", candidates.get(0).reason());
        list(
                terminal,
                "Linking",
                IntStream.range(0, model.rowCount())
                        .filter(row -> blocks.blockOfRow(row) == Decomposition.LINKING)
                        .mapToObj(model::rowName));
        list(
                terminal,
                "Shared",
                IntStream.range(0, model.columnCount())
                        .filter(blocks::isLinkingColumn)
                        .mapToObj(model::columnName));
        list(terminal, "Blocks", blocks.blockNames().stream());
        if (blocks.blockCount() > 1) {
            terminal.field(
                    "Each block",
                    "%s, %s",
                    range(numbers(blocks).map(blocks::rowsIn), "row"),
                    range(numbers(blocks).map(blocks::columnsIn), "column"));
        }
        terminal.field(
                "Inverses",
                "%,d numbers, where the full inverse has %,d",
                blocks.inverseEntries(),
                (long) model.rowCount() * model.rowCount());
        for (Candidate other : candidates.subList(1, candidates.size())) {
            terminal.field(
                    "Also found",
                    "%s, %s. %s",
                    Printed.count(other.decomposition().blockCount(), "block"),
                    Printed.count(other.decomposition().linkingRowCount(), "linking row"),
                    other.reason());
        }
    }

    private static void list(Terminal terminal, String label, Stream<String> names) {
        List<String> first = names.limit(LISTED + 1).toList();
        if (!first.isEmpty()) {
            terminal.field(
                    label,
                    "%s",
                    first.size() > LISTED
                            ? String.join(", ", first.subList(0, LISTED)) + ", ..."
                            : String.join(", ", first));
        }
    }

    private static IntStream numbers(Decomposition blocks) {
        return IntStream.rangeClosed(1, blocks.blockCount());
    }

    private static String range(IntStream sizes, String noun) {
        IntSummaryStatistics range = sizes.summaryStatistics();
        return (range.getMin() == range.getMax() ? "" : range.getMin() + " to ") + Printed.count(range.getMax(), noun);
    }
}
