package org.blockplex.workbench.cli.protocol;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAVAILABLE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.BasisFile;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelFile;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.PlanFile;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.model.Vertex;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.cli.remote.ModelFiles;
import org.blockplex.workbench.library.Sample;
import org.jspecify.annotations.Nullable;

/** Answers CBC's command line, as PuLP, Pyomo and linopy write it. */
final class CbcProtocol {
    /** Pyomo chooses its features by the first version number that it sees. */
    static final String GREETING = "This answers the command line of CBC 2.10.12, and is Blockplex ";

    private final Terminal log;
    private final CbcArguments arguments;

    CbcProtocol(Terminal log, List<String> words) {
        this.log = log;
        arguments = new CbcArguments(words);
    }

    void run() throws IOException, FormatException {
        Path file = arguments.model;
        if (file == null) {
            throw INVALID.because("No model is named; put its file first, or after -import.");
        }
        Path solution = arguments.solution;
        if (solution != null) {
            UserFiles.requireDistinct(file, solution);
            if (!solution.equals(arguments.plan)) {
                UserFiles.removeStale(solution);
            }
        }
        ToolSolve solve = new ToolSolve(log, arguments.settings);
        ModelFile read = read(file);
        Sense sense = requireNonNullElse(arguments.sense, read.model().sense());
        boolean isTurned = sense != read.model().sense();
        Model model = isTurned ? read.model().toBuilder().sense(sense).build() : read.model();
        solve.notices(read.notices());
        Optional<Vertex> basis = start(arguments.basisIn, (in, name) -> BasisFile.read(model, in, name));
        Map<String, Double> plan = start(arguments.plan, (in, name) -> PlanFile.read(model, in, name))
                .orElse(Map.of());

        Result result = solve.run(
                model,
                new ModelFiles(
                        file, List.of(), null, Sample.ALL, read.scenarios().isPresent(), isTurned),
                basis.orElse(null),
                plan);
        if (result.error().isPresent() && result.objective().isEmpty()) {
            throw UNAVAILABLE.because("The solve ended without an answer.");
        }
        write(file, model, result);
        solve.end(CbcSolution.heading(result));
    }

    private void write(Path file, Model model, Result result) throws IOException {
        Path basisOut = arguments.basisOut;
        if (basisOut != null && result.basis().isPresent()) {
            UserFiles.requireDistinct(file, basisOut);
            UserFiles.write(basisOut, out -> {
                BasisFile.write(model, result.basis().get(), out);
                return basisOut;
            });
        } else if (basisOut != null) {
            log.notices(List.of(basisOut + " is not written, because the solve ended without a basis."));
        }
        Path solution = arguments.solution;
        if (solution != null) {
            UserFiles.write(solution, out -> {
                CbcSolution.write(model, result, arguments.listsRows, out);
                return solution;
            });
        }
    }

    private static ModelFile read(Path file) throws FormatException {
        try {
            return ModelReader.read(file, ToolSolve.limits());
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
    }

    private interface StartReader<T> {
        T read(InputStream in, String fileName) throws IOException, FormatException;
    }

    /** A tool hands on whatever start it has, which may be empty or of an earlier model, so one that does not fit only gets a notice. */
    private <T> Optional<T> start(@Nullable Path file, StartReader<T> reader) {
        if (file == null) {
            return Optional.empty();
        }
        String trouble;
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(reader.read(in, String.valueOf(file.getFileName())));
        } catch (IOException e) {
            trouble = UserFiles.cannotRead(file, e).getMessage();
        } catch (FormatException e) {
            trouble = e.getMessage();
        }
        log.notices(List.of("The start is not used. " + trouble));
        return Optional.empty();
    }
}
