package org.blockplex.solver.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.NameTable;

/** The rows of an LP file. One without a label of its own gets a name at the end, when all labels are known. */
final class LpRows {
    private record Unnamed(int row, String label) {}

    private final Draft draft;
    private final LpVariables variables;
    private final String prefix;
    private final NameTable labels = new NameTable();
    private final List<Unnamed> unnamed = new ArrayList<>();
    private int[] rowOfLabel = new int[64];
    private double[] lower = new double[64];
    private double[] upper = new double[64];
    private int count;

    /** @param prefix with the row's number from 1, the name of a row without a label */
    LpRows(Draft draft, LpVariables variables, String prefix) {
        this.draft = draft;
        this.variables = variables;
        this.prefix = prefix;
    }

    int count() {
        return count;
    }

    /** @param label empty if the row has none */
    void add(String label, LpStatement statement) {
        requireReachable(statement);
        int row = draft.addRow(label, statement.lower, statement.upper);
        if (count++ == lower.length) {
            rowOfLabel = Arrays.copyOf(rowOfLabel, 2 * row);
            lower = Arrays.copyOf(lower, 2 * row);
            upper = Arrays.copyOf(upper, 2 * row);
        }
        lower[row] = statement.lower;
        upper[row] = statement.upper;
        if (!label.isEmpty() && labels.add(label)) {
            rowOfLabel[labels.size() - 1] = row;
        } else {
            unnamed.add(new Unnamed(row, label));
        }
        Terms terms = statement.terms;
        for (int term = 0; term < terms.size(); term++) {
            draft.addEntry(row, terms.column(term), terms.value(term));
            variables.use(terms.column(term));
        }
        if (statement.endsWithVariables && statement.mentions > 1) {
            variables.endsRow(terms.column(terms.size() - 1));
        }
    }

    /** The row that has this label, or will have it for want of one; −1 if there is none. */
    int find(String label) {
        int known = labels.find(label);
        if (known != NameTable.ABSENT) {
            return rowOfLabel[known];
        }
        int row = label.matches(prefix + "[1-9][0-9]{0,8}") ? Integer.parseInt(label.substring(prefix.length())) : 0;
        return row <= count ? row - 1 : -1;
    }

    /** Gives a row the limit that it lacks; false if the statement's limit is one that it has. */
    boolean addLimit(int row, LpStatement statement) {
        if ((statement.statesLower && lower[row] > NEGATIVE_INFINITY)
                || (statement.statesUpper && upper[row] < POSITIVE_INFINITY)) {
            return false;
        }
        requireReachable(statement);
        lower[row] = Math.max(lower[row], statement.lower);
        upper[row] = Math.min(upper[row], statement.upper);
        draft.builder.rowLimits(row, lower[row], upper[row]);
        return true;
    }

    void finish() {
        Examples renamed = new Examples();
        for (Unnamed row : unnamed) {
            String wanted = row.label.isEmpty() ? prefix + (row.row + 1) : row.label + "_" + (row.row + 1);
            while (!labels.add(wanted)) {
                wanted += "_";
            }
            draft.builder.rowName(row.row, wanted);
            if (!row.label.isEmpty()) {
                renamed.add(row.label + " → " + wanted);
            }
        }
        renamed.report(draft.notices, "Rows that repeat a label are kept under new names");
    }

    private static void requireReachable(LpStatement statement) {
        if (statement.lower == POSITIVE_INFINITY) {
            throw Draft.unreachable(statement.line, "row's lower limit", "+");
        } else if (statement.upper == NEGATIVE_INFINITY) {
            throw Draft.unreachable(statement.line, "row's upper limit", "-");
        }
    }
}
