package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import org.blockplex.web.components.Links;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.Study;

/** The forms that rename, pin, delete and restore the entries of a history. */
public record HistoryRoutes(Solves solves, Studies studies, HistoryBin bin) {
    private static final String SOLVE = Links.solve("{id}");
    private static final String STUDY = Links.study("{id}");

    public void register(RoutesConfig routes) {
        routes.post(
                SOLVE + "/rename",
                request -> Exchange.goTo(
                        request,
                        Links.solve(solves.rename(Exchange.id(request), Exchange.field(request, "name"))
                                .id())));
        routes.post(
                SOLVE + "/pin",
                request -> Exchange.goTo(
                        request,
                        Links.solve(solves.pin(
                                        Exchange.id(request),
                                        Exchange.field(request, "pinned").equals("true"))
                                .id())));
        routes.post(SOLVE + "/delete", request -> {
            Solve solve = solves.get(Exchange.id(request));
            bin.delete(solve);
            goToHistory(request, solve.problemId());
        });
        routes.post(STUDY + "/delete", request -> {
            Study study = studies.get(Exchange.id(request));
            bin.delete(study);
            goToHistory(request, study.problemId());
        });
        Map.of(SOLVE, HistoryBin.Kind.SOLVE, STUDY, HistoryBin.Kind.STUDY).forEach((path, kind) -> {
            routes.post(path + "/restore", request -> goToHistory(request, bin.restore(kind, Exchange.id(request))));
            routes.post(path + "/purge", request -> {
                bin.purge(kind, Exchange.id(request));
                Exchange.goTo(request, Links.BIN);
            });
        });
    }

    private static void goToHistory(Context request, String problemId) {
        Exchange.goTo(request, Links.problem(problemId) + "#solves");
    }
}
