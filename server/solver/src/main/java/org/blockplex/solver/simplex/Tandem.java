package org.blockplex.solver.simplex;

/** Runs two jobs that share nothing that either changes, at once if a core is free. */
public interface Tandem {
    Tandem IN_TURN = (one, other) -> {
        one.run();
        other.run();
    };

    void run(Runnable one, Runnable other);
}
