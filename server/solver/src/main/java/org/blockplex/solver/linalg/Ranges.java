package org.blockplex.solver.linalg;

import java.util.Arrays;

/** A stretch of indices cut into jobs of like work. The cuts depend on the work alone, so sums over them repeat. */
public final class Ranges {
    /** Short enough that its loops are compiled early, and long enough to be worth handing to another thread. */
    private static final int WORK_PER_JOB = 20_000;

    /** Work on the indices from {@code from} up to {@code to}, which are range number {@code range}. */
    public interface Pass {
        void run(int from, int to, int range, int worker);
    }

    private final int[] cuts;
    private final WorkerPool pool;

    private Ranges(int[] cuts, WorkerPool pool) {
        this.cuts = cuts;
        this.pool = pool;
    }

    /** Index k has the entries from {@code start[k]} up to {@code start[k + 1]}, and counts as a few more. */
    public static Ranges of(int[] start, WorkerPool pool) {
        int count = start.length - 1;
        int[] cuts = new int[(int) ((start[count] + 4L * count) / WORK_PER_JOB) + 2];
        int ranges = 0;
        for (int k = 1; k <= count; k++) {
            if (k == count || start[k] - start[cuts[ranges]] + 4L * (k - cuts[ranges]) >= WORK_PER_JOB) {
                cuts[++ranges] = k;
            }
        }
        return new Ranges(Arrays.copyOf(cuts, ranges + 1), pool);
    }

    public int count() {
        return cuts.length - 1;
    }

    public void each(Pass pass) {
        pool.run(count(), (range, worker) -> pass.run(cuts[range], cuts[range + 1], range, worker));
    }
}
