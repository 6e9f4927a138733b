package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.Branchless;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * Forward and back substitution that visit every entry, as one product per unknown. No branch depends on the vector, so
 * the processor learns them all, and for a vector that is far from empty this beats {@link SparseSubstitution}.
 */
final class FullSubstitution {
    private final double[] work;

    FullSubstitution(int capacity) {
        work = new double[capacity];
    }

    /** Moves the vector in, which leaves it empty. */
    void take(SparseVector vector, int[] stepOf, int steps) {
        Arrays.fill(work, 0, steps, 0);
        for (int k = 0; k < vector.count; k++) {
            int at = vector.index[k];
            work[stepOf[at]] = vector.value[at];
            vector.value[at] = 0;
        }
        vector.count = 0;
    }

    /** Solves with a unit triangle whose lines point to earlier steps, then multiplies by a diagonal. */
    void forward(Lines lines, double[] diagonal, int steps, Spike spike) {
        for (int step = 0; step < steps; step++) {
            substitute(lines, step);
        }
        int count = 0;
        for (int step = 0; step < steps; step++) {
            int significant = Branchless.exceeds(Math.abs(work[step]), Tolerances.NOISE);
            work[step] *= significant * diagonal[step];
            spike.step[count] = step;
            spike.value[count] = work[step];
            count += significant;
        }
        spike.count = count;
    }

    /** Solves with a unit triangle whose lines point to later steps. */
    void backward(Lines lines, int steps) {
        for (int step = steps - 1; step >= 0; step--) {
            substitute(lines, step);
        }
    }

    void give(int[] stepOf, SparseVector result) {
        int count = 0;
        for (int at = 0; at < stepOf.length; at++) {
            double x = work[stepOf[at]];
            int significant = Branchless.exceeds(Math.abs(x), Tolerances.NOISE);
            result.value[at] = significant * x;
            result.index[count] = at;
            count += significant;
        }
        result.count = count;
    }

    private void substitute(Lines lines, int step) {
        int[] index = lines.index;
        double[] value = lines.value;
        double x = work[step];
        for (int entry = lines.start[step], end = lines.end[step]; entry < end; entry++) {
            x -= value[entry] * work[index[entry]];
        }
        work[step] = x;
    }
}
