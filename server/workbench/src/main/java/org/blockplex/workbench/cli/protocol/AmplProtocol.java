package org.blockplex.workbench.cli.protocol;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.nl.NlFile;
import org.blockplex.solver.format.nl.NlHeader;
import org.blockplex.solver.format.nl.NlNames;
import org.blockplex.solver.format.nl.NlParser;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.cli.remote.ModelFiles;

/** Answers {@code STUB -AMPL key=value}: reads {@code STUB.nl}, and writes {@code STUB.sol}. */
final class AmplProtocol {
    private static final String OPTIONS_VARIABLE = "blockplex_options";
    private static final Pattern OPTION =
            Pattern.compile("([^\\s=]+)(?:(?:\\s*=\\s*|\\s+(?![^\\s=]+\\s*=))(\"[^\"]*\"|'[^']*'|\\S+))?");

    private final Terminal log;
    private final Settings settings = new Settings();
    private final String stub;

    /** AMPL names the stub, and works out reduced costs itself. Pyomo names the file, and needs them as a suffix. */
    private final boolean namesFile;

    AmplProtocol(Terminal log, List<String> arguments) {
        this.log = log;
        Deque<String> words = new ArrayDeque<>(arguments);
        words.remove("-AMPL");
        String first = words.pollFirst();
        if (first == null) {
            throw INVALID.because("No model is named; call it as blockplex STUB.nl -AMPL.");
        }
        namesFile = first.endsWith(".nl");
        stub = namesFile ? first.substring(0, first.length() - ".nl".length()) : first;
        log.variable(OPTIONS_VARIABLE).ifPresent(this::readOptions);
        while (!words.isEmpty()) {
            String[] parts = words.removeFirst().split("=", 2);
            boolean takesNext = parts.length == 1 && !words.isEmpty() && !CbcArguments.isOption(words.getFirst());
            settings.set(parts[0], parts.length == 2 ? parts[1] : takesNext ? words.removeFirst() : "");
        }
    }

    void run() throws IOException, FormatException {
        Path model = Path.of(stub + ".nl");
        Path solution = Path.of(stub + ".sol");
        UserFiles.removeStale(solution);
        ToolSolve solve = new ToolSolve(log, settings);
        NlFile file = read(model);
        solve.notices(file.notices());
        Result result = solve.run(
                file.model(), ModelFiles.of(model, false), file.basis().orElse(null), file.guesses());
        AmplSolution answer = new AmplSolution(file, result);
        UserFiles.write(solution, out -> {
            answer.write(out, namesFile);
            return solution;
        });
        solve.end(answer.message());
    }

    /** Pairs of a key and a value, with or without = between them. A value with spaces is quoted. */
    private void readOptions(String text) {
        OPTION.matcher(text)
                .results()
                .forEach(option -> settings.set(
                        option.group(1),
                        requireNonNullElse(option.group(2), "").replaceFirst("^([\"'])(.*)\\1$", "$2")));
    }

    private static NlFile read(Path model) throws FormatException {
        Source source = UserFiles.source(model, ToolSolve.limits());
        try {
            if (!NlHeader.begins(source)) {
                throw INVALID.because(model + " does not begin as an .nl file does.");
            }
            return NlParser.read(source, NlNames.beside(model), ToolSolve.limits());
        } catch (Refusal fault) {
            throw new FormatException(source.name, fault.line, fault.problem, fault.remedy, fault.tooLarge, List.of());
        } catch (IOException e) {
            throw UserFiles.cannotRead(model, e);
        }
    }
}
