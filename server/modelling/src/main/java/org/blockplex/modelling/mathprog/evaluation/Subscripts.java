package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The components of a tuple. */
final class Subscripts {
    final Symbolic[] components;
    /** The components again, if they are all dummy indices: the usual case, which needs no call and no allocation. */
    private final Dummy @Nullable [] dummies;

    private final int[] buffer;

    Subscripts(List<Symbolic> components) {
        this.components = components.toArray(new Symbolic[0]);
        boolean plain = true;
        for (Symbolic component : components) {
            plain &= component instanceof Dummy;
        }
        dummies = plain ? Arrays.copyOf(this.components, components.size(), Dummy[].class) : null;
        buffer = new int[components.size()];
    }

    /** The atoms, valid until this is next evaluated. */
    int[] evaluate() {
        if (dummies != null) {
            for (int at = 0; at < dummies.length; at++) {
                buffer[at] = dummies[at].atom;
            }
            return buffer;
        }
        // A component may call a recursive parameter that comes back here, so the buffer will not do.
        int[] atoms = new int[components.length];
        for (int at = 0; at < atoms.length; at++) {
            atoms[at] = components[at].atom();
        }
        return atoms;
    }
}
