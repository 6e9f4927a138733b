package org.blockplex.workbench.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.Method;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.ProgressHistory;
import org.blockplex.workbench.http.PublicPath;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.json.SearchJson;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.json.SummaryJson;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.study.SolveDocuments;
import org.blockplex.workbench.study.Variants;

/** The routes that submit, show, cancel and share solves. */
public final class SolvesApi {
    static final String ONE = "/api/solves/{id}";
    private static final int BASIS_LINE_BYTES = 64;

    private final Problems problems;
    private final Solves solves;
    private final Shares shares;
    private final Variants variants;
    private final SolveDocuments documents;
    private final SolveQueue queue;
    private final Site site;

    public SolvesApi(
            Problems problems,
            Solves solves,
            Shares shares,
            Variants variants,
            SolveDocuments documents,
            SolveQueue queue,
            Site site) {
        this.problems = problems;
        this.solves = solves;
        this.shares = shares;
        this.variants = variants;
        this.documents = documents;
        this.queue = queue;
        this.site = site;
    }

    public void register(RoutesConfig routes) {
        routes.post("/api/problems/{id}/solves", this::submit, Weight.SHOWS);
        routes.get(ONE, this::show, Weight.SHOWS);
        routes.post(ONE + "/again", this::again);
        routes.post(ONE + "/cancel", this::cancel);
        routes.post(ONE + "/shares", this::share);
        routes.delete(ONE + "/shares", this::revoke);
    }

    private void submit(Context request) throws IOException {
        String problemId = request.pathParam("id");
        JsonBody body = new JsonBody(
                request,
                () -> longestBasis(problems.model(problems.get(problemId))),
                SolveBody.fields("version", "basis", "plan", "carry"));
        String basis = body.text("basis");
        SolveRequest wanted = SolveBody.read(body, SolveRequest.of(Method.AUTO));
        Origin origin = variants.starting(
                problemId,
                body.smallCount("version"),
                wanted,
                basis == null ? null : Source.of("basis", basis.getBytes(UTF_8)),
                body.numbers("plan"));
        if (Boolean.FALSE.equals(body.flag("carry"))) {
            origin = origin.startingFrom(basis == null ? null : origin.start(), body.numbers("plan"));
        }
        String key = request.header("Idempotency-Key");
        replyQueued(
                request,
                key == null
                        ? queue.submit(problemId, wanted, origin)
                        : queue.submitOnce(problemId, wanted, origin, key));
    }

    private void again(Context request) throws IOException {
        Solve solve = solves.get(request.pathParam("id"));
        SolveRequest wanted = SolveBody.read(new JsonBody(request, SolveBody.fields()), solve.request());
        replyQueued(request, queue.submit(solve.problemId(), wanted, variants.again(solve)));
    }

    private void cancel(Context request) throws IOException {
        replyBriefly(request, 200, solves.cancel(request.pathParam("id")));
    }

    /** A basis file or a plan names each row and column at most once, and JSON may spend six bytes on a character. */
    private static long longestBasis(Model model) {
        return Stream.concat(
                        IntStream.range(0, model.rowCount()).mapToObj(model::rowName),
                        IntStream.range(0, model.columnCount()).mapToObj(model::columnName))
                .mapToLong(name -> 6L * name.length() + BASIS_LINE_BYTES)
                .sum();
    }

    static void replyQueued(Context request, Solve solve) throws IOException {
        replyBriefly(request.header("Location", PublicPath.rootOf(request) + "/api/solves/" + solve.id()), 202, solve);
    }

    private void show(Context request) throws IOException {
        Solve solve = solves.get(request.pathParam("id"));
        SolveJson document = documents.of(solve);
        int position = solves.queuePosition(solve);
        ProgressHistory history = solve.status().isFinished() ? ProgressHistory.NONE : solves.progress(solve.id());
        JsonBody.reply(request, 200, json -> {
            LibraryJson.bookkeeping(json, solve);
            json.optional("queuePosition", position == 0 ? null : position);
            json.objects("progress", history.samples(), SummaryJson::progress);
            json.objects("barrierProgress", history.barrierPath(), SummaryJson::barrierIterate);
            json.objects("searchProgress", history.searchPath(), SearchJson::progress);
            document.writeFields(json);
        });
    }

    private void share(Context request) throws IOException {
        Share share =
                shares.create(request.pathParam("id"), new JsonBody(request, "revealsModel").flag("revealsModel"));
        String url = site.absolute(request, share.path());
        JsonBody.reply(request, 201, json -> {
            json.field("url", url);
            json.field("revealsModel", share.revealsModel());
        });
    }

    private void revoke(Context request) {
        shares.revoke(request.pathParam("id"), null);
        request.status(204);
    }

    static void replyBriefly(Context request, int status, Solve solve) throws IOException {
        JsonBody.reply(request, status, json -> LibraryJson.listedSolve(json, solve));
    }
}
