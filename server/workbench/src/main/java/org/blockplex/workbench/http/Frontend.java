package org.blockplex.workbench.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;

/**
 * The pages, as the server sees them. Before a page's handler runs, the server has checked access, set the security
 * headers and applied the limits on uploads and event streams; a handler refuses a request by throwing a {@link
 * org.blockplex.workbench.refusal.Refusal}.
 */
public interface Frontend {
    /** Adds the static files. Only {@code /s/}, {@code /f/}, {@code /assets/} and {@code /webjars/} are public. */
    void register(JavalinConfig config);

    /** Writes the body for a request outside the API that failed. The status is already set. */
    void showError(Context request, int status, String message);
}
