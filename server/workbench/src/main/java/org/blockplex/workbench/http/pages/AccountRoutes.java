package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.people.AccountPage;
import org.blockplex.web.view.AccountView;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.access.SessionCookie;
import org.blockplex.workbench.people.ApiTokens;
import org.blockplex.workbench.people.Credentials;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;
import org.blockplex.workbench.people.Sessions;
import org.jspecify.annotations.Nullable;

/** The page on which people see and end their own sessions and tokens, and change their password. */
public record AccountRoutes(
        SessionCookie cookie, People people, Credentials credentials, Sessions sessions, ApiTokens tokens) {
    public void register(RoutesConfig routes) {
        routes.get(Links.ACCOUNT, request -> show(request, null, null));
        routes.post(Links.ACCOUNT + "/sessions/{session}/end", request -> {
            sessions.end(Caller.actor(request), request.pathParam("session"));
            Exchange.goTo(request, Links.ACCOUNT);
        });
        routes.post(
                Links.ACCOUNT + "/tokens",
                request -> show(
                        request,
                        tokens.issue(person(request).id(), Exchange.field(request, "name"))
                                .secret(),
                        null));
        routes.post(Links.ACCOUNT + "/tokens/{key}/revoke", request -> {
            tokens.revoke(person(request).id(), request.pathParam("key"));
            Exchange.goTo(request, Links.ACCOUNT);
        });
        routes.post(
                Links.ACCOUNT + "/password",
                request ->
                        Exchange.act(request, () -> changePassword(request), refusal -> show(request, null, refusal)));
    }

    static String newPassword(Context request) {
        if (!Exchange.field(request, "password").equals(Exchange.field(request, "again"))) {
            throw INVALID.because("The two new passwords differ.");
        }
        return Exchange.field(request, "password");
    }

    private String changePassword(Context request) {
        cookie.begin(
                request,
                credentials
                        .changePassword(person(request), Exchange.field(request, "present"), newPassword(request))
                        .asActor());
        return Links.ACCOUNT + "?changed";
    }

    private Person person(Context request) {
        String id = Caller.actor(request).personId();
        if (id == null) {
            throw CONFLICT.because(
                    "The access token is no person. Invite yourself on the page People, and sign in by name.");
        }
        return people.get(id);
    }

    private void show(Context request, @Nullable String newToken, @Nullable String refusal) {
        Caller.Pass pass = Caller.pass(request);
        String personId = pass.actor().personId();
        List<AccountView.Session> open = sessions.of(pass.actor()).stream()
                .map(session -> new AccountView.Session(
                        session.id(),
                        session.browser(),
                        session.createdAt(),
                        session.seenAt(),
                        session.id().equals(pass.sessionId())))
                .toList();
        List<AccountView.Token> issued = (personId == null ? List.<ApiTokens.Token>of() : tokens.of(personId))
                .stream()
                        .map(token -> new AccountView.Token(token.id(), token.name(), token.createdAt()))
                        .toList();
        Exchange.show(
                request,
                AccountPage.render(new AccountView(
                        pass.actor().name(),
                        personId != null,
                        pass.actor().isAdministrator(),
                        personId != null && credentials.hasPassword(personId),
                        open,
                        issued,
                        newToken,
                        request.queryParam("changed") != null,
                        refusal)));
    }
}
