package org.blockplex.solver.format.mps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.format.text.Draft;
import org.blockplex.solver.format.text.NameTable;
import org.blockplex.solver.model.Model;

/** An MPS file as the core of a stochastic model, which needs its rows as they were stated and not only as limits. */
public final class MpsCore {
    /** What {@link #rowOf} gives for the objective, for another N row, and for an unknown name. */
    public static final int OBJECTIVE = MpsRows.OBJECTIVE;

    public static final int IGNORED = MpsRows.IGNORED;
    public static final int UNKNOWN = -3;

    public final Model model;
    public final Draft draft;

    private final MpsRows rows;
    /** Per row of the model: its number among the declared ones. */
    private final int[] declared;

    MpsCore(Draft draft, MpsRows rows) {
        this.draft = draft;
        this.rows = rows;
        model = draft.finish();
        declared = IntStream.range(0, rows.names.size())
                .filter(row -> rows.target(row) >= 0)
                .toArray();
    }

    public int rowOf(String name) {
        int row = rows.names.find(name);
        return row == NameTable.ABSENT ? UNKNOWN : rows.target(row);
    }

    /** How many rows of the model are declared before this known one. */
    public int rowsBefore(String name) {
        int place = Arrays.binarySearch(declared, rows.names.find(name));
        return place < 0 ? ~place : place;
    }

    public double rightSide(int row) {
        return rows.rightSide(declared[row]);
    }

    /** NaN if it has none. */
    public double range(int row) {
        return rows.range(declared[row]);
    }

    public boolean isRightSideSet(String name) {
        return rows.rightSideSets.isUsed(name);
    }

    public boolean isRangeSet(String name) {
        return rows.rangeSets.isUsed(name);
    }

    /** The row's lower limit for side −1 and its upper for side 1, if it had this right-hand side and range. */
    public double limit(int row, double rightSide, double range, int side) {
        return rows.limit(declared[row], rightSide, range, side);
    }
}
