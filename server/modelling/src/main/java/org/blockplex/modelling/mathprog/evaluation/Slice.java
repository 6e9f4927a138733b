package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.value.Selection;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.jspecify.annotations.Nullable;

/** Finds the members of a set that have given values in some components, by a hash index instead of a scan. */
final class Slice implements Entry.Shortcut {
    private final int components;
    private final Subscripts key;

    private Slice(int components, Subscripts key) {
        this.components = components;
        this.key = key;
    }

    /** From the expression that each component must equal, if any; null if there is none at all. */
    static @Nullable Slice of(@Nullable Symbolic[] keys) {
        int components = 0;
        List<Symbolic> given = new ArrayList<>();
        for (int component = 0; component < keys.length; component++) {
            Symbolic key = keys[component];
            if (key != null) {
                components |= 1 << component;
                given.add(key);
            }
        }
        return given.isEmpty() ? null : new Slice(components, new Subscripts(given));
    }

    @Override
    public boolean select(TupleSet set, Selection selection) {
        int[] atoms = key.evaluate();
        if (atoms.length < set.arity) {
            set.slices(components).select(atoms, selection);
        } else {
            int position = set.find(atoms, 0);
            selection.ofRun(position, position < 0 ? position : position + 1);
        }
        return true;
    }
}
