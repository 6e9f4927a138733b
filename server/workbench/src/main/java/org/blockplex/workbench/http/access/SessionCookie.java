package org.blockplex.workbench.http.access;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.library.Ids;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.people.Sessions;

/** The cookie that stands for a session. */
public record SessionCookie(Site site, AccessToken token, Sessions sessions, People people) {
    private static final String NAME = "blockplex_session";
    private static final String OF_TOKEN = "t.";

    /** Always a new secret, so that one which was planted before the sign-in is worth nothing after it. */
    public void begin(Context request, Actor actor) {
        String cookie = (actor.personId() == null ? OF_TOKEN : "") + Ids.secret();
        sessions.begin(actor, secretOf(cookie), requireNonNullElse(request.userAgent(), ""));
        set(request, site, NAME, cookie, Sessions.LONGEST);
    }

    public void end(Context request) {
        Caller.Pass pass = Caller.pass(request);
        if (pass.sessionId() != null) {
            sessions.end(pass.actor(), pass.sessionId());
        }
        set(request, site, NAME, "", Duration.ZERO);
    }

    Optional<Caller.Pass> pass(Context request) {
        return Optional.ofNullable(request.cookie(NAME)).flatMap(this::pass);
    }

    static void set(Context request, Site site, String name, String value, Duration life) {
        request.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=" + (site.root().isEmpty() ? "/" : site.root()) + "; Max-Age="
                                + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                                + (site.isSecure(request) ? "; Secure" : ""));
    }

    private Optional<Caller.Pass> pass(String cookie) {
        return sessions.find(secretOf(cookie))
                .filter(session -> (session.personId() == null) == cookie.startsWith(OF_TOKEN))
                .flatMap(session -> actorOf(session)
                        .map(actor -> new Caller.Pass(
                                actor, session.id(), () -> pass(cookie).isPresent())));
    }

    private Optional<Actor> actorOf(Sessions.Session session) {
        String personId = session.personId();
        return personId == null
                ? Optional.of(Actor.OPERATOR)
                : Optional.of(people.get(personId))
                        .filter(person -> !person.isDisabled())
                        .map(Person::asActor);
    }

    private String secretOf(String cookie) {
        return cookie.startsWith(OF_TOKEN) ? token.sessionSecret(cookie) : cookie;
    }
}
