package org.blockplex.solver.decompose;

import java.util.List;

/** What a decomposition did, in terms of the minimised program. The public {@code BlockSearch} says what each part means. */
public record BlockReport(
        boolean isTiedByRows,
        int blocks,
        int kinds,
        int links,
        List<Round> rounds,
        List<Integer> mixing,
        long heldEntries,
        long fullEntries) {
    /** One round at the root. */
    public record Round(double bound, double master) {}
}
