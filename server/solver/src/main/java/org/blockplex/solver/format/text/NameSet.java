package org.blockplex.solver.format.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A set of names that makes no object for each. Subscripted names often share their hash codes, so a name that finds no
 * place within a few probes goes to an ordinary set, which keeps the worst case logarithmic.
 */
final class NameSet {
    private static final int PROBES = 16;

    private final List<String> names;
    /** A name's hash code in the high half and its position plus one in the low half; zero where empty. */
    private final long[] slots;

    private final Set<String> overflow = new HashSet<>();

    NameSet(int expected) {
        names = new ArrayList<>(expected + 1);
        slots = new long[4 * Integer.highestOneBit(expected + PROBES)];
    }

    /** Adds a name unless it is there already. */
    boolean add(String name) {
        long hash = name.hashCode();
        int home = (int) ((hash * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = (home + probe) & (slots.length - 1);
            if (slots[slot] == 0) {
                names.add(name);
                slots[slot] = (hash << Integer.SIZE) | names.size();
                return true;
            } else if (slots[slot] >> Integer.SIZE == hash
                    && names.get((int) slots[slot] - 1).equals(name)) {
                return false;
            }
        }
        return overflow.add(name) && names.add(name);
    }

    List<String> names() {
        return names;
    }
}
