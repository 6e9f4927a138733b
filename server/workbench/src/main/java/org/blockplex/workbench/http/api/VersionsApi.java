package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.ModelDifference;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Errors;
import org.blockplex.workbench.http.Transfers;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.Intake;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.refusal.Refusal;

/** The routes that check, save and list a problem's versions, and give each one's files. */
public final class VersionsApi {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final int MOST_EDITS = 10_000;

    private final Problems problems;
    private final Versions versions;
    private final Decompositions decompositions;
    private final Intake intake;
    private final Cancellations cancellations;
    private final ReadLimits limits;

    public VersionsApi(
            Problems problems,
            Versions versions,
            Decompositions decompositions,
            Intake intake,
            Cancellations cancellations,
            ReadLimits limits) {
        this.problems = problems;
        this.versions = versions;
        this.decompositions = decompositions;
        this.intake = intake;
        this.cancellations = cancellations;
        this.limits = limits;
    }

    public void register(RoutesConfig routes) {
        routes.post("/api/check", this::check);
        routes.post("/api/sheets", this::sheets);
        routes.post("/api/tasks/{id}/cancel", this::cancel);
        routes.post(ProblemsApi.ONE + "/versions", this::add, Weight.SHOWS);
        routes.get(ProblemsApi.ONE + "/versions", this::list);
        routes.get(ProblemsApi.ONE + "/changes", this::changes, Weight.COMPARES);
        routes.get(ProblemsApi.ONE + "/original", request -> send(request, versions.original(version(request))));
        routes.get(ProblemsApi.ONE + "/data/{place}", this::data);
        routes.get(ProblemsApi.ONE + "/model.mps", request -> convert(request, Format.MPS, ".mps"), Weight.SHOWS);
        routes.get(ProblemsApi.ONE + "/model.lp", request -> convert(request, Format.CPLEX_LP, ".lp"), Weight.SHOWS);
        routes.get(ProblemsApi.ONE + "/model.dec", this::dec, Weight.SHOWS);
    }

    /** A mistake is this route's answer, not its failure. */
    private void check(Context request) throws IOException {
        Intake.Checked found;
        try {
            found = intake.check(new UploadForm(request, limits).read());
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.INVALID) {
                throw refusal;
            }
            JsonBody.reply(request, 200, json -> {
                if (refusal.kind() == Refusal.Kind.UNREADABLE) {
                    json.field("readable", false);
                } else {
                    json.absent("readable"); // cancelled, or past the brief allowance
                }
                Errors.writeFields(json, refusal.getMessage(), refusal);
            });
            return;
        }
        JsonBody.reply(request, 200, json -> {
            json.field("readable", true);
            json.field("rows", found.rows());
            json.field("columns", found.columns());
            json.field("nonzeros", found.nonzeros());
            json.texts("notices", found.notices());
        });
    }

    private void sheets(Context request) throws IOException {
        List<String> sheets = intake.modelSheets(new UploadForm(request, limits).read());
        JsonBody.reply(request, 200, json -> json.texts("sheets", sheets));
    }

    private void cancel(Context request) throws IOException {
        boolean found = cancellations.cancel(Caller.actor(request).own(request.pathParam("id")));
        JsonBody.reply(request, 200, json -> json.field("cancelled", found));
    }

    private void add(Context request) throws IOException {
        Problem before = problem(request);
        UploadForm form = new UploadForm(request, limits);
        Integer base = form.wholeNumber("base", Integer::valueOf);
        Problem problem = intake.addVersion(before.id(), form.readAfter(intake.edited(before, base), versions), base);
        List<String> notices = decompositions.notices(versions.latest(problem), problem.decompositionId());
        JsonBody.reply(request, 201, json -> {
            json.field("id", problem.id());
            json.field("version", problem.version());
            problem.shape().write(json);
            json.texts("notices", notices);
        });
    }

    private void list(Context request) throws IOException {
        List<Version> all = versions.of(problem(request).id());
        JsonBody.reply(request, 200, json -> json.objects("items", all, LibraryJson::version));
    }

    private void changes(Context request) throws IOException {
        Version later = version(request);
        int from = Query.count(request, "from", Math.max(1, later.number() - 1));
        ModelDifference changes = new ModelDifference(
                versions.model(later.problemId(), from),
                versions.model(later),
                Query.count(request, "offset", 0),
                Query.limit(request, MOST_EDITS));
        JsonBody.reply(request, 200, json -> {
            json.field("from", from);
            json.field("version", later.number());
            LibraryJson.edits(json, changes);
        });
    }

    private void data(Context request) throws IOException {
        List<Source> files = versions.data(version(request));
        int place = Query.place(request, "place");
        if (place >= files.size()) {
            throw NOT_FOUND.because("This version has no such data file. They are counted from 0.");
        }
        send(request, files.get(place));
    }

    private void convert(Context request, Format format, String suffix) throws IOException {
        Model model = versions.model(version(request));
        ModelWriter.write(
                model,
                format,
                Transfers.download(request, problem(request).name() + suffix, TEXT)
                        .outputStream());
    }

    private void dec(Context request) throws IOException {
        Problem problem = problem(request);
        Version version = version(request);

        DecFile.write(
                versions.model(version),
                decompositions
                        .load(problem.id(), decompositions.idFor(problem, version.number()))
                        .rowBlocks(),
                Transfers.download(request, problem.name() + ".dec", TEXT).outputStream());
    }

    private static void send(Context request, Source file) throws IOException {
        file.copyTo(Transfers.download(request, file.fileName(), "application/octet-stream")
                .outputStream());
    }

    private Problem problem(Context request) {
        return problems.get(request.pathParam("id"));
    }

    private Version version(Context request) {
        Problem problem = problem(request);
        return versions.get(problem.id(), Query.version(request, problem));
    }
}
