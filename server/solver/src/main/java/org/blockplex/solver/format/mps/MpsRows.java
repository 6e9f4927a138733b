package org.blockplex.solver.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.format.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The ROWS, RHS and RANGES sections. With right-hand side b and range r, a row's limits are:
 *
 * <pre>
 *   L: [b − |r|, b]     G: [b, b + |r|]     E: [b, b + r] if r ≥ 0, else [b + r, b]
 * </pre>
 */
final class MpsRows {
    static final int OBJECTIVE = -1;
    static final int IGNORED = -2;

    /** Every declared row, the objective and the ignored ones too. */
    final NameTable names = new NameTable();

    private final MpsFields fields;
    private final Draft draft;
    final MpsSets rightSideSets = new MpsSets("RHS");
    final MpsSets rangeSets = new MpsSets("RANGES");
    private final Examples freeRows = new Examples();
    private final Examples idleRanges = new Examples();
    private int[] target = new int[64];
    private byte[] type = new byte[64];
    /** NaN until the file gives a value. */
    private double[] rightSide = new double[64];

    private double[] range = new double[64];
    private @Nullable String objectiveName;
    private int objectiveNameLine;
    private boolean hasObjective;

    MpsRows(MpsFields fields, Draft draft) {
        this.fields = fields;
        this.draft = draft;
    }

    void nameObjective(String name) {
        if (names.size() > 0 && (names.find(name) < 0 || target[names.find(name)] != OBJECTIVE)) {
            throw new Refusal(fields.lines.number, "OBJNAME comes after the rows.", "Move it before ROWS.");
        }
        objectiveName = name;
        objectiveNameLine = fields.lines.number;
    }

    boolean isObjectiveNamed() {
        return objectiveName != null;
    }

    void declare(boolean cut) {
        fields.dropComment(2, names);
        byte letter = fields.count > 0 && fields.length(0) == 1 ? (byte) (fields.first(0) & ~0x20) : 0;
        // Gurobi and CPLEX follow each of several objectives with its priority, weight and tolerances.
        if (fields.count != 2 && !(letter == 'N' && fields.count == 6 && fields.isNumber(2))) {
            throw fields.wrongCount("ROWS", "a type and a name");
        } else if (letter != 'N' && letter != 'L' && letter != 'G' && letter != 'E') {
            throw fields.refuse(0, "is not a type of row.", "Use N for the objective, L for ≤, G for ≥ or E for =.");
        }
        int row = names.size();
        if (fields.intern(names, 1) != row) {
            throw fields.refuse(1, "is declared as a row twice.", "Give each row a name of its own.");
        } else if (row == target.length) {
            target = Arrays.copyOf(target, 2 * row);
            type = Arrays.copyOf(type, 2 * row);
            rightSide = Arrays.copyOf(rightSide, 2 * row);
            range = Arrays.copyOf(range, 2 * row);
        }
        type[row] = letter;
        rightSide[row] = Double.NaN;
        range[row] = Double.NaN;
        target[row] = place(names.name(row), letter == 'N', cut);
    }

    /** The declared row that a field names. */
    int find(int field) {
        int row = fields.find(names, field);
        if (row == NameTable.ABSENT) {
            throw fields.refuse(field, "is not a row of the ROWS section.", "Correct the name, or declare the row.");
        }
        return row;
    }

    /** A declared row's index in the model, or {@link #OBJECTIVE} or {@link #IGNORED}. */
    int target(int row) {
        return target[row];
    }

    void readRightSides() {
        readValues("RHS", rightSideSets, rightSide);
    }

    void readRanges() {
        readValues("RANGES", rangeSets, range);
    }

    double objectiveRightSide() {
        for (int row = 0; row < names.size(); row++) {
            if (target[row] == OBJECTIVE && !Double.isNaN(rightSide[row])) {
                return rightSide[row];
            }
        }
        return 0;
    }

    void finish() {
        if (!hasObjective && objectiveName != null) {
            throw new Refusal(
                    objectiveNameLine,
                    "OBJNAME names " + Refusal.quote(objectiveName) + ", which is not an N row.",
                    "Correct the name, or declare the row with type N.");
        } else if (!hasObjective) {
            draft.notices.add("The file has no N row, so the objective is 0 and any feasible point is optimal.");
        }
        for (int row = 0; row < names.size(); row++) {
            if (target[row] >= 0) {
                draft.builder.rowLimits(target[row], limit(row, -1), limit(row, 1));
            } else if (!Double.isNaN(range[row])) {
                idleRanges.add(names.name(row));
            }
        }
        freeRows.report(draft.notices, "The first N row is the objective, and the others are ignored");
        idleRanges.report(draft.notices, "A range on a row without limits is ignored");
        rightSideSets.report(draft.notices);
        rangeSets.report(draft.notices);
    }

    private int place(String name, boolean free, boolean cut) {
        if (cut) {
            draft.ignoredCuts.add(name);
        } else if (!free) {
            return draft.addRow(name, 0, 0);
        } else if (objectiveName == null ? !hasObjective : objectiveName.equals(name)) {
            hasObjective = true;
            draft.builder.objectiveName(name);
            return OBJECTIVE;
        } else if (objectiveName == null) {
            freeRows.add(name);
        }
        return IGNORED;
    }

    /** One or two pairs of a row and a value, after a set's name if the count of fields is odd. */
    private void readValues(String section, MpsSets sets, double[] values) {
        fields.dropComment(2, names);
        if (fields.count < 2 || fields.count > 5) {
            throw fields.wrongCount(section, "a set's name and one or two pairs of a row and a number");
        }
        int first = fields.count % 2;
        if (first == 0 && fields.find(names, 0) < 0 && fields.find(names, 1) >= 0) {
            throw fields.refuse(fields.count - 1, "has no number after it.", "Give each row its value.");
        }
        boolean used = sets.admits(fields, first - 1);
        for (int field = first; field < fields.count; field += 2) {
            int row = find(field);
            double value = target[row] == OBJECTIVE ? fields.finiteNumber(field + 1) : fields.number(field + 1);
            if (!used) {
                continue;
            } else if (!Double.isNaN(values[row]) && values[row] != value) {
                throw fields.refuse(field, "has a second value in " + section + ".", "Keep only one of the two.");
            }
            values[row] = target[row] >= 0 ? draft.limit(value, fields.lines.number) : value;
            boolean tooHigh = !(limit(row, -1) < POSITIVE_INFINITY);
            if (target[row] >= 0 && (tooHigh || !(limit(row, 1) > NEGATIVE_INFINITY))) {
                throw Draft.unreachable(
                        fields.lines.number, "limit of " + Refusal.quote(names.name(row)), tooHigh ? "+" : "-");
            }
        }
    }

    double rightSide(int row) {
        return Double.isNaN(rightSide[row]) ? 0 : rightSide[row];
    }

    double range(int row) {
        return range[row];
    }

    private double limit(int row, int side) {
        return limit(row, rightSide(row), range[row], side);
    }

    /** The lower limit for side −1, the upper for side 1. */
    double limit(int row, double anchor, double width, int side) {
        boolean opens = type[row] == 'E' ? side * width > 0 : type[row] == (side > 0 ? 'G' : 'L');
        if (!opens) {
            return anchor;
        }
        return Math.abs(width) < Numbers.INFINITE ? anchor + side * Math.abs(width) : side * POSITIVE_INFINITY;
    }
}
