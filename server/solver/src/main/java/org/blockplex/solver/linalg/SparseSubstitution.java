package org.blockplex.solver.linalg;

import java.util.Arrays;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * Forward and back substitution that visit only nonzeros. The unknowns are numbered in pivot order, so a bit for each
 * nonzero gives the order of work, and no search of the matrix's graph is needed.
 */
final class SparseSubstitution {
    private final double[] work;
    private final long[] nonzero;
    /** Entries and nonzeros visited since this was last reset. */
    long operations;

    SparseSubstitution(int capacity) {
        work = new double[capacity];
        nonzero = new long[(capacity >> 6) + 1];
    }

    /** Moves the vector in, which leaves it empty. */
    void take(SparseVector vector, int[] stepOf) {
        for (int k = 0; k < vector.count; k++) {
            int at = vector.index[k];
            put(stepOf[at], vector.value[at]);
            vector.value[at] = 0;
        }
        vector.count = 0;
    }

    void put(int step, double value) {
        work[step] = value;
        nonzero[step >> 6] |= 1L << step;
    }

    /** Solves with a unit triangle whose lines point to later steps, then multiplies by a diagonal. */
    void forward(Lines lines, double[] diagonal, Spike spike) {
        int count = 0;
        long visited = 0;
        for (int word = 0; word < nonzero.length; word++) {
            long pending = nonzero[word];
            while (pending != 0) {
                int step = word << 6 | Long.numberOfTrailingZeros(pending);
                double x = work[step];
                double scaled = 0;
                if (Math.abs(x) > Tolerances.NOISE) {
                    visited += spread(lines, step, x);
                    scaled = x * diagonal[step];
                    spike.step[count] = step;
                    spike.value[count++] = scaled;
                }
                work[step] = scaled;
                pending = nonzero[word] & (-2L << step);
            }
        }
        spike.count = count;
        operations += visited + 3L * count + (nonzero.length >> 1);
    }

    /** Solves with a unit triangle whose lines point to earlier steps, and moves out the steps that have an index. */
    void backward(Lines lines, int[] indexOf, SparseVector result) {
        long visited = 0;
        for (int word = nonzero.length - 1; word >= 0; word--) {
            while (nonzero[word] != 0) {
                int step = word << 6 | (63 - Long.numberOfLeadingZeros(nonzero[word]));
                nonzero[word] &= ~(1L << step);
                double x = work[step];
                work[step] = 0;
                if (Math.abs(x) > Tolerances.NOISE) {
                    visited += spread(lines, step, x) + 3;
                    if (indexOf[step] >= 0) {
                        result.append(indexOf[step], x);
                    }
                }
            }
        }
        operations += visited + (nonzero.length >> 1);
    }

    /** Abandons a solve after its forward pass. */
    void discard(Spike spike) {
        for (int k = 0; k < spike.count; k++) {
            work[spike.step[k]] = 0;
        }
        Arrays.fill(nonzero, 0);
    }

    private int spread(Lines lines, int step, double x) {
        int[] index = lines.index;
        double[] value = lines.value;
        int first = lines.start[step];
        int end = lines.end[step];
        for (int entry = first; entry < end; entry++) {
            int target = index[entry];
            work[target] -= x * value[entry];
            nonzero[target >> 6] |= 1L << target;
        }
        return end - first;
    }
}
