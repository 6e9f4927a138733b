package org.blockplex.workbench.library;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A read-only link to one solve. Whoever knows the token can open it. */
public record Share(
        String token,
        boolean revealsModel,
        Solve solve,
        String problemName,
        Instant createdAt,
        @Nullable String madeBy) {
    /** The link without its host. */
    public String path() {
        return "/s/" + token;
    }
}
