package org.blockplex.web.view;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page of one's own access.
 *
 * @param isPerson false for whoever signed in with the access token
 * @param newToken one that has just been made, and is shown this once
 */
public record AccountView(
        String name,
        boolean isPerson,
        boolean isAdministrator,
        boolean hasPassword,
        List<Session> sessions,
        List<Token> tokens,
        @Nullable String newToken,
        boolean hasNewPassword,
        @Nullable String refusal) {
    /** A browser that is signed in, by the text that it names itself with. */
    public record Session(String id, String browser, Instant began, Instant seen, boolean isThis) {}

    /** A token, without its secret. */
    public record Token(String id, String name, Instant made) {}
}
