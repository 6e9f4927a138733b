package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.value.Selection;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/**
 * One loop of a domain, such as {@code (i-1, k) in B}, with what the {@link JoinPlanner} has found to shorten it.
 *
 * <p>Shortcuts and filters come from the predicate, and evaluate parts of it before the parts that may guard them. So
 * they are speculative: one that fails is dropped, and the whole predicate still judges each tuple that gets through.
 */
final class Entry {
    final SetNode set;
    /** By component: a dummy index that this entry introduces, or the expression that selects a slice. */
    final Symbolic[] components;
    /** By component: the dummy index introduced there, if any. */
    final @Nullable Dummy[] introduced;

    final List<Shortcut> shortcuts = new ArrayList<>();
    final List<Logical> filters = new ArrayList<>();

    private final @Nullable Slice slice;
    private final Subscripts tuple;

    /** A way to pass over members that cannot satisfy the predicate. */
    interface Shortcut {
        /** Selects at least all the positions that can, in rising order; false if it cannot help this time. */
        boolean select(TupleSet set, Selection selection);
    }

    Entry(SetNode set, Symbolic[] components, @Nullable Dummy[] introduced) {
        this.set = set;
        this.components = components;
        this.introduced = introduced;
        slice = Slice.of(sliceKeys());
        tuple = new Subscripts(Arrays.asList(components));
    }

    /** By component: the expression that it must equal, if any. */
    @Nullable
    Symbolic[] sliceKeys() {
        @Nullable Symbolic[] keys = new Symbolic[components.length];
        for (int component = 0; component < keys.length; component++) {
            keys[component] = introduced[component] == null ? components[component] : null;
        }
        return keys;
    }

    /** Whether the present values of the dummy indices are a member. */
    boolean holds() {
        return set.contains(tuple.evaluate(), 0);
    }

    void select(TupleSet members, Selection selection) {
        for (int at = 0; at < shortcuts.size(); at++) {
            Shortcut shortcut = shortcuts.get(at);
            try {
                if (shortcut.select(members, selection)) {
                    return;
                }
            } catch (ModelError failure) {
                drop(shortcuts, shortcut, failure);
            }
        }
        if (slice == null) {
            selection.ofRun(0, members.size());
        } else {
            slice.select(members, selection);
        }
    }

    /** Gives the dummy indices the values of a member, and tells whether that passes the filters. */
    boolean bind(TupleSet members, int position) {
        for (int component = 0; component < introduced.length; component++) {
            Dummy dummy = introduced[component];
            if (dummy != null) {
                dummy.atom = members.get(position, component);
            }
        }
        return filters.isEmpty() || passesFilters();
    }

    private boolean passesFilters() {
        for (int at = 0; at < filters.size(); at++) {
            Logical filter = filters.get(at);
            try {
                if (!filter.test()) {
                    return false;
                }
            } catch (ModelError failure) {
                drop(filters, filter, failure);
            }
        }
        return true;
    }

    private static <T> void drop(List<T> aids, T failed, ModelError failure) {
        if (failure.isLimit()) {
            throw failure;
        }
        aids.remove(failed);
    }
}
