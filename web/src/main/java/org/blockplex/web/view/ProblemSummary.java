package org.blockplex.web.view;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of the library. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ProblemSummary(
        String id,
        String name,
        int rows,
        int columns,
        int blocks,
        int linkingRows,
        int linkingColumns,
        byte[] thumbnail,
        Instant createdAt,
        @Nullable SolveSummary lastSolve,
        Access access,
        List<String> tags) {}
