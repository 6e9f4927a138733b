package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.study.FormPage;
import org.blockplex.web.pages.study.NewFormPage;
import org.blockplex.web.view.FormView;
import org.blockplex.web.view.ShareLink;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.jobs.FormSolver;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.FormDesign;
import org.blockplex.workbench.library.Forms;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.FormDrafts;
import org.blockplex.workbench.study.Variants;
import org.jspecify.annotations.Nullable;

/** The page on which an analyst makes forms, and a form as its visitors use it. */
public record FormRoutes(Bases bases, Variants variants, Forms forms, FormSolver solver, Site site) {
    private static final String PATH = Links.forms("{id}");
    private static final String HANDED_OVER = "/f/{token}";

    public void register(RoutesConfig routes) {
        routes.get(PATH, request -> showToOwner(request, null), Weight.ANALYSES);
        routes.post(
                PATH,
                request -> Exchange.act(request, () -> add(request), refusal -> showToOwner(request, refusal)),
                Weight.ANALYSES);
        routes.post(PATH + "/revoke", request -> {
            forms.revoke(bases.solve(request), Exchange.field(request, "link"));
            Exchange.goTo(
                    request,
                    Exchange.field(request, "from").equals("list") ? Links.SHARES : Links.forms(Exchange.id(request)));
        });

        routes.get(HANDED_OVER, request -> show(request, forms.open(request.pathParam("token")), null, null));
        routes.post(HANDED_OVER, this::solve);
    }

    private void showToOwner(Context request, @Nullable String refusal) {
        Solve base = bases.solve(request);
        List<NewFormPage.Made> made = forms.of(base).stream()
                .map(form -> new NewFormPage.Made(
                        form.design().title(),
                        new ShareLink(form.token(), site.absolute(request, form.path()), false, form.madeBy())))
                .toList();
        Exchange.show(request, NewFormPage.render(bases.view(base, refusal), made));
    }

    private String add(Context request) {
        Solve base = bases.solve(request);
        List<FormDrafts.Wanted> fields = WhatIfFields.named(
                request,
                (number, field) -> new FormDrafts.Wanted(
                        number,
                        field.apply("label"),
                        Adjustment.parseNumber("Least", field.apply("min")),
                        Adjustment.parseNumber("Most", field.apply("max"))));
        forms.add(
                base,
                FormDrafts.of(
                        variants.baseline(base),
                        Exchange.field(request, "title"),
                        fields,
                        WhatIfFields.watch(request)));
        return Links.forms(base.id());
    }

    private void solve(Context request) {
        Forms.Form form = solver.open(request.pathParam("token"));
        try {
            List<Double> values = request.formParams("value").stream()
                    .map(text -> Adjustment.parseNumber("Value", text.strip()))
                    .toList();
            show(request, form, solver.solve(form, values), null);
        } catch (Refusal refusal) {
            show(request.status(refusal.kind().httpStatus()), form, null, refusal.getMessage());
        }
    }

    private void show(Context request, Forms.Form form, @Nullable CaseOutcome outcome, @Nullable String refusal) {
        FormDesign design = form.design();
        Solve base = bases.solves().get(form.solveId());
        Exchange.show(
                request,
                FormPage.render(new FormView(
                        form.path(),
                        design.title(),
                        design.fields().stream()
                                .map(field -> new FormView.Field(field.label(), field.min(), field.max(), field.base()))
                                .toList(),
                        request.formParams("value"),
                        design.watch(),
                        Views.of(design.base(), base),
                        outcome == null ? null : Views.of(outcome, base),
                        refusal)));
    }
}
