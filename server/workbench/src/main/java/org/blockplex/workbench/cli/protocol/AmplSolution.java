package org.blockplex.workbench.cli.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.nl.NlFile;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.workbench.cli.console.Printed;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.json.Words;

/** AMPL's {@code .sol} file, as text: a message, the header's options, duals, values, the result's code and suffixes. */
final class AmplSolution {
    private static final int OF_COLUMNS = 0;
    private static final int OF_ROWS = 1;
    private static final int REAL_OF_COLUMNS = 4;

    private final NlFile file;
    private final Result result;

    AmplSolution(NlFile file, Result result) {
        this.file = file;
        this.result = result;
    }

    String message() {
        String status = switch (result.status()) {
            case OPTIMAL -> "optimal solution";
            case INFEASIBLE, UNBOUNDED -> Words.of(result.status()) + " problem";
            case FAILED, REFUSED -> "failure. " + result.error().orElse("").replaceAll("\\s+", " ");
            default ->
                "stopped (" + Words.of(result.status()) + "), with "
                        + (hasPlan() ? "a feasible solution" : "no solution");
        };
        return "Blockplex " + Release.version() + ": " + status
                + (hasPlan()
                        ? "; objective " + Printed.number(result.objective().orElseThrow())
                        : "");
    }

    /** @param listsReducedCosts as the suffix {@code rc} */
    void write(OutputStream stream, boolean listsReducedCosts) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        double[] values = hasPlan() ? result.values() : new double[0];
        double[] duals = hasPlan() ? result.duals() : new double[0];
        out.write(message() + "\n\nOptions\n");
        List<String> options = file.options().isEmpty() ? List.of("3", "1", "1", "0") : file.options();
        // If the second option is 3, a tolerance follows the options. Here it counts as two of them, and follows the
        // sizes.
        int count = Math.min(Integer.parseInt(options.getFirst()), options.size() - 1);
        boolean hasTolerance = count >= 2 && options.get(2).equals("3") && options.size() > count + 1;
        out.write((hasTolerance ? count + 2 : count) + "\n");
        for (String option : options.subList(1, count + 1)) {
            out.write(option + "\n");
        }
        out.write(file.model().rowCount() + "\n" + duals.length + "\n"
                + file.model().columnCount() + "\n" + values.length + "\n");
        out.write(hasTolerance ? options.get(count + 1) + "\n" : "");
        for (double[] vector : List.of(duals, values)) {
            for (double value : vector) {
                out.write(Numbers.text(value) + "\n");
            }
        }
        out.write("objno 0 " + code() + "\n");
        if (hasPlan() && result.integer().isEmpty() && result.basis().isPresent()) {
            suffix(out, OF_COLUMNS, "sstatus", codes(result.basis().get().columns()));
            suffix(out, OF_ROWS, "sstatus", codes(result.basis().get().rows()));
        }
        if (hasPlan() && listsReducedCosts) {
            suffix(out, REAL_OF_COLUMNS, "rc", result.reducedCosts());
        }
        out.flush();
    }

    private boolean hasPlan() {
        return result.objective().isPresent();
    }

    private int code() {
        return switch (result.status()) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case TIME_LIMIT, ITERATION_LIMIT, NODE_LIMIT, MEMORY_LIMIT, CANCELLED -> 400;
            case FAILED, REFUSED -> 500;
        };
    }

    private static double[] codes(List<BasisStatus> statuses) {
        return statuses.stream()
                .mapToDouble(status -> switch (status) {
                    case BASIC -> 1;
                    case AT_LOWER -> 3;
                    case AT_UPPER -> 4;
                    case FREE -> 6;
                })
                .toArray();
    }

    private static void suffix(Writer out, int kind, String name, double[] values) throws IOException {
        if (values.length > 0) {
            out.write("suffix " + kind + " " + values.length + " " + (name.length() + 1) + " 0 0\n" + name + "\n");
        }
        for (int index = 0; index < values.length; index++) {
            out.write(index + " " + Numbers.text(values[index]) + "\n");
        }
    }
}
