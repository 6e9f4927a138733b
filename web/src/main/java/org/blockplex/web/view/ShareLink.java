package org.blockplex.web.view;

import org.jspecify.annotations.Nullable;

/** A link that its owner has made, and whether it shows the model's numbers beside the result. */
public record ShareLink(
        String token,
        String url,
        boolean revealsModel,
        @Nullable String madeBy) {}
