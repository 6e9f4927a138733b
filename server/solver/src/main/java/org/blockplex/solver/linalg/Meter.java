package org.blockplex.solver.linalg;

/** The work counter: counts one thread's operations, and lets long stretches of it be stopped. */
public final class Meter {
    /** So many entries visited in a fixed order take as long as one that the simplex method visits, and count as one. */
    public static final int STREAMED_PER_OPERATION = 3;
    /** So many products in a dense, vectorised loop take as long as one such entry. */
    public static final int DENSE_PER_STREAMED = 8;

    private static final long BETWEEN_CHECKPOINTS = 1 << 20;

    /** Matrix and factor entries visited. */
    public long operations;

    public long rebuilds;

    private final Runnable checkpoint;
    private long nextCheckpoint;

    /** The checkpoint throws to stop the work. */
    public Meter(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** An empty meter for another thread, with the same checkpoint. */
    public Meter branch() {
        return new Meter(checkpoint);
    }

    public void countStreamed(long entries) {
        operations += entries / STREAMED_PER_OPERATION;
    }

    /** For loops whose steps may be too short to be worth a checkpoint each. */
    public void checkpointIfDue() {
        if (operations >= nextCheckpoint) {
            nextCheckpoint = operations + BETWEEN_CHECKPOINTS;
            checkpoint.run();
        }
    }

    public void checkpoint() {
        checkpoint.run();
    }
}
