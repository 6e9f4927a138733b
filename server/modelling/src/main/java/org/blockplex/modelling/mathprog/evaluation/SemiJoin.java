package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.Selection;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the loop over j in {@code {i in I, j in J: (i,j) in ARCS}} or {@code {i in I, j in J: a[i,j] > 0}} to the values
 * that the sparse relation pairs with i. They are visited in the order of J, as a scan would.
 */
final class SemiJoin implements Entry.Shortcut {
    /** Below this size a scan is as quick as the look-up. */
    private static final int SMALL_SET = 4;

    private final Relation relation;
    private final @Nullable Slice bound;
    private final int component;
    private final Budget budget;
    private final int[] member = new int[1];

    /** The tuples for which a condition holds. */
    interface Relation {
        /** Null if they cannot stand in for the condition at the present index. */
        @Nullable
        TupleSet tuples();
    }

    /**
     * @param bound selects by the components that are known before the loop starts
     * @param component where the loop's dummy index stands in the relation
     */
    SemiJoin(Relation relation, @Nullable Slice bound, int component, Budget budget) {
        this.relation = relation;
        this.bound = bound;
        this.component = component;
        this.budget = budget;
    }

    @Override
    public boolean select(TupleSet set, Selection selection) {
        TupleSet tuples = set.size() < SMALL_SET ? null : relation.tuples();
        if (tuples == null) {
            return false;
        } else if (bound == null) {
            selection.ofRun(0, tuples.size());
        } else {
            bound.select(tuples, selection);
        }
        if (selection.remaining() >= set.size()) {
            return false;
        }
        budget.tick(selection.remaining());
        int[] positions = selection.scratch(selection.remaining());
        int count = 0;
        while (selection.remaining() > 0) {
            member[0] = tuples.get(selection.next(), component);
            positions[count] = set.find(member, 0);
            count += positions[count] >= 0 ? 1 : 0;
        }
        selection.of(positions, 0, sortDistinct(positions, count));
        return true;
    }

    private static int sortDistinct(int[] values, int count) {
        Arrays.sort(values, 0, count);
        int distinct = 0;
        for (int at = 0; at < count; at++) {
            if (distinct == 0 || values[at] != values[distinct - 1]) {
                values[distinct++] = values[at];
            }
        }
        return distinct;
    }
}
