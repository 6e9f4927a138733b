package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.database.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Ray;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.http.Exports;
import org.blockplex.workbench.json.ExplanationJson;
import org.blockplex.workbench.library.Explanations;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.library.Solve;

/** The routes that explain and export a result. */
public final class AnalysisApi {
    private static final int MOST_RANGES = 1000;

    private final Library library;
    private final Explanations explanations;

    public AnalysisApi(Library library) {
        this.library = library;
        explanations = library.explanations();
    }

    public void register(RoutesConfig routes) {
        routes.get(SolvesApi.ONE + "/ranges", this::ranges);
        routes.get(SolvesApi.ONE + "/explanation", this::explanation);
        routes.get(SolvesApi.ONE + "/uncertainty", this::uncertainty);
        routes.get(SolvesApi.ONE + "/curve", this::curve);
        routes.get(SolvesApi.ONE + Exports.PATH, request -> new Exports(library).send(request, solve(request)));
    }

    private void ranges(Context request) throws IOException {
        Solve solve = solve(request);
        int offset = Query.count(request, "offset", 0);
        int limit = Query.count(request, "limit", MOST_RANGES);
        if (limit < 1 || limit > MOST_RANGES) {
            throw INVALID.because("The limit is " + limit + "; give a number from 1 to " + MOST_RANGES + ".");
        }
        Sensitivity sensitivity = explanations.sensitivity(solve);
        Model model = library.solves().model(solve);
        int end = offset + limit;
        String next = request.path() + "?offset=" + end + "&limit=" + limit;
        JsonBody.reply(request, 200, json -> {
            json.texts("warnings", sensitivity.warnings());
            json.objects("columns", indices(offset, Math.min(end, model.columnCount())), (item, column) -> {
                item.field("name", model.columnName(column));
                item.field("cost", model.cost(column));
                ExplanationJson.range(item, "costRange", sensitivity.costRange(column));
            });
            json.objects("rows", indices(offset, Math.min(end, model.rowCount())), (item, row) -> {
                item.field("name", model.rowName(row));
                item.field("rhs", sensitivity.rhs(row));
                ExplanationJson.range(item, "rhsRange", sensitivity.rhsRange(row));
            });
            json.field("next", end < Math.max(model.columnCount(), model.rowCount()) ? next : null);
        });
    }

    private void explanation(Context request) throws IOException {
        Solve solve = solve(request);
        Duration timeLimit = timeLimit(request);
        if (!solve.status().isVerdict()) {
            throw CONFLICT.because("This solve is " + solve.status().word() + ", so it has no verdict to explain.");
        }
        Model model = library.solves().model(solve);
        Result result = library.solves().result(solve).orElseThrow();
        switch (result.status()) {
            case INFEASIBLE -> {
                Diagnosis diagnosis = explanations.diagnosis(solve, timeLimit);
                JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(diagnosis));
            }
            case UNBOUNDED ->
                JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(Ray.of(model, result)));
            default ->
                JsonBody.reply(
                        request, 200, json -> new ExplanationJson(json, model).write(Economics.of(model, result)));
        }
    }

    private void uncertainty(Context request) throws IOException {
        Solve solve = solve(request);
        Uncertainty values = explanations.uncertainty(solve, timeLimit(request));
        Model model = library.solves().model(solve);
        JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(values));
    }

    private void curve(Context request) throws IOException {
        Curve curve = explanations.curve(
                solve(request),
                Quantity.named(Query.text(request, "vary")),
                Query.text(request, "of"),
                new Range(Query.number(request, "from"), Query.number(request, "to")),
                timeLimit(request));
        JsonBody.reply(request, 200, json -> {
            json.field("exact", curve.exact());
            json.objects("points", curve.points(), (item, point) -> {
                item.field("at", point.at());
                item.field("objective", point.objective());
            });
        });
    }

    private Solve solve(Context request) {
        return library.solves().get(request.pathParam("id"));
    }

    private static Duration timeLimit(Context request) {
        if (request.queryParam("timeLimit") == null) {
            return Explanations.BRIEF;
        }
        double seconds = Query.number(request, "timeLimit");
        long most = Explanations.LONGEST.toSeconds();
        if (seconds < 0 || seconds > most) {
            throw INVALID.because(
                    "The time limit is " + seconds + "; give a number of seconds from 0 to " + most + ".");
        }
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    private static List<Integer> indices(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }
}
