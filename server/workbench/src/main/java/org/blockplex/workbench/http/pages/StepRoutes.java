package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.components.Links;
import org.blockplex.web.examples.Examples;
import org.blockplex.web.pages.steps.MethodPage;
import org.blockplex.web.pages.steps.StepsPage;
import org.blockplex.web.view.Replay;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Problem;

/** The replay of a small problem, and the page on the method. */
final class StepRoutes {
    private static final int COURSE_BYTES = 8192;

    private final Library library;

    StepRoutes(Library library) {
        this.library = library;
    }

    void register(RoutesConfig routes) {
        routes.get(Links.steps("{id}"), request -> Exchange.show(request, steps(request)));
        routes.get(Links.METHOD, request -> Exchange.show(request, MethodPage.render(Examples.smallest())));
    }

    private String steps(Context request) {
        Problem problem = library.problems().get(Exchange.id(request));
        Model model = library.problems().model(problem.id());
        Decomposition blocks = library.decompositions().load(problem.id(), problem.decompositionId());
        if (Replay.fits(model, blocks)) {
            Replay.Course course = library.cache()
                    .get(
                            "course/" + problem.decompositionId(),
                            Replay.Course.class,
                            any -> COURSE_BYTES,
                            () -> Replay.Course.of(model, blocks));
            if (!course.kinds().isEmpty()) {
                Replay replay = Replay.at(model, blocks, course, Exchange.number(request, "step", 0));
                return StepsPage.render(Views.reference(problem), replay);
            }
        }
        return StepsPage.renderUnavailable(Views.reference(problem), model, blocks);
    }
}
