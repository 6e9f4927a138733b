package org.blockplex.workbench.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.Method;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.codec.Course;
import org.blockplex.workbench.http.Services;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.json.SummaryJson;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Source;

/** The routes that submit, show, cancel and share solves. */
public final class SolvesApi {
    static final String ONE = "/api/solves/{id}";
    private static final int BASIS_LINE_BYTES = 64;

    private final Services services;
    private final Solves solves;

    public SolvesApi(Services services) {
        this.services = services;
        solves = services.library().solves();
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
                () -> longestBasis(services.library()
                        .problems()
                        .model(services.library().problems().get(problemId))),
                "method",
                "timeLimit",
                "iterationLimit",
                "basis");
        String basis = body.text("basis");
        SolveRequest wanted = wanted(body, Method.AUTO);
        Origin origin = services.library()
                .variants()
                .starting(problemId, wanted.method(), basis == null ? null : Source.of("basis", basis.getBytes(UTF_8)));
        replyQueued(request, services.queue().submit(problemId, wanted, origin));
    }

    private void again(Context request) throws IOException {
        Solve solve = solves.get(request.pathParam("id"));
        SolveRequest wanted = wanted(new JsonBody(request, "method", "timeLimit", "iterationLimit"), solve.method());
        replyQueued(
                request,
                services.queue()
                        .submit(
                                solve.problemId(),
                                wanted,
                                services.library().variants().again(solve)));
    }

    private void cancel(Context request) throws IOException {
        replyBriefly(request, 200, solves.cancel(request.pathParam("id")));
    }

    /** A basis file names each row and column at most once, and JSON may spend six bytes on a character. */
    private static long longestBasis(Model model) {
        return Stream.concat(
                        IntStream.range(0, model.rowCount()).mapToObj(model::rowName),
                        IntStream.range(0, model.columnCount()).mapToObj(model::columnName))
                .mapToLong(name -> 6L * name.length() + BASIS_LINE_BYTES)
                .sum();
    }

    static SolveRequest wanted(JsonBody body, Method usual) {
        return new SolveRequest(
                JsonBody.word("method", body.text("method"), usual),
                body.number("timeLimit"),
                body.count("iterationLimit"));
    }

    static void replyQueued(Context request, Solve solve) throws IOException {
        replyBriefly(request.header("Location", "/api/solves/" + solve.id()), 202, solve);
    }

    private void show(Context request) throws IOException {
        Solve solve = solves.get(request.pathParam("id"));
        SolveJson document = solves.document(solve);
        int position = solves.queuePosition(solve);
        Course course = solve.status().isFinished() ? Course.NONE : solves.progress(solve.id());
        JsonBody.reply(request, 200, json -> {
            LibraryJson.bookkeeping(json, solve);
            json.optional("queuePosition", position == 0 ? null : position);
            json.objects("progress", course.samples(), SummaryJson::progress);
            json.objects("barrierProgress", course.barrierPath(), SummaryJson::barrierIterate);
            document.writeFields(json);
        });
    }

    private void share(Context request) throws IOException {
        Share share = services.library()
                .shares()
                .create(request.pathParam("id"), new JsonBody(request, "revealsModel").flag("revealsModel"));
        String url = services.site().absolute(request, share.path());
        JsonBody.reply(request, 201, json -> {
            json.field("url", url);
            json.field("revealsModel", share.solve().shareRevealsModel());
        });
    }

    private void revoke(Context request) {
        services.library().shares().revoke(request.pathParam("id"));
        request.status(204);
    }

    private static void replyBriefly(Context request, int status, Solve solve) throws IOException {
        JsonBody.reply(request, status, json -> LibraryJson.listedSolve(json, solve));
    }
}
