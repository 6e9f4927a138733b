package org.blockplex.web.view;

import java.util.List;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.analysis.Difference;
import org.jspecify.annotations.Nullable;

/**
 * A variant beside the solve that it was made from.
 *
 * @param inputs those that differ from its parent's
 * @param edits what else sets its model apart from its parent's
 * @param coldPivots those of the first solve in the line of variants, if that began from nothing
 * @param warm whether it began at its parent's basis
 * @param fromPlan whether its search was given its parent's whole numbers
 */
public record VariantView(
        SolveSummary parent,
        List<InputChange> inputs,
        List<Edit> edits,
        Difference difference,
        @Nullable Long coldPivots,
        boolean warm,
        boolean fromPlan) {
    /** One changed number of the column or the row with this index. Only a coefficient has a {@code row} too. */
    public record Edit(Knob knob, int index, int row, double from, double to) {}
}
