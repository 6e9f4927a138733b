package org.blockplex.web.view;

import java.util.List;
import org.blockplex.modelling.translation.Input;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * A solve that a scenario, a study or a form is to go on from.
 *
 * @param inputs none for a model that the solver read itself
 * @param refusal why the page's form was not accepted
 */
public record BaseView(
        ProblemRef problem,
        SolveSummary solve,
        Model model,
        Decomposition blocks,
        List<Input> inputs,
        @Nullable String refusal) {}
