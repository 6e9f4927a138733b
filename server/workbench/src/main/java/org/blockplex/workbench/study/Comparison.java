package org.blockplex.workbench.study;

import java.util.List;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.analysis.Difference;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Solve;
import org.jspecify.annotations.Nullable;

/**
 * A variant beside the solve that it was made from.
 *
 * @param inputs those that differ from its parent's
 * @param edits what else sets its model apart from its parent's
 * @param coldPivots those of the solve from nothing that the line of variants began with; null if it began at a given
 *     basis or reached no verdict
 * @param start what it took over from its parent
 */
public record Comparison(
        Solve parent,
        List<InputChange> inputs,
        List<Edit> edits,
        Difference difference,
        @Nullable Long coldPivots,
        Start start) {
    public enum Start {
        NOTHING,
        BASIS,
        PLAN
    }

    /** A change with its column's or row's name and the number that it replaced. Only a coefficient has a {@code row} too. */
    public record Edit(Change change, String name, String row, double from) {}
}
