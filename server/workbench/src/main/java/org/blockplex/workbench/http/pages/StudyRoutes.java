package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.study.StudyPage;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ShareLink;
import org.blockplex.web.view.StudyView;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.StudyFile;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.StudyDesign;
import org.blockplex.workbench.study.StudyParts;
import org.blockplex.workbench.study.StudySheet;

/** A study's page, for its owner and through its share link. */
public record StudyRoutes(Problems problems, StudyParts parts, SolveQueue queue, Site site) {
    private static final String PATH = Links.study("{id}");
    private static final String SHARED = "/s/studies/{link}";

    public void register(RoutesConfig routes) {
        StudyFile file = new StudyFile(parts);
        routes.get(PATH, request -> show(request, study(request), true));
        routes.get(PATH + StudyFile.PATH, request -> file.send(request, study(request), true));
        routes.get(SHARED, request -> show(request, shared(request), false));
        routes.get(SHARED + StudyFile.PATH, request -> file.send(request, shared(request), false));

        routes.post(PATH + "/cancel", form(request -> parts.studies().cancel(Exchange.id(request))));
        routes.post(
                PATH + "/rename",
                form(request -> parts.studies().rename(Exchange.id(request), Exchange.field(request, "name"))));
        routes.post(PATH + "/share", form(request -> parts.studies().share(Exchange.id(request))));
        routes.post(
                PATH + "/revoke",
                form(request -> parts.studies().revoke(Exchange.id(request), Exchange.linkToRevoke(request))));
        routes.post(PATH + "/open", this::open, Weight.ANALYSES);
        routes.get(PATH + "/opening", this::awaitPair);
    }

    private Handler form(Function<Context, Study> action) {
        return request -> {
            String path = Links.study(action.apply(request).id());
            Exchange.goTo(request, Exchange.field(request, "from").equals("list") ? Links.SHARES : path);
        };
    }

    /** A row's own button opens it. The other compares the two that are ticked. */
    private void open(Context request) {
        Study study = study(request);
        String row = Exchange.field(request, "row");
        List<String> ticked = request.formParams("case").stream().distinct().toList();
        if (row.isEmpty() && ticked.size() != 2) {
            throw INVALID.because("Cases are compared two at a time, and " + ticked.size() + " were ticked.");
        }
        UnaryOperator<String> solveOf =
                ordinal -> queue.open(study, Parameters.natural(ordinal, -1)).id();
        Exchange.goTo(
                request,
                row.isEmpty()
                        ? Parameters.address(
                                Links.study(study.id()) + "/opening",
                                "before",
                                solveOf.apply(ticked.getFirst()),
                                "after",
                                solveOf.apply(ticked.getLast()))
                        : Links.solve(solveOf.apply(row)));
    }

    private void awaitPair(Context request) {
        Study study = study(request);
        Solve before = parts.solves().of(study.problemId(), Exchange.query(request, "before"));
        Solve after = parts.solves().of(study.problemId(), Exchange.query(request, "after"));
        if (before.status().isFinished() && after.status().isFinished()) {
            Exchange.goTo(request, Links.plans(before.id(), after.id()));
        } else {
            Exchange.show(
                    request.header("Refresh", "1"),
                    StudyPage.renderOpening(Views.reference(problems.get(study.problemId())), Views.summary(study)));
        }
    }

    private void show(Context request, Study study, boolean owner) {
        Solve base = parts.solves().get(study.solveId());
        List<StudyView.Row> rows = parts.cases().of(study).stream()
                .map(one -> new StudyView.Row(
                        one.ordinal(),
                        one.scenario().name(),
                        StudySheet.changes(one),
                        Views.of(study.outcomeOf(one), base),
                        owner ? study.outcomeOf(one).error() : null,
                        study.design().kind() == StudyDesign.Kind.TORNADO
                                ? one.scenario()
                                        .adjustments()
                                        .getFirst()
                                        .number()
                                        .of()
                                : ""))
                .toList();
        String token = owner ? study.token() : null;
        Exchange.show(
                request,
                StudyPage.render(new StudyView(
                        Views.reference(problems.get(study.problemId())),
                        Views.summary(study),
                        Views.summary(base),
                        owner ? Links.study(study.id()) : study.sharePath().orElseThrow(),
                        owner,
                        token == null || !Caller.mayEdit(request)
                                ? null
                                : new ShareLink(
                                        token,
                                        site.absolute(request, study.sharePath().orElseThrow()),
                                        false,
                                        study.sharedBy()),
                        study.design().axes().stream()
                                .map(axis -> new StudyView.Axis(
                                        axis.number().title(), axis.amounts(), axis.way() == Adjustment.Way.PERCENT))
                                .toList(),
                        study.design().watch(),
                        rows,
                        StudyView.Query.parse(request::queryParam, request.queryParams("case")))));
    }

    private Study study(Context request) {
        return parts.studies().get(Exchange.id(request));
    }

    private Study shared(Context request) {
        return parts.studies().open(request.pathParam("link"));
    }
}
