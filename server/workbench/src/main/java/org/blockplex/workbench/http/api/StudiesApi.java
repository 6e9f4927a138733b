package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.http.PublicPath;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.StudyFile;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.StudyDesign;
import org.blockplex.workbench.study.StudyDrafts;
import org.blockplex.workbench.study.StudyParts;

/** The routes that submit, show, export, cancel and share studies. */
public record StudiesApi(Problems problems, StudyParts parts, SolveQueue queue, Site site) {
    static final String ONE = "/api/studies/{id}";

    private static final long FURTHER_BODY_BYTES = 7_000_000;

    public void register(RoutesConfig routes) {
        routes.post(SolvesApi.ONE + "/studies", this::submit, Weight.ANALYSES);
        routes.get("/api/problems/{id}/studies", this::list);
        routes.get(ONE, this::show);
        routes.get(ONE + StudyFile.PATH, request -> new StudyFile(parts).send(request, study(request), true));
        routes.post(
                ONE + "/rows/{row}/solve",
                request -> SolvesApi.replyQueued(request, queue.open(study(request), Query.place(request, "row"))),
                Weight.ANALYSES);
        routes.post(
                ONE + "/cancel",
                request -> replyBriefly(request, 200, parts.studies().cancel(request.pathParam("id"))));
        routes.post(ONE + "/shares", this::share);
        routes.delete(ONE + "/shares", request -> {
            parts.studies().revoke(request.pathParam("id"), null);
            request.status(204);
        });
    }

    static void replyBriefly(Context request, int status, Study study) throws IOException {
        JsonBody.reply(request, status, json -> summary(json, study));
    }

    private void submit(Context request) throws IOException {
        Solve base = parts.solves().get(request.pathParam("id"));
        JsonBody body = new JsonBody(
                request, () -> FURTHER_BODY_BYTES, "name", "scenarios", "sweep", "tornado", "watch", "timeLimit");
        if (Stream.of("scenarios", "sweep", "tornado").filter(body::has).count() != 1) {
            throw INVALID.because("A study needs one of the fields 'scenarios', 'sweep' and 'tornado'.");
        }
        StudyDrafts drafts = new StudyDrafts(
                parts.variants().baseline(base),
                requireNonNullElse(body.text("name"), ""),
                body.texts("watch"),
                body.number("timeLimit"));
        Study study = queue.submit(base, draft(body, drafts));
        replyBriefly(request.header("Location", PublicPath.rootOf(request) + "/api/studies/" + study.id()), 202, study);
    }

    private static Study.Draft draft(JsonBody body, StudyDrafts drafts) {
        if (body.has("sweep")) {
            return drafts.sweep(body.objects("sweep", "set", "of", "in", "values", "percents").stream()
                    .map(StudiesApi::axis)
                    .toList());
        } else if (body.has("tornado")) {
            return drafts.tornado(requireNonNullElse(body.text("tornado"), ""));
        }
        return drafts.list(body.objects("scenarios", "name", "changes").stream()
                .map(item ->
                        new Study.Scenario(requireNonNullElse(item.text("name"), ""), ScenarioJson.adjustments(item)))
                .toList());
    }

    private static StudyDesign.Axis axis(JsonBody axis) {
        if (axis.has("values") == axis.has("percents")) {
            throw INVALID.because("An axis needs one of the fields 'values' and 'percents'.");
        }
        return axis.has("values")
                ? new StudyDesign.Axis(ScenarioJson.number(axis), Adjustment.Way.TO, axis.numberList("values"))
                : new StudyDesign.Axis(ScenarioJson.number(axis), Adjustment.Way.PERCENT, axis.numberList("percents"));
    }

    private void list(Context request) throws IOException {
        List<Study> found =
                parts.studies().of(problems.get(request.pathParam("id")).id());
        JsonBody.reply(request, 200, json -> json.objects("items", found, StudiesApi::summary));
    }

    /** The cases are read after the study, so they are at least as far on as its count says. */
    private void show(Context request) throws IOException {
        Study study = study(request);
        List<Study.Case> cases = parts.cases().of(study);
        JsonBody.reply(request, 200, json -> {
            summary(json, study);
            json.objects("rows", cases, (row, one) -> {
                CaseOutcome outcome = study.outcomeOf(one);
                row.field("name", one.scenario().name());
                ScenarioJson.outcome(row, outcome, study.design().watch());
                row.field("error", outcome.error());
            });
        });
    }

    private void share(Context request) throws IOException {
        String url = site.absolute(
                request,
                parts.studies().share(request.pathParam("id")).sharePath().orElseThrow());
        JsonBody.reply(request, 201, json -> json.field("url", url));
    }

    private Study study(Context request) {
        return parts.studies().get(request.pathParam("id"));
    }

    private static void summary(JsonOutput json, Study study) throws IOException {
        json.field("id", study.id());
        json.field("problemId", study.problemId());
        json.field("solveId", study.solveId());
        json.field("name", study.name());
        json.field("kind", study.design().kind());
        json.field("status", study.status());
        json.field("done", study.done());
        json.field("total", study.total());
        json.field("createdAt", study.createdAt());
        json.field("finishedAt", study.finishedAt());
        json.field("shared", study.token() != null);
    }
}
