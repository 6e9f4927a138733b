package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.FormSolver;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.study.FormDrafts;
import org.blockplex.workbench.study.StudyParts;

/** The routes that make and revoke forms, and the one by which anybody with a form's link solves. */
public record FormsApi(StudyParts parts, Forms forms, FormSolver solver, Site site) {
    private static final String PATH = SolvesApi.ONE + "/forms";

    public void register(RoutesConfig routes) {
        routes.post(PATH, this::add, Weight.ANALYSES);
        routes.get(PATH, this::list);
        routes.delete(PATH, request -> {
            forms.revoke(base(request), request.queryParam("token"));
            request.status(204);
        });
        routes.post("/f/{token}/solves", this::solve);
    }

    private void add(Context request) throws IOException {
        Solve base = base(request);
        JsonBody body = new JsonBody(request, "name", "inputs", "watch");
        List<FormDrafts.Wanted> fields = body.objects("inputs", "set", "of", "in", "label", "min", "max").stream()
                .map(item -> new FormDrafts.Wanted(
                        ScenarioJson.number(item),
                        requireNonNullElse(item.text("label"), ""),
                        requireNonNullElse(item.number("min"), Double.NaN),
                        requireNonNullElse(item.number("max"), Double.NaN)))
                .toList();
        Forms.Form form = forms.add(
                base,
                FormDrafts.of(
                        parts.variants().baseline(base),
                        requireNonNullElse(body.text("name"), ""),
                        fields,
                        body.texts("watch")));
        JsonBody.reply(request, 201, json -> describe(json, form, request));
    }

    private void list(Context request) throws IOException {
        List<Forms.Form> found = forms.of(base(request));
        JsonBody.reply(
                request, 200, json -> json.objects("items", found, (item, form) -> describe(item, form, request)));
    }

    private void solve(Context request) throws IOException {
        Forms.Form form = solver.open(request.pathParam("token"));
        CaseOutcome outcome = solver.solve(form, new JsonBody(request, "values").numberList("values"));
        JsonBody.reply(
                request,
                200,
                json -> ScenarioJson.outcome(json, outcome, form.design().watch()));
    }

    private void describe(JsonOutput json, Forms.Form form, Context request) throws IOException {
        json.field("url", site.absolute(request, form.path()));
        json.field("token", form.token());
        json.field("name", form.design().title());
        json.field("createdAt", form.createdAt());
    }

    private Solve base(Context request) {
        return parts.solves().get(request.pathParam("id"));
    }
}
