package org.blockplex.web.view;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the bin.
 *
 * @param purgeAfter null for one that stays until it is deleted for good
 */
public record DeletedProblem(
        ProblemRef problem,
        long fileBytes,
        Instant deletedAt,
        @Nullable Instant purgeAfter) {}
