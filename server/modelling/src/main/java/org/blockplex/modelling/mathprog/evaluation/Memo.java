package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * Tells when an expression has already been evaluated at the present values of the dummy indices that it uses. This
 * hoists it out of the loops that it does not depend on, and lazily: what a condition guards is still never evaluated.
 *
 * <p>In {@code {i in I, j in J}} an expression of i alone needs only its latest value. One of j alone meets each j again
 * for every i, so its owner keeps a history, at the positions that this class hands out.
 */
final class Memo {
    private static final int LONGEST_HISTORY = 1 << 18;

    private final Dummy[] dummies;
    private final boolean keepsHistory;
    private final Budget budget;
    private final int[] latest;
    private boolean settled;
    private @Nullable TupleTable history;

    Memo(List<Dummy> dummies, boolean keepsHistory, Budget budget) {
        this.dummies = dummies.toArray(new Dummy[0]);
        this.keepsHistory = keepsHistory;
        this.budget = budget;
        latest = new int[dummies.size()];
    }

    /** Whether the dummies are as they were at the last {@link #settle}. */
    boolean isCurrent() {
        for (int at = dummies.length - 1; at >= 0; at--) {
            if (latest[at] != dummies[at].atom) {
                return false;
            }
        }
        return settled;
    }

    /** The position in the history of the dummies' present values, or −1. */
    int recall() {
        if (history == null) {
            return -1;
        }
        settled = false;
        return history.find(read(), 0);
    }

    /** Notes that the owner now holds the present value. Returns whether it must also append that to its history. */
    boolean settle(boolean isNew) {
        read();
        settled = true;
        if (!keepsHistory || !isNew || !budget.hasRoomToSpare()) {
            return false;
        } else if (history == null) {
            history = new TupleTable(dummies.length, budget);
        }
        return history.size() < LONGEST_HISTORY && history.add(latest);
    }

    void clear() {
        settled = false;
        history = null;
    }

    private int[] read() {
        for (int at = 0; at < dummies.length; at++) {
            latest[at] = dummies[at].atom;
        }
        return latest;
    }
}
