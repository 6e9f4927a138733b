package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import org.blockplex.solver.Method;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.compare.ComparePage;
import org.blockplex.web.view.CompareView;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Variants;

/** The comparison of a problem's solves, and the one click that runs every method. */
public final class CompareRoutes {
    /** The full inverse is by far the slowest, so nothing waits behind it. */
    private static final List<Method> METHODS =
            List.of(Method.PAPER, Method.AUTO, Method.BARRIER, Method.SPARSE, Method.FULL);

    private final Problems problems;
    private final Versions versions;
    private final Solves solves;

    private final Variants variants;
    private final SolveQueue queue;

    public CompareRoutes(Problems problems, Versions versions, Solves solves, Variants variants, SolveQueue queue) {
        this.problems = problems;
        this.versions = versions;
        this.solves = solves;

        this.variants = variants;
        this.queue = queue;
    }

    public void register(RoutesConfig routes) {
        routes.get(Links.compare("{id}", List.of()), this::show, Weight.COMPARES);
        routes.post(Links.compare("{id}", List.of()), this::runAll);
        routes.post(Links.compare("{id}", List.of()) + "/cancel", this::cancel);
    }

    private void runAll(Context request) {
        String id = Exchange.id(request);
        Problem problem = problems.get(id);
        String like = Exchange.field(request, "like");
        Solve model = like.isEmpty() ? null : solveOf(problem, like);
        SolveRequest usual = model == null ? SolveFields.usual(versions.latest(problem)) : model.request();
        List<SolveRequest> wanted = METHODS.stream()
                .map(method -> SolveFields.read(request, method, usual))
                .toList();
        Origin origin = model == null ? variants.cold(problem, SolveFields.version(request)) : variants.again(model);
        Exchange.goTo(
                request,
                Links.compare(
                        id,
                        queue.submitAll(id, wanted, origin).stream()
                                .map(Solve::id)
                                .toList()));
    }

    private void cancel(Context request) {
        Problem problem = problems.get(Exchange.id(request));
        List<String> ids = request.formParams("solve").stream()
                .map(id -> solveOf(problem, id).id())
                .toList();
        // Last first, or stopping one would start the next.
        for (int place = ids.size() - 1; place >= 0; place--) {
            solves.stop(ids.get(place));
        }
        Exchange.goTo(request, Links.compare(problem.id(), ids));
    }

    private void show(Context request) {
        Problem problem = problems.get(Exchange.id(request));
        List<String> ids = request.queryParams("solve").stream().distinct().toList();
        if (ids.size() > CompareView.MAX_RUNS) {
            throw Refusal.Kind.INVALID.because("A comparison holds up to " + CompareView.MAX_RUNS + " solves, and "
                    + ids.size() + " were ticked.");
        }
        List<Solve> ticked = ids.stream().map(id -> solveOf(problem, id)).toList();
        List<CompareView.Run> runs = ticked.stream().map(this::run).toList();
        boolean oneModel = ticked.stream()
                        .map(solve -> List.of(solve.version(), solves.inputs(solve), solves.changes(solve)))
                        .distinct()
                        .count()
                <= 1;
        Exchange.show(
                request,
                ComparePage.render(new CompareView(
                        Views.reference(problem),
                        runs,
                        oneModel,
                        Views.history(request, solves.of(problem.id()), List.of()))));
    }

    private Solve solveOf(Problem problem, String id) {
        return solves.of(problem.id(), id);
    }

    private CompareView.Run run(Solve solve) {
        return new CompareView.Run(Views.summary(solve), solves.result(solve).orElse(null), solve.error());
    }
}
