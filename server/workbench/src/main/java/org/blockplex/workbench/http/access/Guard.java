package org.blockplex.workbench.http.access;

import static org.blockplex.workbench.refusal.Refusal.Kind.UNAUTHENTICATED;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.time.InstantSource;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Errors;
import org.blockplex.workbench.http.PublicPath;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.ApiTokens;
import org.blockplex.workbench.people.Person;
import org.jspecify.annotations.Nullable;

/** Finds out who is asking, before every request. What it does not list as public needs a session or a token. */
public final class Guard implements Handler {
    private static final Pattern PUBLIC_TO_READ = Pattern.compile("/(s|assets|webjars)/.+|/health|/favicon\\.ico");
    private static final Pattern PUBLIC_FORM =
            Pattern.compile("/f/[^/]+(/solves)?|/login(/oidc(/return)?)?|/invitations/[^/]+");
    private static final String BEARER = "Bearer ";

    private final Site site;
    private final @Nullable SessionCookie cookie;
    private final ApiTokens tokens;
    private final Attempts attempts = new Attempts(InstantSource.system());
    private volatile String lastWrongGuess = "";

    /** The cookie may be null on a site that {@link Site#needsToken has no login}. */
    public Guard(Site site, @Nullable SessionCookie cookie, ApiTokens tokens) {
        this.site = site;
        this.cookie = site.needsToken() ? Objects.requireNonNull(cookie) : null;
        this.tokens = tokens;
    }

    @Override
    public void handle(Context request) {
        if (cookie == null) {
            Origins.requireLoopbackHost(request);
        }
        Origins.requireOwnPageForWrites(request, site);
        if (isPublic(request)) {
            return;
        }
        Optional<Caller.Pass> pass = cookie == null
                ? Optional.of(new Caller.Pass(Actor.LOCAL_USER, null, () -> true))
                : cookie.pass(request).or(() -> byBearer(request, cookie.token()));
        pass.ifPresentOrElse(found -> Caller.admit(request, found), () -> turnAway(request));
    }

    private static boolean isPublic(Context request) {
        String path = request.path();
        return PUBLIC_FORM.matcher(path).matches()
                ? !request.isMultipart()
                : Origins.onlyReads(request) && PUBLIC_TO_READ.matcher(path).matches();
    }

    private Optional<Caller.Pass> byBearer(Context request, AccessToken token) {
        String header = request.header("Authorization");
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return Optional.empty();
        }
        String guess = header.substring(BEARER.length()).strip();
        Supplier<Optional<Actor>> holder = () -> token.matches(guess)
                ? Optional.of(Actor.OPERATOR)
                : tokens.holder(guess).map(Person::asActor);
        Optional<Actor> actor = holder.get();
        // A script that keeps sending an old token is not guessing, and should not lock out its neighbours.
        if (actor.isPresent() || !guess.equals(lastWrongGuess)) {
            attempts.note(Origins.client(request), actor.isPresent());
        }
        if (actor.isEmpty()) {
            lastWrongGuess = guess;
        }
        return actor.map(
                found -> new Caller.Pass(found, null, () -> holder.get().isPresent()));
    }

    private void turnAway(Context request) {
        boolean fragment = request.header("HX-Request") != null;
        String page = request.header("Referer");
        if (fragment) {
            request.header(
                    "HX-Redirect", site.root() + ReturnPaths.loginBefore(site, request.header("HX-Current-URL")));
        }
        boolean reads = Origins.onlyReads(request);
        if (fragment || Errors.isFromProgram(request) || (!reads && page == null)) {
            throw UNAUTHENTICATED.because(
                    "This needs an access token: sign in, or send one as 'Authorization: Bearer TOKEN'.");
        }
        PublicPath.redirect(request, reads ? ReturnPaths.loginBefore(request) : ReturnPaths.loginBefore(site, page));
        request.skipRemainingHandlers();
    }
}
