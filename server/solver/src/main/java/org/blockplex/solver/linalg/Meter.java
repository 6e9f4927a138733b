package org.blockplex.solver.linalg;

/** The work counter: counts one thread's operations, and lets long stretches of it be stopped. */
public final class Meter {
    /** Matrix and factor entries visited. */
    public long operations;

    public long rebuilds;

    private final Runnable checkpoint;

    /** The checkpoint throws to stop the work. */
    public Meter(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    public void checkpoint() {
        checkpoint.run();
    }
}
