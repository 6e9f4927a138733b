package org.blockplex.web.view;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A problem, a solve or a study in the bin.
 *
 * @param path of its page, beneath which its forms lie
 * @param kind as in "Solve of Dry year"
 * @param purgeAfter null for one that stays until it is deleted for good
 */
public record Deleted(
        String path,
        String name,
        String kind,
        Instant deletedAt,
        @Nullable Instant purgeAfter) {}
