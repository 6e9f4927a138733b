package org.blockplex.workbench.people;

import java.time.InstantSource;
import org.blockplex.workbench.database.Database;

/** The stores of this package, for the wiring. */
public record Team(
        People people, Credentials credentials, Sessions sessions, ApiTokens tokens, Rights rights, Activity activity) {
    public static Team on(Database database) {
        InstantSource clock = InstantSource.system();
        return new Team(
                new People(database),
                new Credentials(database, clock),
                new Sessions(database, clock),
                new ApiTokens(database),
                new Rights(database),
                new Activity(database));
    }
}
