package org.blockplex.workbench.http.access;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.library.Author;
import org.blockplex.workbench.people.Activity;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.Right;
import org.blockplex.workbench.people.Rights;
import org.blockplex.workbench.people.Rights.Subject;
import org.blockplex.workbench.refusal.Refusal;

/**
 * Holds every matched route to the {@link Rights}, by its pattern alone. A route beneath a problem, a solve, a study or a comparison needs
 * the right to read for a GET and to edit for all else. One that this class does not know is for administrators.
 */
public final class Gate {
    private static final Pattern BENEATH =
            Pattern.compile("(?:/api)?/(problems|solves|studies|comparisons)/(?:\\{before}/)?\\{(?:id|after)}(?:/.*)?");

    /** These name no problem, or give {@link Caller#scope} to their queries, or ask for the rights to those in their bodies. */
    private static final Pattern FOR_EVERY_PERSON = Pattern.compile(
            "/|/shares|/bin(/empty)?|/method|/editor|/examples/\\{id}|/selection|/account(/.*)?|/logout|/openapi.json"
                    + "|/api/(problems|uploads|selection|bin|check|sheets|me|tasks/\\{id}/cancel|people/\\{id}/tokens.*)");

    private static final String PROBLEM = Gate.class.getName();

    private final Rights rights;
    private final Activity activity;

    public Gate(Rights rights, Activity activity) {
        this.rights = rights;
        this.activity = activity;
    }

    /** Before any other handler of matched routes. */
    public void register(JavalinConfig config) {
        config.routes.beforeMatched(this::check);
        config.router.handlerWrapper(
                endpoint -> endpoint.method.isHttpMethod() ? request -> run(endpoint, request) : endpoint.handler);
    }

    private void check(Context request) {
        Endpoint endpoint = request.endpoints().matchedHttpEndpoint();
        if (endpoint == null || !Caller.isKnown(request)) {
            return;
        }
        Caller.Pass pass = Caller.pass(request);
        Actor actor = pass.actor();
        Matcher beneath = BENEATH.matcher(endpoint.path);
        if (!beneath.matches()) {
            if (!FOR_EVERY_PERSON.matcher(endpoint.path).matches()) {
                actor.requireAdministrator();
            }
            return;
        }
        Subject subject = switch (beneath.group(1)) {
            case "problems" -> Subject.PROBLEM;
            case "studies" -> Subject.STUDY;
            default -> Subject.SOLVE;
        };
        List<String> ids = Stream.of("id", "before", "after")
                .map(request.pathParamMap()::get)
                .filter(Objects::nonNull)
                .toList();
        // A form's link lets anyone solve, which a reader may not.
        boolean reads = Origins.onlyReads(request) && !endpoint.path.endsWith("/forms");
        Right needed = reads ? Right.READ : purges(request) ? Right.OWN : Right.EDIT;
        // A purge that comes twice, as from a double click, finds nothing, and that is no fault.
        if (actor.isAdministrator() && needed == Right.OWN) {
            return;
        }
        for (String id : ids) {
            Rights.Grant grant = rights.require(actor, subject, id, needed);
            Caller.grant(request, grant.right());
            request.attribute(PROBLEM, grant.problemId());
        }
        Caller.admit(
                request,
                new Caller.Pass(
                        actor,
                        pass.sessionId(),
                        () -> pass.isStillValid().getAsBoolean() && stillReads(actor, subject, ids.getFirst())));
    }

    private static boolean purges(Context request) {
        return request.path().matches(".*/purge/?") || "true".equals(request.queryParam("purge"));
    }

    private boolean stillReads(Actor actor, Subject subject, String id) {
        try {
            return rights.require(actor, subject, id, Right.READ).right().includes(Right.READ);
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** What the route stores is in its caller's name, and what it has done goes into the problem's activity. */
    private void run(Endpoint endpoint, Context request) throws Exception {
        String personId = Caller.isKnown(request) ? Caller.actor(request).personId() : null;
        if (personId == null) {
            endpoint.handler.handle(request);
        } else {
            Author.callAs(personId, () -> {
                endpoint.handler.handle(request);
                return request;
            });
        }
        if (request.statusCode() < 400
                && !Origins.onlyReads(request)
                && request.attribute(PROBLEM) instanceof String problemId) {
            Deeds.of(endpoint.method + " " + endpoint.path)
                    .ifPresent(deed -> activity.record(Caller.actor(request), List.of(problemId), deed));
        }
    }
}
