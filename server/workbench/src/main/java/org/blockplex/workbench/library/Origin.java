package org.blockplex.workbench.library;

import java.util.List;
import java.util.Map;
import org.blockplex.solver.model.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * What a solve starts from, beside its problem.
 *
 * @param subject null for the version and the blocks that the problem has when the solve is queued
 * @param parentId the solve that it is a variant of
 * @param generated null unless inputs are changed
 * @param changes all that sets its model apart from that one, or else from the version's
 * @param scenario a variant's name
 * @param start its first basis
 * @param plan the values, by column name, that a search starts from; may be empty
 */
public record Origin(
        @Nullable Subject subject,
        @Nullable String parentId,
        @Nullable Generated generated,
        List<Change> changes,
        @Nullable String scenario,
        @Nullable Vertex start,
        Map<String, Double> plan) {
    /** The problem as it is, from no basis. */
    public static final Origin COLD = new Origin(null, null, null, List.of(), null, null, Map.of());

    public Origin startingFrom(@Nullable Vertex basis, Map<String, Double> values) {
        return new Origin(subject, parentId, generated, changes, scenario, basis, values);
    }

    int inputCount() {
        return generated == null ? 0 : generated.inputs().size();
    }

    /** A version, with one of its decompositions. */
    public record Subject(int version, String decompositionId) {
        public static Subject of(Problem problem) {
            return new Subject(problem.version(), problem.decompositionId());
        }

        public static Subject of(Solve solve) {
            return new Subject(solve.version(), solve.decompositionId());
        }
    }
}
