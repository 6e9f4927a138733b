package org.blockplex.workbench.library;

/** Two solves of one problem, to be compared. */
public record SolvePair(Solve before, Solve after) {
    public String problemId() {
        return after.problemId();
    }
}
