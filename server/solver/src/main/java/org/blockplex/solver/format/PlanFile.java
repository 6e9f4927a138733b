package org.blockplex.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.blockplex.solver.format.text.LineReader;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Packing;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;

/**
 * The values of some or all columns, one to a line, for a search to start from. It reads what {@link SolutionFile}
 * writes, and the solution files of MIPLIB, SCIP, Gurobi and CBC.
 *
 * <pre>
 * # a comment
 * open_Riga 1                    a name and its value
 * open_Oslo 0   (obj:250)        as SCIP writes it
 * 3 open_Tartu 1                 as Pyomo does for CBC, with an index
 * 7 open_Turku 1 250             as CBC does, after its first line: an index, the name, the value and a dual
 * </pre>
 */
public final class PlanFile {
    private static final Pattern REMARK = Pattern.compile("#.*|=obj=\\s.*|(solution status|objective value):.*");
    private static final Pattern CBC_HEADING = Pattern.compile(".* - objective value \\S+");
    private static final int LONGEST_LINE = 100_000;

    private final Model model;
    private final LineReader lines;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Double> plan = new LinkedHashMap<>();

    private PlanFile(Model model, LineReader lines) {
        this.model = model;
        this.lines = lines;
        String[] written = new WrittenNames(model, Format.MPS).columns;
        for (int column = 0; column < written.length; column++) {
            columns.putIfAbsent(model.columnName(column), column);
            columns.put(written[column], column);
        }
    }

    /**
     * Reads values by the model's own names, from a file that may be compressed. The stream is left open.
     *
     * @throws FormatException if the file has no value, or names a column twice or one that the model lacks
     */
    public static Map<String, Double> read(Model model, InputStream in, String fileName)
            throws IOException, FormatException {
        ReadLimits limits = ReadLimits.defaults();
        Source source = Sources.of(in, fileName, limits);
        try {
            source = Packing.decompressed(source, limits);
            try (LineReader lines = new LineReader(source)) {
                return new PlanFile(model, lines).read();
            }
        } catch (Refusal refusal) {
            throw Excerpt.explain(refusal, source);
        }
    }

    private Map<String, Double> read() throws IOException {
        boolean isCbcs = false;
        while (lines.next()) {
            if (lines.end - lines.start > LONGEST_LINE) {
                throw refuse("The line is longer than " + LONGEST_LINE + " bytes.", "Check that it is the right file.");
            }
            String line = lines.string(lines.start, lines.end).strip();
            if (lines.number == 1 && CBC_HEADING.matcher(line).matches()) {
                isCbcs = true;
            } else if (!line.isEmpty() && !REMARK.matcher(line).matches()) {
                List<String> words = List.of(line.split("\\s+"));
                int last = words.size() - 1;
                add(
                        isCbcs && last >= 3
                                ? words.subList(last - 2, last)
                                : words.get(last).startsWith("(obj:") ? words.subList(0, last) : words);
            }
        }
        if (plan.isEmpty()) {
            throw new Refusal(0, "The plan gives no value.", "Write a column's name and its value on each line.");
        }
        return plan;
    }

    /** The last word is the value, and those before it are the name. */
    private void add(List<String> words) {
        int last = words.size() - 1;
        byte[] digits = last < 1 ? new byte[0] : words.get(last).getBytes(UTF_8);
        double value = Numbers.parse(digits, 0, digits.length);
        if (!Double.isFinite(value)) {
            throw refuse(
                    "The line does not end in a finite number.", "Write a column's name and its value, as in x 3.");
        }
        String name = String.join(" ", words.subList(0, last));
        Integer column = columns.get(name);
        if (column == null && last == 2 && words.getFirst().matches("\\d+")) {
            name = words.get(1);
            column = columns.get(name);
        }
        if (column == null) {
            throw refuse(
                    "The model has no column " + Refusal.quote(name) + ".",
                    "Check that the plan belongs to this model.");
        } else if (plan.put(model.columnName(column), value) != null) {
            throw refuse("The column " + Refusal.quote(name) + " is listed twice.", "Keep one line.");
        }
    }

    private Refusal refuse(String problem, String remedy) {
        return new Refusal(lines.number, problem, remedy);
    }
}
