package org.blockplex.solver.revision;

import java.util.Arrays;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;

/** For each row and column of the later model, its namesake in the earlier one, or {@link Names#ABSENT}. */
final class Pairing {
    final int[] rows;
    final int[] columns;

    Pairing(Model earlier, Model later) {
        rows = Names.ofRows(later).namesakesIn(Names.ofRows(earlier));
        columns = Names.ofColumns(later).namesakesIn(Names.ofColumns(earlier));
    }

    /** For each of the earlier model's rows or columns, its namesake in the later one. */
    static int[] inverse(int[] namesakes, int earlierCount) {
        int[] inverse = new int[earlierCount];
        Arrays.fill(inverse, Names.ABSENT);
        for (int index = 0; index < namesakes.length; index++) {
            if (namesakes[index] != Names.ABSENT) {
                inverse[namesakes[index]] = index;
            }
        }
        return inverse;
    }
}
