package org.blockplex.workbench.cli.protocol;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.cli.console.ProgressLines;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.cli.remote.Destination;
import org.blockplex.workbench.cli.remote.ModelFiles;
import org.blockplex.workbench.cli.remote.Order;
import org.blockplex.workbench.cli.remote.RemoteSolve;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.json.Shape;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.RelaxationNotice;
import org.jspecify.annotations.Nullable;

/** A solve for a modelling tool, here or on a server, with its log. */
final class ToolSolve {
    private final Terminal log;
    private final Settings settings;
    private final Optional<Destination> destination;
    private Optional<String> url = Optional.empty();

    ToolSolve(Terminal log, Settings settings) {
        this.log = log;
        this.settings = settings;
        destination = Destination.of(log, settings.server, settings.name, settings.keep);
        log.print("Blockplex " + Release.version()
                + destination.map(server -> ", solving on " + server).orElse(""));
        settings.ignored().forEach(option -> log.field("Ignored", "%s", option));
    }

    static ReadLimits limits() {
        return ReadLimits.defaults().withFileBytes(ReadLimits.defaults().unpackedBytes());
    }

    void notices(List<String> notices) {
        log.notices(RelaxationNotice.removedFrom(notices));
    }

    /** The plan counts only where there are integers to find. */
    Result run(Model model, ModelFiles files, @Nullable Vertex start, Map<String, Double> plan)
            throws IOException, FormatException {
        boolean isSearch =
                !settings.isRelaxed && IntStream.range(0, model.columnCount()).anyMatch(model::isInteger);
        Order order = new Order(model, files, settings.request(), blocks(model), start, isSearch ? plan : Map.of());
        if (!order.plan().isEmpty()) {
            log.field("Start", "the given plan, of %s", Printed.count(plan.size(), "value"));
        }
        ProgressLines lines = new ProgressLines(log);
        Result result;
        if (destination.isPresent()) {
            RemoteSolve.Answer answer = new RemoteSolve(destination.get(), log).run(order, this::secondsLeft, lines);
            result = answer.result();
            url = answer.url();
        } else {
            Options options = lines.hearing(order.options().withThreads(settings.threads));
            Double left = secondsLeft();
            result = Solver.solve(
                    model, left == null ? options : options.withTimeLimit(Duration.ofNanos(Math.round(left * 1e9))));
        }
        describe(model, result);
        return result;
    }

    /** The log's last lines. */
    void end(String verdict) {
        log.print(verdict);
        url.ifPresent(link -> log.field("Link", "%s", link));
    }

    private @Nullable Decomposition blocks(Model model) throws FormatException {
        Path file = settings.dec;
        if (file == null) {
            return null;
        }
        try {
            DecFile.RowBlocks rows = DecFile.read(file).rowBlocksWithLinkingColumns(model);
            log.notices(rows.notices());
            return Decomposition.withLinkingColumns(model, rows.blocks());
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
    }

    private @Nullable Double secondsLeft() {
        return settings.seconds == null
                ? null
                : Math.max(0, settings.seconds - log.age().get().toMillis() / 1e3);
    }

    /** Pyomo searches this log for CBC's phrases, so every line begins with a label of ours. */
    private void describe(Model model, Result result) {
        result.decomposition().ifPresent(blocks -> Printed.shape(log, Shape.of(model, blocks)));
        result.strategy().forEach(sentence -> log.field("Method", "%s", sentence));
        log.notices(result.notices());
        result.error().ifPresent(error -> log.field("Error", "%s", error));
        result.integer().ifPresent(search -> {
            log.field("Road", "%s, %s", Words.of(search.road()), Printed.count(search.nodes(), "node"));
            search.bound().ifPresent(bound -> log.field("Bound", "%s", Printed.number(bound)));
        });
        log.field("Time", "%.3f s to solve", result.seconds());
    }
}
