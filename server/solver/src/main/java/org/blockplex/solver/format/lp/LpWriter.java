package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;

/** Writes the part of the CPLEX LP format that all its readers share. */
public final class LpWriter {
    /** Few readers take a row between two limits. It is written twice, and this comment lets ours join the two. */
    static final String UPPER_LIMIT_COMMENT = "\\ The upper limit of the row above:";

    static final String NAME_COMMENT = "\\ Problem name: ";
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final Writer out;
    private final WrittenNames names;
    private final List<String> notices;
    private final int[] rowStart;
    private final int[] entryColumn;
    private final double[] entryValue;
    private int width;

    private LpWriter(Model model, Writer out) {
        this.model = model;
        this.out = out;
        names = new WrittenNames(model, Format.CPLEX_LP);
        notices = names.notices();
        rowStart = new int[model.rowCount() + 1];
        entryColumn = new int[model.nonzeroCount()];
        entryValue = new double[model.nonzeroCount()];
        transpose();
    }

    public static List<String> write(Model model, Writer out) throws IOException {
        LpWriter writer = new LpWriter(model, out);
        String title = WrittenNames.title(model);
        if (!title.isEmpty()) {
            out.write(NAME_COMMENT + title + "\n");
        }
        writer.writeObjective();
        writer.writeRows();
        writer.writeBounds();
        writer.writeIntegers();
        out.write("End\n");
        return writer.notices;
    }

    private void transpose() {
        for (int entry = 0; entry < entryColumn.length; entry++) {
            rowStart[model.entryRow(entry) + 1]++;
        }
        Arrays.parallelPrefix(rowStart, Integer::sum);
        int[] next = rowStart.clone();
        for (int column = 0; column < model.columnCount(); column++) {
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                int place = next[model.entryRow(entry)]++;
                entryColumn[place] = column;
                entryValue[place] = model.entryValue(entry);
            }
        }
    }

    /** Readers number columns as they meet them, so the objective names them all, with cost 0 too. */
    private void writeObjective() throws IOException {
        out.write(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        word(names.objective + ":");
        for (int column = 0; column < model.columnCount(); column++) {
            term(model.cost(column), column);
        }
        if (model.offset() != 0) {
            word((model.offset() < 0 ? "- " : "+ ") + Numbers.text(Math.abs(model.offset())));
            notices.add("The objective has a constant, which GLPK refuses in an LP file and CLP may read with the"
                    + " opposite sign.");
        }
        endLine();
    }

    private void writeRows() throws IOException {
        out.write("Subject To\n");
        Examples ranged = new Examples();
        for (int row = 0; row < model.rowCount(); row++) {
            double lower = model.rowLower(row);
            double upper = model.rowUpper(row);
            if (lower == upper) {
                writeRow(names.rows[row], row, "= ", lower);
            } else if (lower == NEGATIVE_INFINITY) {
                writeRow(names.rows[row], row, "<= ", upper);
            } else {
                writeRow(names.rows[row], row, ">= ", lower);
                if (upper < POSITIVE_INFINITY) {
                    out.write(UPPER_LIMIT_COMMENT + "\n");
                    writeRow(names.newRow(names.rows[row] + "_upper"), row, "<= ", upper);
                    ranged.add(names.rows[row]);
                }
            }
        }
        ranged.report(notices, "A row with two limits is written as two rows, which Blockplex reads back as one");
    }

    private void writeRow(String name, int row, String relation, double limit) throws IOException {
        word(name + ":");
        for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
            term(entryValue[entry], entryColumn[entry]);
        }
        if (rowStart[row] == rowStart[row + 1] && model.columnCount() > 0) {
            term(0, 0);
        }
        word(relation + Numbers.text(limit));
        endLine();
    }

    private void writeBounds() throws IOException {
        String header = "Bounds\n";
        for (int column = 0; column < model.columnCount(); column++) {
            if (model.columnLower(column) != 0 || model.columnUpper(column) < POSITIVE_INFINITY) {
                out.write(header + " " + bounds(column) + "\n");
                header = "";
            }
        }
    }

    private String bounds(int column) {
        String name = names.columns[column];
        double lower = model.columnLower(column);
        double upper = model.columnUpper(column);
        if (lower == upper) {
            return name + " = " + Numbers.text(lower);
        } else if (upper == POSITIVE_INFINITY) {
            return lower == NEGATIVE_INFINITY ? name + " free" : name + " >= " + Numbers.text(lower);
        }
        return (lower == NEGATIVE_INFINITY ? "-inf" : Numbers.text(lower)) + " <= " + name + " <= "
                + Numbers.text(upper);
    }

    private void writeIntegers() throws IOException {
        String header = "Generals\n";
        for (int column = 0; column < model.columnCount(); column++) {
            if (model.isInteger(column)) {
                out.write(header + " " + names.columns[column] + "\n");
                header = "";
            }
        }
    }

    private void term(double value, int column) throws IOException {
        double size = Math.abs(value);
        word((value < 0 ? "- " : "+ ") + (size == 1 ? "" : Numbers.text(size) + " ") + names.columns[column]);
    }

    private void word(String text) throws IOException {
        if (width > 0 && width + text.length() >= LINE_WIDTH) {
            out.write("\n  ");
            width = 2;
        }
        out.append(' ').write(text);
        width += text.length() + 1;
    }

    private void endLine() throws IOException {
        out.write('\n');
        width = 0;
    }
}
