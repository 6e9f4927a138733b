package org.blockplex.workbench.cli.protocol;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.blockplex.solver.model.Sense;
import org.jspecify.annotations.Nullable;

/** CBC's command line: options with a dash and mostly a value, the model bare or after {@code -import}. */
final class CbcArguments {
    /** The options that take no value. Any other takes the next word, unless that is an option itself. */
    private static final Set<String> ACTIONS = Set.of(
            "max",
            "maximize",
            "min",
            "minimize",
            "solve",
            "branch",
            "branchandcut",
            "initialsolve",
            "dualsimplex",
            "primalsimplex",
            "barrier",
            "stop",
            "quit",
            "exit",
            "end",
            "stat",
            "statistics",
            "crash",
            "allslack");

    final Settings settings = new Settings();

    @Nullable
    Path model;

    @Nullable
    Sense sense;

    @Nullable
    Path plan;

    @Nullable
    Path basisIn;

    @Nullable
    Path basisOut;

    @Nullable
    Path solution;

    boolean listsRows;

    private boolean asksForIntegers;
    private boolean asksForRelaxation;

    CbcArguments(List<String> arguments) {
        Deque<String> words = new ArrayDeque<>(arguments);
        while (!words.isEmpty()) {
            String word = words.removeFirst();
            String[] parts = word.split("=", 2);
            boolean isAction = ACTIONS.contains(Settings.keyOf(parts[0]));
            if (model == null
                    && !word.startsWith("-")
                    && !isAction
                    && (parts.length == 1 || Files.exists(Path.of(word)))
                    && !word.equals("import")) {
                model = Path.of(word);
            } else if (parts.length == 2) {
                set(parts[0], parts[1]);
            } else {
                set(word, isAction || words.isEmpty() || isOption(words.getFirst()) ? "" : words.removeFirst());
            }
        }
        settings.isRelaxed |= asksForRelaxation && !asksForIntegers;
    }

    static boolean isOption(String word) {
        return word.matches("--?[A-Za-z].*");
    }

    private void set(String option, String value) {
        switch (Settings.keyOf(option)) {
            case "import" -> model = file(option, value);
            case "max", "maximize" -> sense = Sense.MAXIMIZE;
            case "min", "minimize" -> sense = Sense.MINIMIZE;
            case "dir", "direction" -> sense = direction(value);
            case "solve", "branch", "branchandcut" -> asksForIntegers = true;
            case "initialsolve" -> asksForRelaxation = true;
            case "mips", "mipstart" -> plan = file(option, value);
            case "basisi", "basisin" -> basisIn = file(option, value);
            case "basiso", "basisout" -> basisOut = file(option, value);
            case "solu", "solution" -> solution = file(option, value);
            case "printingoptions", "printi" ->
                listsRows = value.equalsIgnoreCase("all") || value.equalsIgnoreCase("rows");
            case "stat", "statistics", "stop", "quit", "exit", "end" -> {
                // The log always has the model's size, and the run always ends.
            }
            default -> settings.set(option, value);
        }
    }

    private static Sense direction(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "max", "maximize" -> Sense.MAXIMIZE;
            case "min", "minimize" -> Sense.MINIMIZE;
            default -> throw INVALID.because("-direction is “" + value + "”; give max or min.");
        };
    }

    private static Path file(String option, String value) {
        if (value.isEmpty()) {
            throw INVALID.because(option + " needs a file's name after it.");
        }
        return Path.of(value);
    }
}
