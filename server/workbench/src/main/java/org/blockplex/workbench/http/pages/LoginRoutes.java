package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.UNAUTHENTICATED;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.people.LoginPage;
import org.blockplex.workbench.http.access.Attempts;
import org.blockplex.workbench.http.access.ReturnPaths;
import org.blockplex.workbench.http.access.SessionCookie;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.Credentials;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Signing in and out: by password, by the access token, by single sign-on, and by accepting an invitation. */
public final class LoginRoutes {
    private static final String INVITATION = "/invitations/{secret}";

    private final SessionCookie cookie;
    private final People people;
    private final Credentials credentials;
    private final @Nullable SingleSignOn signOn;
    private final Attempts attempts = new Attempts(InstantSource.system());

    public LoginRoutes(SessionCookie cookie, People people, Credentials credentials, @Nullable SingleSignOn signOn) {
        this.cookie = cookie;
        this.people = people;
        this.credentials = credentials;
        this.signOn = signOn;
    }

    public void register(RoutesConfig routes) {
        routes.get(Links.LOGIN, request -> showLogin(request, request.queryParam("next"), null));
        routes.post(Links.LOGIN, request -> orLoginAgain(request, () -> signIn(request)));
        routes.post("/logout", request -> {
            cookie.end(request);
            Exchange.goTo(request, Links.LOGIN);
        });
        routes.get(INVITATION, request -> showInvitation(request, null));
        routes.post(
                INVITATION,
                request -> Exchange.act(request, () -> accept(request), refusal -> showInvitation(request, refusal)));
        if (signOn != null) {
            routes.get(
                    SingleSignOn.PATH,
                    request -> signOn.begin(
                            request,
                            ReturnPaths.local(request.queryParam("next")),
                            Exchange.query(request, "invitation")));
            routes.get(SingleSignOn.RETURN_PATH, request -> orLoginAgain(request, () -> arrive(request, signOn)));
        }
    }

    private String signIn(Context request) {
        boolean isByToken = request.formParam("name") == null;
        Actor actor = attempts.attempt(
                        request,
                        () -> isByToken
                                ? Optional.of(Actor.OPERATOR)
                                        .filter(any -> cookie.token()
                                                .matches(Exchange.field(request, "token")
                                                        .strip()))
                                : credentials
                                        .check(Exchange.field(request, "name"), Exchange.field(request, "password"))
                                        .map(Person::asActor))
                .orElseThrow(
                        () -> UNAUTHENTICATED.because(
                                isByToken
                                        ? "That is not the access token."
                                        : "The name or the password is wrong. After five wrong passwords, wait a few minutes."));
        cookie.begin(request, actor);
        return ReturnPaths.local(request.formParam("next"));
    }

    private String arrive(Context request, SingleSignOn provider) {
        SingleSignOn.Arrival arrival = attempts.attempt(request, () -> Optional.of(provider.finish(request)))
                .orElseThrow();
        cookie.begin(request, arrival.person().asActor());
        return arrival.next();
    }

    private String accept(Context request) {
        cookie.begin(
                request,
                credentials
                        .accept(request.pathParam("secret"), AccountRoutes.newPassword(request))
                        .asActor());
        return Links.LIBRARY;
    }

    private void orLoginAgain(Context request, Supplier<String> signIn) {
        try {
            Exchange.goTo(request, signIn.get());
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.BUSY) {
                request.header("Retry-After", Long.toString(Attempts.PERIOD.toSeconds()));
            }
            showLogin(request.status(refusal.kind().httpStatus()), request.formParam("next"), refusal.getMessage());
        }
    }

    private void showLogin(Context request, @Nullable String next, @Nullable String error) {
        Exchange.show(request, LoginPage.render(ReturnPaths.local(next), error, people.anyCanSignIn(), signOn != null));
    }

    private void showInvitation(Context request, @Nullable String refusal) {
        String secret = request.pathParam("secret");
        Exchange.show(
                request, LoginPage.renderInvitation(people.invitee(secret).name(), secret, refusal, signOn != null));
    }
}
