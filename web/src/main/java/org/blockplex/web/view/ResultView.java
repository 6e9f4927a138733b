package org.blockplex.web.view;

import org.blockplex.modelling.Language;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/** A solve that ran, with the model and the blocks that it ran on. */
public record ResultView(
        SolveView solve, Model model, Decomposition decomposition, Result result, TableQuery query, Insights insights) {
    /** Whether there is an optimum, or an integer plan that a limit may have cut short. */
    public boolean hasPlan() {
        return result.objective().isPresent();
    }

    /** A search may be stopped before its plan has any. */
    public boolean hasPrices() {
        return hasPlan() && result.basis().isPresent();
    }

    public boolean hasInputs() {
        return insights.language() != Language.MATRIX;
    }

    public boolean isSearch() {
        return result.integer().isPresent();
    }
}
