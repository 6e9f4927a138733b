package org.blockplex.workbench.people;

import java.time.Instant;

/**
 * A member of the team.
 *
 * @param canSignIn whether they have set a password or used single sign-on
 */
public record Person(
        String id, String name, boolean isAdministrator, boolean isDisabled, boolean canSignIn, Instant createdAt) {
    public Actor asActor() {
        return new Actor(id, name, isAdministrator);
    }
}
