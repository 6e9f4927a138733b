package org.blockplex.workbench.library;

import org.jspecify.annotations.Nullable;

/** Whose a problem is, and what their team may do with it. One that the access token added, or that is older than people, has no owner. */
public record Ownership(@Nullable String ownerId, @Nullable String ownerName, Visibility visibility) {
    public enum Visibility {
        PRIVATE,
        TEAM_READS,
        TEAM_EDITS
    }
}
