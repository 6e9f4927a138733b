package org.blockplex.solver.simplex;

import org.blockplex.solver.basis.Update;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;

/** One thread's exact counts. */
public final class Tally {
    public final Meter meter;
    /** By the user's number of the entering variable's block. Threads share it, since no two work on one block. */
    public final long[] pivotsByBlock;

    public long pivots;
    public long case1;
    public long case2;
    public long case3;
    public long boundFlips;
    public long degeneratePivots;

    /** The checkpoint throws to stop the solve, and is called from any thread. */
    public Tally(int blocks, Runnable checkpoint) {
        this(new long[blocks + 1], new Meter(checkpoint));
    }

    private Tally(long[] pivotsByBlock, Meter meter) {
        this.pivotsByBlock = pivotsByBlock;
        this.meter = meter;
    }

    public void countPivot(int blockLabel, Update update, boolean degenerate) {
        pivots++;
        pivotsByBlock[blockLabel]++;
        switch (update) {
            case CASE_1 -> case1++;
            case CASE_2 -> case2++;
            case CASE_3_IN_ENTERING_BLOCK, CASE_3_IN_OTHER_BLOCK -> case3++;
            case WHOLE -> {}
        }
        degeneratePivots += degenerate ? 1 : 0;
    }

    /** A job on blocks of its own, with a tally of its own. */
    public interface CountedJob {
        void run(int number, Tally tally);
    }

    /** Runs jobs on all threads, and adds their counts to this tally even if they are stopped. */
    public void count(WorkerPool pool, int jobs, CountedJob job) {
        Runnable checkpoint = () -> {
            pool.checkpoint();
            meter.checkpoint();
        };
        pool.run(jobs, (number, worker) -> {
            Tally branch = new Tally(pivotsByBlock, new Meter(checkpoint));
            try {
                checkpoint.run();
                job.run(number, branch);
            } finally {
                mergeBlockWork(branch);
            }
        });
    }

    /** Adds a branch that solved blocks alone. Its pivots updated no block factors, so they are of no case. */
    private synchronized void mergeBlockWork(Tally branch) {
        pivots += branch.pivots;
        boundFlips += branch.boundFlips;
        degeneratePivots += branch.degeneratePivots;
        meter.operations += branch.meter.operations;
        meter.rebuilds += branch.meter.rebuilds;
    }
}
