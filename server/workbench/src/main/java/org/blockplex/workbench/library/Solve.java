package org.blockplex.workbench.library;

import java.time.Instant;
import org.blockplex.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * A solve as a history lists it; {@link Solves#result} has the rest.
 *
 * @param version of its problem
 * @param decompositionId the blocks that were chosen when it was submitted
 * @param parentId the solve that this one is a variant of
 * @param changeCount how many changed numbers set its model apart from the problem's
 * @param inputCount how many of those are {@link Solves#inputs inputs}; the rest are {@link Solves#changes changes}
 * @param scenario the name that its owner gave to it
 * @param pinned whether it is its problem's base
 * @param cancelRequested whether a user has asked it to stop
 * @param hasIntegers whether the model has integer marks
 * @param fractional how many integer variables its optimum left fractional, if that was counted
 * @param gap between the plan and the bound that a search ended with
 * @param hasReaderNotice whether it ended while the {@link RelaxationNotice} was its version's
 * @param seconds the solver's own time, without the wait in the queue
 * @param shared whether it has a share link of its own
 * @param inSharedComparison whether a link to a comparison shows it
 */
public record Solve(
        String id,
        String problemId,
        int version,
        String decompositionId,
        @Nullable String parentId,
        int changeCount,
        int inputCount,
        @Nullable String scenario,
        boolean pinned,
        SolveRequest request,
        SolveStatus status,
        boolean cancelRequested,
        @Nullable String error,
        @Nullable Double objective,
        boolean hasIntegers,
        @Nullable Integer fractional,
        @Nullable Double gap,
        boolean hasReaderNotice,
        @Nullable Long pivots,
        @Nullable Double seconds,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        boolean shared,
        boolean inSharedComparison,
        @Nullable String madeBy) {

    public Method method() {
        return request.method();
    }

    /** Whether integer marks are ignored. */
    public boolean relaxed() {
        return hasIntegers && request.search() == null;
    }

    /** Whether it searches for whole numbers. */
    public boolean isSearch() {
        return hasIntegers && request.search() != null;
    }

    /** Whether it has an optimum, or an integer plan that a limit may have cut short. */
    public boolean hasPlan() {
        return objective != null;
    }

    /** Whether there is anything to report, explain or go on from. */
    public boolean hasAnswer() {
        return status.isVerdict() || hasPlan();
    }
}
