package org.blockplex.solver.presolve;

import org.blockplex.solver.program.Tolerances;

/** Finds the rows, or the columns, that are multiples of each other, by a hash that ignores scale and order. */
final class Parallels {
    /** What to do with two parallel lines. It may remove either, but changes no other line. */
    interface Handler {
        /** Takes {@code second = scale·first} and returns the one with which later lines are to be compared. */
        int meet(int first, int second, double scale);
    }

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final TwinLines lines;
    private final Effort effort;
    /** One line spread out, and zero between comparisons. */
    private final double[] dense;

    private Parallels(TwinLines lines, TwinLines across, Effort effort) {
        this.lines = lines;
        this.effort = effort;
        dense = new double[across.count()];
    }

    static void find(TwinLines lines, TwinLines across, Effort effort, Handler handler) {
        new Parallels(lines, across, effort).find(handler);
    }

    private void find(Handler handler) {
        int candidates = 1;
        // Hashing first keeps the second loop short enough for its cache misses to overlap.
        int[] hashes = new int[lines.count()];
        for (int line = 0; line < lines.count(); line++) {
            if (lines.length(line) > 0) {
                hashes[line] = hash(line) | Integer.MIN_VALUE;
                candidates++;
            }
        }
        int mask = 4 * Integer.highestOneBit(candidates) - 1;
        // Open addressing. A slot holds a hash, never zero, in its upper half and a line in its lower half.
        long[] table = new long[mask + 1];
        for (int line = 0; line < lines.count(); line++) {
            int hash = hashes[line];
            if (hash == 0) {
                continue;
            }
            int slot = hash & mask;
            while (table[slot] != 0 && (int) (table[slot] >>> 32) != hash) {
                slot = (slot + 1) & mask;
            }
            double scale = table[slot] == 0 ? 0 : scale((int) table[slot], line);
            int representative = scale == 0 ? line : handler.meet((int) table[slot], line, scale);
            table[slot] = (long) hash << 32 | representative;
        }
    }

    private int hash(int line) {
        effort.spend(lines.length(line));
        long pattern = 0;
        double signed = 0;
        double total = 0;
        for (int entry = lines.start[line], end = lines.end[line]; entry < end; entry++) {
            long key = mix(lines.index[entry] + 1);
            pattern += key;
            signed += (key >>> 40) * lines.value[entry];
            total += Math.abs(lines.value[entry]);
        }
        // Cutting the quotient to a float hides its rounding errors.
        return (int) mix(pattern + Float.floatToRawIntBits((float) Math.abs(signed / total)));
    }

    private static long mix(long key) {
        long spread = key * GOLDEN_RATIO;
        spread = (spread ^ spread >>> 32) * GOLDEN_RATIO;
        return spread ^ spread >>> 32;
    }

    /** The factor that turns the first line into the second, or zero if there is none of a safe size. */
    private double scale(int first, int second) {
        if (lines.length(first) != lines.length(second)) {
            return 0;
        }
        effort.spend(lines.length(first));
        for (int entry = lines.start[second]; entry < lines.end[second]; entry++) {
            dense[lines.index[entry]] = lines.value[entry];
        }
        double scale = dense[lines.index[lines.start[first]]] / lines.value[lines.start[first]];
        boolean parallel =
                Math.abs(scale) >= Tolerances.PRESOLVE_PIVOT && Math.abs(scale) <= 1 / Tolerances.PRESOLVE_PIVOT;
        for (int entry = lines.start[first]; parallel && entry < lines.end[first]; entry++) {
            parallel = Rounded.sum(dense[lines.index[entry]], -scale * lines.value[entry]) == 0;
        }
        for (int entry = lines.start[second]; entry < lines.end[second]; entry++) {
            dense[lines.index[entry]] = 0;
        }
        return parallel ? scale : 0;
    }
}
