package org.blockplex.solver.format.mps;

import java.util.List;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.NameTable;

/** An MPS file may give several named sets of right-hand sides, ranges or bounds. The first is used. */
final class MpsSets {
    private final NameTable names = new NameTable();
    private final String section;
    private int current;

    MpsSets(String section) {
        this.section = section;
    }

    /** Whether a record with its set's name in this field belongs to the first set. A blank repeats the last name. */
    boolean admits(MpsFields fields, int field) {
        if (field >= 0 && !fields.isEmpty(field) && (names.size() == 0 || !fields.matches(names, current, field))) {
            current = fields.intern(names, field);
        }
        return current == 0;
    }

    boolean isUsed(String name) {
        return names.find(name) == 0;
    }

    void report(List<String> notices) {
        if (names.size() > 1) {
            Examples ignored = new Examples();
            for (int set = 1; set < names.size(); set++) {
                ignored.add(names.name(set));
            }
            ignored.report(notices, "Only the first " + section + " set, " + names.name(0) + ", is used; ignored");
        }
    }
}
