package org.blockplex.workbench.cli.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.blockplex.solver.Method;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.SearchLimits;
import org.blockplex.workbench.library.SolveRequest;
import org.jspecify.annotations.Nullable;

/** The options of a modelling tool's call, under CBC's names and the usual ones of AMPL's solvers. */
final class Settings {
    /** CBC takes a number this large for no limit. */
    private static final double NO_LIMIT = 1e9;

    @Nullable
    Double seconds;

    int threads = Runtime.getRuntime().availableProcessors();
    boolean isRelaxed;

    @Nullable
    Path dec;

    @Nullable
    String server;

    @Nullable
    String name;

    @Nullable
    String keep;

    private Method method = Method.AUTO;
    private @Nullable Double gap;
    private @Nullable Double absoluteGap;
    private @Nullable Long nodeLimit;
    private @Nullable Long iterationLimit;
    private final Set<String> ignored = new LinkedHashSet<>();

    /** Letter case, leading dashes and the marks between words do not count. */
    static String keyOf(String option) {
        return option.toLowerCase(Locale.ROOT).replaceAll("[-_:]", "");
    }

    /** An option that means nothing here is noted for the log. */
    void set(String option, String value) {
        switch (keyOf(option)) {
            case "sec", "seconds", "timelimit", "timelim", "limtime" -> seconds = limit(option, value);
            case "ratio", "ratiogap", "gap", "mipgap", "miprelgap" -> gap = Math.min(1, number(option, value));
            case "allow", "allowablegap", "absolutegap", "mipgapabs", "mipabsgap" ->
                absoluteGap = number(option, value);
            case "maxn", "maxnodes", "nodelimit", "nodelim" -> nodeLimit = (long) number(option, value);
            case "maxit", "maxiterations", "iterationlimit", "iterlim" -> iterationLimit = (long) number(option, value);
            case "thread", "threads" -> setThreads((int) number(option, value));
            case "relax" -> isRelaxed = number(option, value) != 0;
            case "method" -> method = method(value);
            case "dec" -> dec = Path.of(value);
            case "server" -> server = value;
            case "name" -> name = value;
            case "keep" -> keep = value;
            case "timemode" -> {
                if (!value.equalsIgnoreCase("elapsed")) {
                    ignore(option + " " + value);
                }
            }
            default -> ignore((option + " " + value).strip());
        }
    }

    void ignore(String option) {
        ignored.add(option);
    }

    Set<String> ignored() {
        return ignored;
    }

    /** Its time limit is left to the moment when the solve begins. */
    SolveRequest request() {
        return new SolveRequest(
                method, null, iterationLimit, isRelaxed ? null : new SearchLimits(gap, absoluteGap, nodeLimit));
    }

    private void setThreads(int count) {
        // To CBC 0 is the default, and 100 + n asks for n threads whose run repeats, as ours always does.
        if (count % 100 > 0) {
            threads = count % 100;
        }
    }

    private static @Nullable Double limit(String option, String value) {
        return value.equals("-1") || value.equalsIgnoreCase("inf") || number(option, value) >= NO_LIMIT
                ? null
                : number(option, value);
    }

    private static double number(String option, String value) {
        byte[] text = value.getBytes(UTF_8);
        double number = Numbers.parse(text, 0, text.length);
        if (!(number >= 0)) {
            throw INVALID.because(option + " is “" + value + "”; give a number, 0 or more.");
        }
        return number;
    }

    private static Method method(String word) {
        try {
            return Words.parse(Method.class, word);
        } catch (IllegalArgumentException e) {
            throw INVALID.because(String.valueOf(e.getMessage()), e);
        }
    }
}
