package org.blockplex.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;

/** A point as lines of {@code name value}, under a comment with its objective. */
public final class SolutionFile {
    private SolutionFile() {}

    /** Writes every column under the name that it has in the model's copy in MPS. The stream is left open. */
    public static void write(Model model, double[] values, OutputStream stream) throws IOException {
        double objective = model.offset();
        for (int column = 0; column < Math.min(values.length, model.columnCount()); column++) {
            objective += model.cost(column) * values[column];
        }
        write(model, values, objective, List.of(), stream);
    }

    /** The same with a known objective, and remarks that become further comments. */
    public static void write(Model model, double[] values, double objective, List<String> remarks, OutputStream stream)
            throws IOException {
        if (values.length != model.columnCount()) {
            throw new IllegalArgumentException(
                    values.length + " values were given for " + model.columnCount() + " columns.");
        }
        String[] names = new WrittenNames(model, Format.MPS).columns;
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("# Objective value = " + Numbers.text(objective) + "\n");
        for (String remark : remarks) {
            out.write("# " + remark.replaceAll("\\R", " ") + "\n");
        }
        for (int column = 0; column < values.length; column++) {
            out.write(names[column] + " " + Numbers.text(values[column]) + "\n");
        }
        out.flush();
    }
}
