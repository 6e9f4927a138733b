package org.blockplex.workbench.cli;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Report;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.Status;
import org.blockplex.solver.analysis.Ranging;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.FormatException;
import org.blockplex.workbench.cli.console.ProgressLines;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.remote.Destination;
import org.blockplex.workbench.cli.remote.Order;
import org.blockplex.workbench.cli.remote.RemoteSolve;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.ReportJson;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.library.RelaxationNotice;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solve a model and report the verdict.", sortOptions = false, abbreviateSynopsis = true)
final class SolveCommand implements Action {
    private static final double SECONDS_TO_EXPLAIN = 30;

    @Mixin
    ModelInput input = new ModelInput();

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "auto (default), paper, full, sparse, barrier, branch-and-cut or decompose.")
    Method method = Method.AUTO;

    @Mixin
    IntegerOptions integers = new IntegerOptions();

    @Option(names = "--time-limit", paramLabel = "S", description = "Stop after this many seconds.")
    @Nullable
    Double timeLimit;

    @Option(names = "--iteration-limit", paramLabel = "N", description = "Stop after this many pivots.")
    @Nullable
    Long iterationLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Use this many threads (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times from nothing, and time each run.")
    int repeat = 1;

    @Option(names = "--ranging", description = "Add the range of every cost and right-hand side to an optimum.")
    boolean ranging;

    @Option(
            names = "--ranging-limit",
            paramLabel = "S",
            description = "Spend at most this many seconds on ranges, for --ranging and for an .xlsx export.")
    int rangingSeconds = Integer.MAX_VALUE;

    @Option(
            names = "--explain",
            description = "Say why the model is infeasible or unbounded, or what its blocks earn and pay.")
    boolean explain;

    @Option(
            names = "--uncertainty",
            description =
                    "For a two-stage SMPS model, add the values of perfect information and of the stochastic solution.")
    boolean uncertainty;

    @Mixin
    ResultFiles files = new ResultFiles();

    @Mixin
    ModelOutput output = new ModelOutput();

    @Mixin
    ServerOptions server = new ServerOptions();

    @Option(names = "--json", description = "Print one JSON document, with the whole solution.")
    boolean json;

    @Override
    public int run(Terminal terminal) throws IOException, FormatException {
        SolveRequest request = new SolveRequest(method, timeLimit, iterationLimit, integers.limits(method));
        Optional<Destination> destination = server.destination(terminal);
        if (destination.isPresent() && repeat > 1) {
            throw INVALID.because("--repeat times solves on this machine; add --server '' for that.");
        }
        Usage.within(1, 1024, "--threads", threads);
        Usage.within(1, 1_000_000, "--repeat", repeat);
        Usage.within(0, Integer.MAX_VALUE, "--ranging-limit", rangingSeconds);
        files.check(input.file);
        ModelInput.Loaded loaded = input.load();
        output.check(loaded.translation());
        if (uncertainty && loaded.scenarios().filter(Uncertainty::suits).isEmpty()) {
            throw Refusal.Kind.INVALID.because("--uncertainty needs a two-stage model in SMPS.");
        }
        Order order = new Order(
                loaded.model(),
                input.reading.files(input.file, loaded.scenarios().isPresent()),
                request,
                loaded.given(),
                files.readStart(loaded.model()).orElse(null),
                integers.readPlan(loaded.model()).orElse(Map.of()));
        ProgressLines lines = json ? null : new ProgressLines(terminal);
        List<Double> seconds = new ArrayList<>();
        RemoteSolve.Answer answer = destination.isPresent()
                ? new RemoteSolve(destination.get(), terminal).run(order, () -> timeLimit, lines)
                : new RemoteSolve.Answer(solveHere(order, lines, seconds), Optional.empty());
        Result result = answer.result();
        seconds.add(result.seconds());

        SolveJson document = SolveJson.of(
                new SolveJson.Solved(loaded.model(), result),
                Stream.concat(loaded.notices().stream(), RelaxationNotice.of(loaded.model(), result, "add --integer"))
                        .toList(),
                loaded.seconds(),
                seconds);
        Duration allowed = Duration.ofMillis(Math.round(1000 * requireNonNullElse(timeLimit, SECONDS_TO_EXPLAIN)));
        Explained explained = Explained.of(
                loaded.model(),
                result,
                ranging ? Optional.of(this::range) : Optional.empty(),
                explain,
                loaded.scenarios().filter(tree -> uncertainty),
                allowed);
        Report report = output.make(loaded.translation(), result, input.files());
        JsonOutput.Part fields = out -> {
            explained.write(out, document);
            if (answer.url().isPresent()) {
                out.field("url", answer.url().get());
            }
            if (loaded.translation().isPresent()) {
                out.beginObject("report");
                ReportJson.writeFields(out, report);
                out.end();
            }
        };
        files.write(terminal, loaded.model(), result, Duration.ofSeconds(rangingSeconds), fields);
        if (json) {
            terminal.json(fields);
        } else {
            new SolveReport(terminal, loaded.model(), result).print(document);
            explained.print(terminal);
            output.print(terminal, report);
            answer.url().ifPresent(url -> terminal.field("Link", "%s", url));
        }
        if (result.status() == Status.REFUSED) {
            return Main.REFUSED;
        }
        return result.status().isVerdict() ? Main.DONE : Main.NO_VERDICT;
    }

    /** Adds the times of all repeats but the last. */
    private Result solveHere(Order order, @Nullable ProgressLines lines, List<Double> seconds) {
        Options quiet = order.options().withThreads(threads);
        Options options = lines == null ? quiet : lines.hearing(quiet);
        while (seconds.size() < repeat - 1) {
            seconds.add(Solver.solve(order.model(), options).seconds());
        }
        return Solver.solve(order.model(), options);
    }

    /** The report for people lists only the first few. */
    private Ranging range(Sensitivity sensitivity) {
        int wanted = json || !files.exports.isEmpty() ? Integer.MAX_VALUE : ExplanationReport.LISTED;
        return Ranging.of(sensitivity, 0, wanted, Duration.ofSeconds(rangingSeconds));
    }
}
