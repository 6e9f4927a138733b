package org.blockplex.workbench.http.access;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;
import static org.blockplex.workbench.refusal.Refusal.Kind.UNAUTHENTICATED;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.InstantSource;
import java.util.Objects;
import java.util.regex.Pattern;
import org.blockplex.workbench.http.Errors;
import org.blockplex.workbench.http.Site;
import org.jspecify.annotations.Nullable;

/** Runs before every request. What it does not list as public needs the token, so a new route starts out closed. */
public final class Guard implements Handler {
    private static final Pattern PUBLIC_TO_READ = Pattern.compile("/(s|assets|webjars)/.+|/health|/favicon\\.ico");
    private static final Pattern FORM = Pattern.compile("/f/[^/]+(/solves)?");
    private static final String BEARER = "Bearer ";

    private final Site site;
    private final @Nullable AccessToken token;
    private final Attempts attempts = new Attempts(InstantSource.system());
    private volatile String lastWrongGuess = "";

    /** The token may be null on a site that {@link Site#needsToken needs none}. */
    public Guard(Site site, @Nullable AccessToken token) {
        this.site = site;
        this.token = site.needsToken() ? Objects.requireNonNull(token) : null;
    }

    @Override
    public void handle(Context request) {
        if (token == null) {
            Origins.requireLoopbackHost(request);
        }
        Origins.requireOwnPageForWrites(request, site);
        if (token != null && !isPublic(request) && !Login.hasSession(request, token) && !hasBearer(request, token)) {
            turnAway(request);
        }
    }

    private static boolean isPublic(Context request) {
        String path = request.path();
        return (path.equals(Login.PATH) || FORM.matcher(path).matches())
                ? !request.isMultipart()
                : Origins.onlyReads(request) && PUBLIC_TO_READ.matcher(path).matches();
    }

    private boolean hasBearer(Context request, AccessToken token) {
        String header = request.header("Authorization");
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return false;
        }
        String guess = header.substring(BEARER.length()).strip();
        // A script that keeps sending an old token is not guessing, and should not lock out its neighbours.
        if (guess.equals(lastWrongGuess)) {
            return false;
        }
        return switch (attempts.attempt(Origins.client(request), () -> token.matches(guess))) {
            case RIGHT -> true;
            case WRONG -> {
                lastWrongGuess = guess;
                yield false;
            }
            case TOO_MANY -> throw BUSY.because(Attempts.TOO_MANY);
        };
    }

    private static void turnAway(Context request) {
        boolean fragment = request.header("HX-Request") != null;
        String page = request.header("Referer");
        if (fragment) {
            request.header("HX-Redirect", Login.leadingBackTo(request.header("HX-Current-URL")));
        }
        boolean reads = Origins.onlyReads(request);
        if (fragment || Errors.isFromProgram(request) || (!reads && page == null)) {
            throw UNAUTHENTICATED.because(
                    "This needs the access token: sign in, or send it as 'Authorization: Bearer TOKEN'.");
        }
        request.redirect(reads ? Login.leadingTo(request) : Login.leadingBackTo(page), HttpStatus.SEE_OTHER);
        request.skipRemainingHandlers();
    }
}
