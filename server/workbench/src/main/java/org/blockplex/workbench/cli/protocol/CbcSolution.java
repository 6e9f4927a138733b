package org.blockplex.workbench.cli.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Model;

/** CBC's solution file: a line with the status, then rows and columns as index, name, value and price. */
final class CbcSolution {
    private static final Pattern BLANK = Pattern.compile("\\s");

    private CbcSolution() {}

    /** Clients take "Stopped on time" to mean that there is a plan, so a stop without one has another phrase, whatever its cause. */
    static String heading(Result result) {
        String status = switch (result.status()) {
            case OPTIMAL -> "Optimal";
            case INFEASIBLE ->
                result.integer().isPresent() && result.farkas().length == 0 ? "Integer infeasible" : "Infeasible";
            case UNBOUNDED -> "Unbounded";
            case Status any
            when result.objective().isEmpty() -> "Stopped on iterations (no integer solution - continuous used)";
            case TIME_LIMIT -> "Stopped on time";
            default -> "Stopped on iterations";
        };
        // linopy's pattern for this number takes no exponent.
        return status + " - objective value "
                + BigDecimal.valueOf(result.objective().orElse(0))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Without a plan there is only the heading. */
    static void write(Model model, Result result, boolean listsRows, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(heading(result) + "\n");
        if (result.objective().isPresent()) {
            if (listsRows) {
                list(out, model::rowName, result.activities(), result.duals());
            }
            list(out, model::columnName, result.values(), result.reducedCosts());
        }
        out.flush();
    }

    /** A search that was cut short may have had no time for prices. */
    private static void list(Writer out, IntFunction<String> name, double[] values, double[] prices)
            throws IOException {
        for (int index = 0; index < values.length; index++) {
            out.write(index + " " + BLANK.matcher(name.apply(index)).replaceAll("_") + " " + Numbers.text(values[index])
                    + " " + Numbers.text(prices.length == 0 ? 0 : prices[index]) + "\n");
        }
    }
}
