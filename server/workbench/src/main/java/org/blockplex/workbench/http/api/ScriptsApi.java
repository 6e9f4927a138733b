package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.blockplex.solver.Result;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.web.components.Links;
import org.blockplex.workbench.codec.AnswerCodec;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.ScriptIntake;
import org.blockplex.workbench.intake.Upload;
import org.blockplex.workbench.json.SearchJson;
import org.blockplex.workbench.json.SummaryJson;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.library.SentVersions;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.people.Right;
import org.blockplex.workbench.people.Rights;

/** The routes by which the command line solves on this server. */
public final class ScriptsApi {
    private static final Duration LONGEST_WAIT = Duration.ofMillis(800);

    private final ScriptIntake intake;
    private final Solves solves;
    private final Site site;
    private final ReadLimits limits;

    public ScriptsApi(ScriptIntake intake, Solves solves, Site site, ReadLimits limits) {
        this.intake = intake;
        this.solves = solves;
        this.site = site;
        this.limits = limits;
    }

    public void register(RoutesConfig routes) {
        routes.post("/api/uploads", this::upload);
        routes.get(SolvesApi.ONE + "/state", this::state);
        routes.get(SolvesApi.ONE + "/answer", this::answer, Weight.SHOWS);
    }

    private void upload(Context request) throws IOException {
        UploadForm form = new UploadForm(request, limits);
        Upload upload = form.read();
        Scope editable = Rights.asMember(Caller.actor(request), Right.EDIT);
        SentVersions.Place place = switch (form.text("keep")) {
            case "", "true" -> intake.keep(upload, form.text("name"), editable);
            case "false" -> intake.lend(upload, form.text("name"), editable);
            default -> throw INVALID.because("The field 'keep' must be true or false.");
        };
        JsonBody.reply(request, 200, json -> {
            json.field("id", place.problemId());
            json.field("version", place.version());
        });
    }

    /** Waits a little for the end, which may come in another process, so that a short solve needs one request. */
    private void state(Context request) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Solve seen = solves.get(request.pathParam("id"));
        for (int pause = 5;
                !seen.status().isFinished() && System.nanoTime() - start < LONGEST_WAIT.toNanos();
                pause += 5) {
            Thread.sleep(pause);
            seen = solves.get(seen.id());
        }
        Solve solve = seen;
        int position = solves.queuePosition(solve);
        ProgressHistory history = solves.progress(solve.id());
        String url = site.absolute(request, Links.solve(solve.id()));
        JsonBody.reply(request, 200, json -> {
            LibraryJson.listedSolve(json, solve);
            json.field("url", url);
            json.optional("queuePosition", position == 0 ? null : position);
            json.objects("samples", last(history.samples()), SummaryJson::progress);
            json.objects("barrierPath", last(history.barrierPath()), SummaryJson::barrierIterate);
            json.objects("searchPath", last(history.searchPath()), SearchJson::progress);
        });
    }

    private void answer(Context request) throws IOException {
        Solve solve = solves.get(request.pathParam("id"));
        Result result = solves.result(solve)
                .orElseThrow(() -> CONFLICT.because(requireNonNullElse(
                        solve.error(), "This solve is " + solve.status().word() + ", and has no answer.")));
        AnswerCodec.write(
                solves.model(solve),
                solves.decomposition(solve),
                result,
                request.contentType("application/zip").outputStream());
    }

    private static <T> List<T> last(List<T> all) {
        return all.subList(Math.max(0, all.size() - 1), all.size());
    }
}
