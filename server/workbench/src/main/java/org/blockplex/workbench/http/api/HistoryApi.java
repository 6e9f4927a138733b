package org.blockplex.workbench.http.api;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;

/** The routes that rename, pin, delete and restore the entries of a history. */
public record HistoryApi(Solves solves, Studies studies, HistoryBin bin) {
    public void register(RoutesConfig routes) {
        routes.patch(SolvesApi.ONE, this::editSolve);
        routes.delete(SolvesApi.ONE, request -> {
            bin.delete(solves.get(id(request)));
            request.status(204);
        });
        routes.post(SolvesApi.ONE + "/restore", request -> {
            bin.restore(HistoryBin.Kind.SOLVE, id(request));
            SolvesApi.replyBriefly(request, 200, solves.get(id(request)));
        });

        routes.patch(
                StudiesApi.ONE,
                request -> StudiesApi.replyBriefly(
                        request,
                        200,
                        studies.rename(
                                id(request), requireNonNullElse(new JsonBody(request, "name").text("name"), ""))));
        routes.delete(StudiesApi.ONE, request -> {
            bin.delete(studies.get(id(request)));
            request.status(204);
        });
        routes.post(StudiesApi.ONE + "/restore", request -> {
            bin.restore(HistoryBin.Kind.STUDY, id(request));
            StudiesApi.replyBriefly(request, 200, studies.get(id(request)));
        });
    }

    private void editSolve(Context request) throws IOException {
        JsonBody body = new JsonBody(request, "name", "pinned");
        String name = body.text("name");
        Boolean pinned = body.flag("pinned");
        String checked = name == null || name.isBlank() ? name : Problems.name(name);
        if (pinned != null) {
            solves.pin(id(request), pinned);
        }
        SolvesApi.replyBriefly(
                request, 200, checked == null ? solves.get(id(request)) : solves.rename(id(request), checked));
    }

    private static String id(Context request) {
        return request.pathParam("id");
    }
}
