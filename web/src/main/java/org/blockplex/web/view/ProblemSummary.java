package org.blockplex.web.view;

import java.time.Instant;
import org.blockplex.web.matrix.Thumbnail;
import org.jspecify.annotations.Nullable;

/** A line of the library. */
public record ProblemSummary(
        String id,
        String name,
        int rows,
        int columns,
        int blocks,
        int linkingRows,
        int linkingColumns,
        Thumbnail thumbnail,
        Instant createdAt,
        @Nullable SolveSummary lastSolve) {}
