package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.Report;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Economics;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Ranging;
import org.blockplex.solver.analysis.Ray;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.http.Exports;
import org.blockplex.workbench.http.ModelOutputs;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.json.ExplanationJson;
import org.blockplex.workbench.json.ReportJson;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.study.Explanations;
import org.blockplex.workbench.study.Reports;

/** The routes that explain and export a result. */
public final class AnalysisApi {
    private static final int MOST_RANGES = 1000;

    private final Solves solves;
    private final Explanations explanations;
    private final Reports reports;
    private final Exports exports;
    private final ModelOutputs outputs;

    public AnalysisApi(
            Solves solves, Explanations explanations, Reports reports, Exports exports, ModelOutputs outputs) {
        this.solves = solves;
        this.explanations = explanations;
        this.reports = reports;
        this.exports = exports;
        this.outputs = outputs;
    }

    public void register(RoutesConfig routes) {
        routes.get(SolvesApi.ONE + "/ranges", this::ranges, Weight.ANALYSES);
        routes.get(SolvesApi.ONE + "/explanation", this::explanation, Weight.ANALYSES);
        routes.get(SolvesApi.ONE + "/uncertainty", this::uncertainty, Weight.ANALYSES);
        routes.get(SolvesApi.ONE + "/curve", this::curve, Weight.ANALYSES);
        routes.get(
                SolvesApi.ONE + Exports.PATH, request -> exports.send(request, solve(request), true), Weight.ANALYSES);

        routes.get(SolvesApi.ONE + "/report", this::report, Weight.REPORTS);
        routes.get(
                SolvesApi.ONE + ModelOutputs.FILE,
                request -> outputs.sendFile(request, solve(request)),
                Weight.REPORTS);
        routes.get(
                SolvesApi.ONE + ModelOutputs.TABLE,
                request -> outputs.sendTable(request, solve(request)),
                Weight.COMPARES);
    }

    private void ranges(Context request) throws IOException {
        Solve solve = solve(request);
        int offset = Query.count(request, "offset", 0);
        int limit = Query.limit(request, MOST_RANGES);
        Duration allowed = request.queryParam("timeLimit") == null ? Explanations.LONGEST : timeLimit(request);
        Ranging ranging = explanations.ranges(solve, offset, offset + limit, allowed);
        List<String> warnings = explanations.sensitivity(solve).warnings();
        Model model = solves.model(solve);
        int end = ranging.end();
        String next = request.path() + "?offset=" + end + "&limit=" + limit;
        JsonBody.reply(request, 200, json -> {
            json.texts("warnings", warnings);
            json.objects("columns", indices(offset, Math.min(end, model.columnCount())), (item, column) -> {
                item.field("name", model.columnName(column));
                item.field("cost", model.cost(column));
                ExplanationJson.range(
                        item, "costRange", ranging.costRange(column).orElseThrow());
            });
            json.objects("rows", indices(offset, Math.min(end, model.rowCount())), (item, row) -> {
                item.field("name", model.rowName(row));
                item.field("rhs", ranging.rhs(row));
                ExplanationJson.range(item, "rhsRange", ranging.rhsRange(row).orElseThrow());
            });
            json.field("next", end < Math.max(model.columnCount(), model.rowCount()) ? next : null);
        });
    }

    private void report(Context request) throws IOException {
        Report report = reports.of(solve(request));
        JsonBody.reply(request, 200, json -> ReportJson.writeFields(json, report));
    }

    private void explanation(Context request) throws IOException {
        Solve solve = solve(request);
        Duration timeLimit = timeLimit(request);
        if (!solve.hasAnswer()) {
            throw CONFLICT.because("This solve is " + solve.status().word() + ", so it has no verdict to explain.");
        }
        Model model = solves.model(solve);
        Result result = solves.result(solve).orElseThrow();
        switch (result.status()) {
            case INFEASIBLE -> {
                Diagnosis diagnosis = explanations.diagnosis(solve, timeLimit);
                JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(diagnosis));
            }
            case UNBOUNDED ->
                JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(Ray.of(model, result)));
            default -> {
                Economics economics = explanations.economics(solve);
                JsonBody.reply(request, 200, json -> new ExplanationJson(json, model).write(economics));
            }
        }
    }

    private void uncertainty(Context request) throws IOException {
        Solve solve = solve(request);
        Uncertainty values = explanations.uncertainty(solve, timeLimit(request));
        Model model = solves.model(solve);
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
        return solves.get(request.pathParam("id"));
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
