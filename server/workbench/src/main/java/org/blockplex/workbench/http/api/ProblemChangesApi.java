package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.library.Ownership;
import org.blockplex.workbench.library.ProblemEdit;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.people.Activity;
import org.blockplex.workbench.people.ProblemChanges;

/** The routes that act on several problems, and that tell who has done what to one. */
public record ProblemChangesApi(Problems problems, ProblemChanges changes, Activity activity) {
    public void register(RoutesConfig routes) {
        routes.post("/api/selection", this::changeSeveral);
        routes.get(ProblemsApi.ONE + "/activity", this::activity);
    }

    static ProblemEdit withAccess(ProblemEdit edit, JsonBody body) {
        String visibility = body.text("visibility");
        return edit.withAccess(
                visibility == null ? null : JsonBody.word("visibility", visibility, Ownership.Visibility.PRIVATE),
                body.text("owner"));
    }

    private void changeSeveral(Context request) {
        JsonBody body = new JsonBody(request, "problems", "addTags", "removeTags", "visibility", "owner", "delete");
        ProblemEdit edit = withAccess(ProblemEdit.ofTags(body.texts("addTags"), body.texts("removeTags")), body);
        boolean edits = !edit.equals(ProblemEdit.ofTags(List.of(), List.of()));
        if (edits == Boolean.TRUE.equals(body.flag("delete"))) {
            throw INVALID.because(
                    "Give either \"delete\": true, or some of addTags, removeTags, visibility and owner.");
        } else if (edits) {
            changes.edit(Caller.actor(request), body.texts("problems"), edit);
        } else {
            changes.delete(Caller.actor(request), body.texts("problems"));
        }
        request.status(204);
    }

    private void activity(Context request) throws IOException {
        List<Activity.Entry> entries =
                activity.of(problems.get(request.pathParam("id")).id());
        JsonBody.reply(
                request,
                200,
                json -> json.objects("items", entries, (item, entry) -> {
                    item.field("by", entry.by());
                    item.field("did", entry.deed());
                    item.field("at", entry.at());
                }));
    }
}
