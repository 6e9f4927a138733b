package org.blockplex.workbench.library;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One saved state of a problem's model. It never changes.
 *
 * @param id owns its payloads
 * @param number from 1
 * @param notices what the reader assumed
 */
public record Version(
        String id,
        String problemId,
        int number,
        String fileName,
        long fileBytes,
        Inputs inputs,
        List<String> notices,
        double readSeconds,
        int rows,
        int columns,
        int nonzeros,
        boolean hasIntegers,
        Instant createdAt,
        @Nullable String madeBy) {}
