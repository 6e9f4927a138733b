package org.blockplex.web.view;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of a problem's versions. */
public record VersionSummary(
        int number,
        Instant createdAt,
        String fileName,
        List<String> dataNames,
        int rows,
        int columns,
        @Nullable String madeBy) {}
