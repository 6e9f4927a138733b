package org.blockplex.workbench.library;

import java.time.Instant;
import java.util.List;
import org.blockplex.workbench.json.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A model in the library.
 *
 * @param version the number of the latest, which all other figures speak of
 * @param notices what the reader assumed; {@link Decompositions#notices} adds those of a decomposition
 * @param shape under the chosen decomposition
 * @param thumbnail a picture of the chosen decomposition, which the library keeps without reading it
 * @param lastSolve the solve of the unchanged model that was submitted last, finished or not
 */
@SuppressWarnings("ArrayRecordComponent") // problems are told apart by id
public record Problem(
        String id,
        String name,
        String notes,
        int version,
        String fileName,
        long fileBytes,
        List<String> notices,
        double readSeconds,
        Shape shape,
        String decompositionId,
        byte[] thumbnail,
        Instant createdAt,
        @Nullable Solve lastSolve,
        Ownership ownership,
        List<String> tags) {}
