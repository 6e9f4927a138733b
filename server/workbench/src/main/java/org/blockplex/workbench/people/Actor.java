package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.FORBIDDEN;

import org.jspecify.annotations.Nullable;

/** Whoever makes a request. */
public record Actor(@Nullable String personId, String name, boolean isAdministrator) {
    /** Everyone, where there is no login. */
    public static final Actor LOCAL_USER = new Actor(null, "This machine", true);

    /** Whoever has the server's access token. */
    public static final Actor OPERATOR = new Actor(null, "Administrator", true);

    /** A name that this actor has chosen for some work, made distinct from everyone else's. */
    public String own(String task) {
        return personId == null ? task : personId + "/" + task;
    }

    public void requireAdministrator() {
        if (!isAdministrator) {
            throw FORBIDDEN.because("This is for administrators.");
        }
    }
}
