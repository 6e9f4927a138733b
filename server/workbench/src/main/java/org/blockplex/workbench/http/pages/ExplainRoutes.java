package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.solver.analysis.Relaxation;
import org.blockplex.solver.export.Export;
import org.blockplex.web.components.Links;
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.WhatIfView.Line;
import org.blockplex.workbench.http.Exports;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Explanations;
import org.blockplex.workbench.study.Variants;

/** A result's exports, which a visitor gets too, and the owner's forms that go on from it. */
public final class ExplainRoutes {
    private static final String PATH = Links.solve("{id}");

    private final Explanations explanations;
    private final Variants variants;
    private final SolveQueue queue;
    private final Exports exports;
    private final Visits visits;

    public ExplainRoutes(
            Explanations explanations, Variants variants, SolveQueue queue, Exports exports, Visits visits) {

        this.explanations = explanations;
        this.variants = variants;
        this.queue = queue;
        this.exports = exports;
        this.visits = visits;
    }

    public void register(RoutesConfig routes) {
        visits.route(routes, Exports.PATH, this::export, Weight.ANALYSES);
        routes.post(PATH + "/again", this::solveAgain);
        routes.post(PATH + "/variants", this::change, Weight.COMPARES);
        routes.post(PATH + "/relax", this::relax, Weight.ANALYSES);
        routes.post(PATH + "/diagnose", this::diagnose, Weight.ANALYSES);
        routes.post(PATH + "/uncertainty", this::valueUncertainty, Weight.ANALYSES);
    }

    private void export(Visit visit) throws IOException {
        String file = visit.request().pathParam("file");
        visit.require(Stream.of(Export.values())
                .filter(export -> export.fileName().equals(file))
                .findFirst()
                .map(Disclosure::of)
                .orElse(Disclosure.MODEL));
        exports.send(visit.request(), visit.solve(), visit.owner());
    }

    private void solveAgain(Context request) {
        Solve solve = visits.ofOwner(request).solve();
        SolveRequest wanted = SolveFields.read(request, SolveFields.method(request), solve.request());
        Exchange.goTo(
                request,
                Links.solve(queue.submit(solve.problemId(), wanted, variants.again(solve))
                        .id()));
    }

    private void change(Context request) {
        Visit visit = visits.ofOwner(request);
        List<Line> lines = WhatIfFields.lines(request::formParams);
        String scenario = Exchange.field(request, "scenario");
        try {
            submit(visit, variants.adjusting(visit.solve(), WhatIfFields.adjustments(lines), scenario));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            Exchange.goTo(request, WhatIfFields.address(visit.path(), scenario, lines) + "#whatif");
        }
    }

    private void relax(Context request) {
        Visit visit = visits.ofOwner(request);
        Relaxation relaxation = explanations
                .diagnosis(visit.solve())
                .relaxation()
                .orElseThrow(() -> CONFLICT.because("No limits have been found that make this model feasible."));
        submit(visit, variants.relaxing(visit.solve(), relaxation));
    }

    private void diagnose(Context request) {
        Visit visit = visits.ofOwner(request);
        explanations.diagnosis(visit.solve(), Explanations.LONGEST);
        Exchange.goTo(request, visit.path() + "#conflict");
    }

    private void valueUncertainty(Context request) {
        Visit visit = visits.ofOwner(request);
        explanations.uncertainty(visit.solve(), Explanations.LONGEST);
        Exchange.goTo(request, visit.path() + "#decisions");
    }

    private void submit(Visit visit, Origin origin) {
        Solve variant = queue.submit(visit.solve().problemId(), visit.solve().request(), origin);
        Exchange.goTo(visit.request(), Links.solve(variant.id()));
    }
}
