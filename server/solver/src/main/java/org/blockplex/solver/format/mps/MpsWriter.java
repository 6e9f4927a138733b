package org.blockplex.solver.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;

/** Writes free MPS, in the fixed columns too as far as names and numbers fit them. */
public final class MpsWriter {
    private static final int CHUNK = 1 << 15;
    private static final int KNOWN_NUMBER_BITS = 12;

    private final Model model;
    private final OutputStream out;
    private final WrittenNames names;
    private final List<String> notices;
    /** MPS has no row with crossed limits, so the upper limit of such a row gets a row of its own. */
    private final Map<Integer, String> upperRows = new TreeMap<>();

    /** Whole lines, encoded a chunk at a time, which for ASCII is a plain copy. */
    private final StringBuilder text = new StringBuilder();
    /** A model repeats few numbers many times, and finding a double's shortest text is slow. */
    private final double[] knownNumbers = new double[1 << KNOWN_NUMBER_BITS];

    private final String[] knownTexts = new String[1 << KNOWN_NUMBER_BITS];
    private String pendingHeader = "";

    private MpsWriter(Model model, OutputStream out) {
        this.model = model;
        this.out = out;
        names = new WrittenNames(model, Format.MPS);
        notices = names.notices();
    }

    public static List<String> write(Model model, OutputStream out) throws IOException {
        MpsWriter writer = new MpsWriter(model, out);
        String title = WrittenNames.title(model);
        // CLP reads a file as free MPS only if the word FREE follows its name.
        writer.text.append("NAME          " + (title.isEmpty() ? MpsParser.UNNAMED : title) + " FREE\n");
        if (model.sense() == Sense.MAXIMIZE) {
            writer.text.append("OBJSENSE\n    MAX\n");
            writer.notices.add("The direction is written as OBJSENSE MAX, which GLPK refuses and CLP ignores; give"
                    + " those the LP format.");
        }
        writer.writeRows();
        writer.writeColumns();
        writer.writeRightSides();
        writer.writeRanges();
        writer.writeBounds();
        writer.text.append("ENDATA\n");
        writer.flush();
        return writer.notices;
    }

    private void writeRows() throws IOException {
        text.append("ROWS\n");
        record("N", names.objective, "", "");
        Examples crossed = new Examples();
        for (int row = 0; row < model.rowCount(); row++) {
            record(type(row), names.rows[row], "", "");
            if (model.rowLower(row) > model.rowUpper(row)) {
                upperRows.put(row, names.newRow(names.rows[row] + "_upper"));
                crossed.add(names.rows[row]);
            }
        }
        for (String upperRow : upperRows.values()) {
            record("L", upperRow, "", "");
        }
        crossed.report(notices, "A row whose limits cross is written as two rows");
    }

    /** A ranged row is anchored at its limit of smaller size, so that adding the range loses least. */
    private String type(int row) {
        double lower = model.rowLower(row);
        double upper = model.rowUpper(row);
        if (lower == upper) {
            return "E";
        }
        return lower > upper || Math.abs(lower) < Math.abs(upper) ? "G" : "L";
    }

    private void writeColumns() throws IOException {
        text.append("COLUMNS\n");
        boolean integer = false;
        for (int column = 0; column < model.columnCount(); column++) {
            if (model.isInteger(column) != integer) {
                integer = !integer;
                marker(integer);
            }
            String name = names.columns[column];
            int end = model.columnStart(column + 1);
            if (model.cost(column) != 0 || model.columnStart(column) == end) {
                record("", name, names.objective, number(model.cost(column)));
            }
            for (int entry = model.columnStart(column); entry < end; entry++) {
                String value = number(model.entryValue(entry));
                record("", name, names.rows[model.entryRow(entry)], value);
                String upperRow = upperRows.isEmpty() ? null : upperRows.get(model.entryRow(entry));
                if (upperRow != null) {
                    record("", name, upperRow, value);
                }
            }
        }
        if (integer) {
            marker(false);
        }
    }

    private void marker(boolean opens) {
        text.append("    MARKER    'MARKER'                 " + (opens ? "'INTORG'\n" : "'INTEND'\n"));
    }

    private void writeRightSides() throws IOException {
        text.append("RHS\n");
        // HiGHS takes a set's name that is also a row's for the row.
        String set = names.newRow("RHS");
        if (model.offset() != 0) {
            record("", set, names.objective, number(-model.offset()));
            notices.add("The objective's constant is written, negated, as the right-hand side of its row; GLPK reads"
                    + " it with the opposite sign.");
        }
        for (int row = 0; row < model.rowCount(); row++) {
            double value = type(row).equals("G") ? model.rowLower(row) : model.rowUpper(row);
            if (value != 0) {
                record("", set, names.rows[row], number(value));
            }
        }
        for (Map.Entry<Integer, String> upperRow : upperRows.entrySet()) {
            record("", set, upperRow.getValue(), number(model.rowUpper(upperRow.getKey())));
        }
    }

    private void writeRanges() throws IOException {
        pendingHeader = "RANGES\n";
        Examples rounded = new Examples();
        for (int row = 0; row < model.rowCount(); row++) {
            double width = model.rowUpper(row) - model.rowLower(row);
            if (width > 0 && width < POSITIVE_INFINITY) {
                double range = reachesLimit(row, width) ? width : Math.nextUp(width);
                range = reachesLimit(row, range) ? range : Math.nextDown(width);
                if (!reachesLimit(row, range)) {
                    range = width;
                    rounded.add(names.rows[row]);
                }
                record("", "RANGE", names.rows[row], number(range));
            }
        }
        rounded.report(notices, "MPS gives a row's second limit as a distance, which rounds its last binary digit");
    }

    private boolean reachesLimit(int row, double range) {
        return type(row).equals("G")
                ? model.rowLower(row) + range == model.rowUpper(row)
                : model.rowUpper(row) - range == model.rowLower(row);
    }

    /** Leaves nothing to a default on which readers differ: a negative upper bound, or an integer without bounds. */
    private void writeBounds() throws IOException {
        pendingHeader = "BOUNDS\n";
        String set = names.newColumn("BOUND");
        for (int column = 0; column < model.columnCount(); column++) {
            String name = names.columns[column];
            double lower = model.columnLower(column);
            double upper = model.columnUpper(column);
            if (lower == upper) {
                record("FX", set, name, number(lower));
            } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
                record("FR", set, name, "");
            } else {
                if (lower == NEGATIVE_INFINITY) {
                    record("MI", set, name, "");
                } else if (lower != 0 || upper < 0) {
                    record("LO", set, name, number(lower));
                }
                if (upper < POSITIVE_INFINITY) {
                    record("UP", set, name, number(upper));
                } else if (model.isInteger(column)) {
                    record("PL", set, name, "");
                }
            }
        }
    }

    private String number(double value) {
        int slot = (Double.hashCode(value) * 0x9E3779B9) >>> (Integer.SIZE - KNOWN_NUMBER_BITS);
        if (knownTexts[slot] == null || knownNumbers[slot] != value) {
            knownNumbers[slot] = value;
            knownTexts[slot] = Numbers.text(value);
        }
        return knownTexts[slot];
    }

    private void record(String type, String first, String second, String value) throws IOException {
        int start = text.append(pendingHeader).length();
        pendingHeader = "";
        field(start + 1, type);
        field(start + 4, first);
        field(start + 14, second);
        field(start + 24, value);
        if (text.append('\n').length() >= CHUNK) {
            flush();
        }
    }

    private void field(int position, String field) {
        if (!field.isEmpty()) {
            do {
                text.append(' ');
            } while (text.length() < position);
            text.append(field);
        }
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }
}
