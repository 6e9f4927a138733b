package org.blockplex.workbench.cli.remote;

import java.util.Map;
import org.blockplex.solver.Options;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.library.SolveRequest;
import org.jspecify.annotations.Nullable;

/**
 * All that says what to solve, and how.
 *
 * @param blocks null to detect them
 * @param plan by column name; may be empty
 */
public record Order(
        Model model,
        ModelFiles files,
        SolveRequest request,
        @Nullable Decomposition blocks,
        @Nullable Vertex start,
        Map<String, Double> plan) {
    /** For a solve in this process. */
    public Options options() {
        Options options = request.options().withPlan(plan);
        options = blocks == null ? options : options.withDecomposition(blocks);
        return start == null ? options : options.withStart(start);
    }
}
