package org.blockplex.solver.plan;

/** What the user leaves to the planner. Each has its namesake among the public methods. */
public enum Policy {
    AUTO,
    PAPER,
    FULL,
    SPARSE,
    BARRIER;

    /** Whether it is the primal method alone on dense factors, without presolve, as the paper compares them. */
    boolean isPure() {
        return this == PAPER || this == FULL;
    }
}
