package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.modelling.translation.Input;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.study.Translations;

/** The routes that list the numbers in a model's own files. */
public record InputsApi(Problems problems, Versions versions, Solves solves, Translations translations) {
    private static final int MOST_LISTED = 1000;

    public void register(RoutesConfig routes) {
        routes.get("/api/problems/{id}/inputs", this::ofProblem, Weight.ANALYSES);
        routes.get(SolvesApi.ONE + "/inputs", this::ofSolve, Weight.ANALYSES);
    }

    private void ofProblem(Context request) throws IOException {
        Problem problem = problems.get(request.pathParam("id"));
        reply(
                request,
                translations.inputs(versions.get(problem.id(), Query.version(request, problem)), search(request)));
    }

    private void ofSolve(Context request) throws IOException {
        reply(request, translations.inputs(solves.get(request.pathParam("id")), search(request)));
    }

    private static String search(Context request) {
        return requireNonNullElse(request.queryParam("q"), "").strip();
    }

    private static void reply(Context request, List<Input> found) throws IOException {
        List<Input> page = found.stream()
                .skip(Query.count(request, "offset", 0))
                .limit(Query.limit(request, MOST_LISTED))
                .toList();
        JsonBody.reply(request, 200, json -> {
            json.field("total", found.size());
            json.objects("items", page, (item, input) -> {
                item.field("name", input.name());
                item.field("label", input.label());
                item.field("value", input.value());
            });
        });
    }
}
