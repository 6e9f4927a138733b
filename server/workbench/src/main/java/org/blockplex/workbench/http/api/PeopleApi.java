package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.ApiTokens;
import org.blockplex.workbench.people.People;
import org.blockplex.workbench.people.Person;

/** The routes under {@code /api/people}, and {@code /api/me}. */
public record PeopleApi(People people, ApiTokens tokens, Site site) {
    private static final String ALL = "/api/people";
    private static final String ONE = ALL + "/{id}";

    public void register(RoutesConfig routes) {
        routes.get("/api/me", request -> JsonBody.reply(request, 200, json -> write(json, Caller.actor(request))));
        routes.get(
                ALL,
                request ->
                        JsonBody.reply(request, 200, json -> json.objects("items", people.list(), PeopleApi::write)));
        routes.post(ALL, this::add);
        routes.patch(ONE, this::change);
        routes.post(ONE + "/invitation", request -> replyInvited(request, people.invite(request.pathParam("id"))));
        routes.get(ONE + "/tokens", this::listTokens);
        routes.post(ONE + "/tokens", this::issueToken);
        routes.delete(ONE + "/tokens/{key}", this::revokeToken);
    }

    private void add(Context request) throws IOException {
        if (!site.needsToken()) {
            throw CONFLICT.because(
                    "This server has no login, so it has no people. Start it with --public-url or --host.");
        }
        JsonBody body = new JsonBody(request, "name", "administrator");
        replyInvited(
                request,
                people.add(requireNonNullElse(body.text("name"), ""), Boolean.TRUE.equals(body.flag("administrator"))));
    }

    private void change(Context request) throws IOException {
        JsonBody body = new JsonBody(request, "disabled", "administrator");
        Person person = people.change(
                Caller.actor(request), request.pathParam("id"), body.flag("disabled"), body.flag("administrator"));
        JsonBody.reply(request, 200, json -> write(json, person));
    }

    private void listTokens(Context request) throws IOException {
        List<ApiTokens.Token> all = tokens.of(holder(request));
        JsonBody.reply(
                request,
                200,
                json -> json.objects("items", all, (item, token) -> {
                    item.field("id", token.id());
                    item.field("name", token.name());
                    item.field("createdAt", token.createdAt());
                }));
    }

    private void issueToken(Context request) throws IOException {
        ApiTokens.Issued issued =
                tokens.issue(holder(request), requireNonNullElse(new JsonBody(request, "name").text("name"), ""));
        JsonBody.reply(request, 201, json -> {
            json.field("id", issued.id());
            json.field("token", issued.secret());
        });
    }

    private void revokeToken(Context request) {
        if (!tokens.revoke(holder(request), request.pathParam("key"))) {
            throw NOT_FOUND.because("This person has no such token.");
        }
        request.status(204);
    }

    /** The person in the path, if the caller is that person or an administrator. */
    private String holder(Context request) {
        String id = request.pathParam("id");
        if (!id.equals(Caller.actor(request).personId())) {
            Caller.actor(request).requireAdministrator();
        }
        return people.get(id).id();
    }

    private void replyInvited(Context request, People.Invited invited) throws IOException {
        JsonBody.reply(request, 201, json -> {
            write(json, invited.person());
            json.field("invitation", site.absolute(request, invited.path()));
        });
    }

    private static void write(JsonOutput json, Person person) throws IOException {
        write(json, person.asActor());
        json.field("disabled", person.isDisabled());
        json.field("canSignIn", person.canSignIn());
    }

    private static void write(JsonOutput json, Actor actor) throws IOException {
        json.field("id", actor.personId());
        json.field("name", actor.name());
        json.field("administrator", actor.isAdministrator());
    }
}
