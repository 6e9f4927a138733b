package org.blockplex.workbench.http;

import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.Right;
import org.blockplex.workbench.people.Rights;
import org.jspecify.annotations.Nullable;

/** What the guard has found out about a request, for its handler. */
public final class Caller {
    private static final String PASS = Caller.class.getName();
    private static final String RIGHT = PASS + ".right";

    /**
     * Who was let in, and how.
     *
     * @param sessionId null for a token, and where there is no login
     * @param isStillValid checks the session or the token, and the right, once more
     */
    public record Pass(Actor actor, @Nullable String sessionId, BooleanSupplier isStillValid) {}

    private Caller() {}

    public static void admit(Context request, Pass pass) {
        request.attribute(PASS, pass);
    }

    public static void grant(Context request, Right right) {
        request.attribute(RIGHT, right);
    }

    /** False on a public route. */
    public static boolean isKnown(Context request) {
        return request.attribute(PASS) != null;
    }

    /** A public route has none, and must not ask. */
    public static Pass pass(Context request) {
        return Objects.requireNonNull(request.attribute(PASS));
    }

    public static Actor actor(Context request) {
        return pass(request).actor();
    }

    /** Empty unless a browser has signed in. */
    public static Optional<Actor> signedIn(Context request) {
        return request.attribute(PASS) instanceof Pass pass && pass.sessionId() != null
                ? Optional.of(pass.actor())
                : Optional.empty();
    }

    /** To the problem that the address names. Where it names none, there is nothing to hold back. */
    public static Right right(Context request) {
        return request.attribute(RIGHT) instanceof Right right ? right : Right.OWN;
    }

    /** Whoever only reads is not shown a problem's share links, which would outlast their right. */
    public static boolean mayEdit(Context request) {
        return right(request).includes(Right.EDIT);
    }

    /** The problems to which the caller has this right. */
    public static Scope scope(Context request, Right right) {
        return Rights.scope(actor(request), right);
    }

    /** Those that the caller may read, narrowed as a list asks. An empty tag narrows nothing. */
    public static Scope listed(Context request, boolean isMine, String tag) {
        return scope(request, Right.READ)
                .and(isMine ? Scope.ownedBy(actor(request).personId()) : Scope.ALL)
                .and(tag.isBlank() ? Scope.ALL : Scope.tagged(tag));
    }
}
