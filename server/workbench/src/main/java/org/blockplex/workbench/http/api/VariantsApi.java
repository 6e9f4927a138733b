package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.solver.analysis.Difference;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.study.Comparison;
import org.blockplex.workbench.study.Variants;

/** The routes that ask "what if", and compare the answer with the solve that it began at. */
public final class VariantsApi {

    private final Solves solves;
    private final Variants variants;
    private final SolveQueue queue;

    public VariantsApi(Solves solves, Variants variants, SolveQueue queue) {
        this.solves = solves;
        this.variants = variants;
        this.queue = queue;
    }

    public void register(RoutesConfig routes) {
        routes.post(SolvesApi.ONE + "/variants", this::submit, Weight.COMPARES);
        routes.get(SolvesApi.ONE + "/comparison", this::compare, Weight.COMPARES);
    }

    private void submit(Context request) throws IOException {
        Solve parent = solves.get(request.pathParam("id"));
        JsonBody body = new JsonBody(request, SolveBody.fields("name", "changes"));
        Origin origin =
                variants.adjusting(parent, ScenarioJson.adjustments(body), requireNonNullElse(body.text("name"), ""));
        SolvesApi.replyQueued(
                request, queue.submit(parent.problemId(), SolveBody.read(body, parent.request()), origin));
    }

    private void compare(Context request) throws IOException {
        Solve variant = solves.get(request.pathParam("id"));
        Comparison comparison = variants.compare(variant)
                .orElseThrow(() -> CONFLICT.because("Only a variant that has ended can be compared with its parent."));
        Model model = solves.model(variant);
        JsonBody.reply(request, 200, json -> {
            json.field("parentId", comparison.parent().id());
            changes(json, comparison);
            json.beginObject("objective");
            json.optional("before", comparison.parent().objective());
            json.optional("after", variant.objective());
            json.end();
            json.beginObject("pivots");
            json.optional("cold", comparison.coldPivots());
            json.optional("warm", variant.pivots());
            json.end();
            moves(json, "values", comparison.difference().values(), model::columnName);
            moves(json, "prices", comparison.difference().prices(), model::rowName);
        });
    }

    private static void changes(JsonOutput json, Comparison comparison) throws IOException {
        json.beginArray("changes");
        for (InputChange change : comparison.inputs()) {
            change(json, Quantity.INPUT, change.name(), "", change.input().value(), change.to());
        }
        for (Comparison.Edit edit : comparison.edits()) {
            Quantity quantity = Quantity.valueOf(edit.change().target().name());
            change(
                    json,
                    quantity,
                    edit.name(),
                    edit.row(),
                    edit.from(),
                    edit.change().value());
        }
        json.end();
    }

    private static void change(JsonOutput json, Quantity quantity, String name, String row, double from, double to)
            throws IOException {
        json.beginObject();
        json.field("set", quantity);
        json.field("of", name);
        if (!row.isEmpty()) {
            json.field("in", row);
        }
        json.field("from", from);
        json.field("to", to);
        json.end();
    }

    private static void moves(JsonOutput json, String field, List<Difference.Move> moves, IntFunction<String> name)
            throws IOException {
        json.objects(field, moves, (item, move) -> {
            item.field("name", name.apply(move.index()));
            item.field("before", move.before());
            item.field("after", move.after());
        });
    }
}
