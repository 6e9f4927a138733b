package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import org.blockplex.web.components.Links;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.access.ReturnPaths;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.Ownership;
import org.blockplex.workbench.library.ProblemEdit;
import org.blockplex.workbench.library.Tags;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.people.ProblemChanges;
import org.jspecify.annotations.Nullable;

/** The library's form that acts on the ticked problems. */
public record SelectionRoutes(ProblemChanges changes) {
    public void register(RoutesConfig routes) {
        routes.post(Links.SELECTION, this::act);
    }

    /** Null for a form without the field. */
    static Ownership.@Nullable Visibility visibility(Context request) {
        String word = request.formParam("visibility");
        try {
            return word == null ? null : Words.parse(Ownership.Visibility.class, word);
        } catch (IllegalArgumentException e) {
            throw INVALID.because("The visibility " + e.getMessage(), e);
        }
    }

    private void act(Context request) {
        Actor actor = Caller.actor(request);
        List<String> ids = request.formParams("problem");
        List<String> tags = Tags.parse(Exchange.field(request, "tags"));
        String action = Exchange.field(request, "action");
        if (action.endsWith("tag") && tags.isEmpty()) {
            throw INVALID.because("Type the tag first.");
        }
        switch (action) {
            case "tag" -> changes.edit(actor, ids, ProblemEdit.ofTags(tags, List.of()));
            case "untag" -> changes.edit(actor, ids, ProblemEdit.ofTags(List.of(), tags));
            case "access" ->
                changes.edit(actor, ids, ProblemEdit.ofLabels(null, null, null).withAccess(visibility(request), null));
            case "delete" -> changes.delete(actor, ids);
            default -> throw INVALID.because("The form names no action.");
        }
        Exchange.goTo(request, ReturnPaths.local(request.formParam("back")));
    }
}
