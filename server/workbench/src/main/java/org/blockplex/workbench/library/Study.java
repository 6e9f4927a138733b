package org.blockplex.workbench.library;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Many scenarios of one solve; {@link StudyCases} has them.
 *
 * @param token of its share link
 */
public record Study(
        String id,
        String problemId,
        String solveId,
        String name,
        StudyDesign design,
        int total,
        int done,
        Status status,
        @Nullable String token,
        @Nullable Instant sharedAt,
        @Nullable String sharedBy,
        Instant createdAt,
        @Nullable Instant finishedAt) {
    public enum Status {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED
    }

    /** A scenario that is yet to be stored. */
    public record Scenario(String name, List<Adjustment> adjustments) {}

    /** A study that is yet to be stored. */
    public record Draft(String name, StudyDesign design, List<Scenario> scenarios) {}

    /**
     * One scenario of a study.
     *
     * @param outcome null until it is solved
     * @param solveId the full solve that it was opened as, which may since have been deleted
     */
    public record Case(
            int ordinal,
            Scenario scenario,
            int attempts,
            @Nullable CaseOutcome outcome,
            @Nullable String solveId) {}

    public boolean isFinished() {
        return status == Status.DONE || status == Status.CANCELLED;
    }

    /** A case without an outcome waits, or was cancelled with its study. */
    public CaseOutcome outcomeOf(Case one) {
        CaseOutcome outcome = one.outcome();
        return outcome != null
                ? outcome
                : CaseOutcome.unsolved(
                        isFinished() ? SolveStatus.CANCELLED : SolveStatus.QUEUED,
                        design.watch().size(),
                        null);
    }

    /** The share link without its host. */
    public Optional<String> sharePath() {
        return Optional.ofNullable(token).map(secret -> "/s/studies/" + secret);
    }
}
