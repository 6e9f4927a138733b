package org.blockplex.web.view;

import java.util.List;
import org.blockplex.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * Solves of one problem side by side.
 *
 * @param areOfOneModel whether all ran on the same version with the same changes
 * @param history every solve that could be added
 */
public record CompareView(ProblemRef problem, List<Run> runs, boolean areOfOneModel, HistoryView history) {
    /** The most solves that one comparison holds: each has a colour and a dash of its own. */
    public static final int MAX_RUNS = 6;

    /** A solve, with its result once it has one. */
    public record Run(
            SolveSummary summary,
            @Nullable Result result,
            @Nullable String error) {}
}
