package org.blockplex.solver.plan;

import java.util.List;
import org.blockplex.solver.program.Tolerances;

/** How an attempt goes about it. A later one takes more care, in case rounding spoiled the one before. */
record RetrySettings(Tolerances tolerances, boolean scaled, boolean primalOnly) {
    static final RetrySettings FIRST = new RetrySettings(Tolerances.USUAL, true, false);
    /** A Farkas vector may have no reduced cost of the wrong sign at all. */
    static final RetrySettings FOR_CERTIFICATE = new RetrySettings(
            new Tolerances(Tolerances.USUAL.feasibility(), Tolerances.TIGHTEST.optimality()), true, false);

    static final List<RetrySettings> LATER = List.of(
            new RetrySettings(Tolerances.TIGHT, true, false),
            new RetrySettings(Tolerances.TIGHT, true, true),
            new RetrySettings(Tolerances.TIGHT, false, false),
            new RetrySettings(Tolerances.TIGHTEST, true, true),
            new RetrySettings(Tolerances.TIGHTEST, false, true));
}
