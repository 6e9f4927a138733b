package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blockplex.modelling.Language;
import org.blockplex.solver.Result;
import org.blockplex.web.components.Links;
import org.blockplex.web.pages.result.LivePage;
import org.blockplex.web.pages.result.ReportSection;
import org.blockplex.web.pages.result.ResultPage;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.ShareLink;
import org.blockplex.web.view.SolveView;
import org.blockplex.web.view.TableQuery;
import org.blockplex.workbench.database.Refusal;
import org.blockplex.workbench.http.ModelOutputs;
import org.blockplex.workbench.http.Services;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Solve;

/** A solve's page while it runs and after, for its owner and through its share link. */
final class SolveRoutes {
    private static final String PATH = Links.solve("{id}");

    private final Library library;
    private final Site site;
    private final LiveStream live;

    SolveRoutes(Services services) {
        library = services.library();
        site = services.site();
        live = new LiveStream(library.solves());
    }

    void register(RoutesConfig routes) {
        Visit.route(routes, library, "", visit -> Exchange.show(visit.request(), page(visit)), Weight.ANALYSES);
        Visit.route(routes, library, "/events", live::send);
        Visit.route(routes, library, "/matrix", this::sendTile, Weight.SHOWS);
        Visit.route(routes, library, "/report", this::showReport, Weight.REPORTS);
        ModelOutputs outputs = new ModelOutputs(library);
        Visit.route(
                routes,
                library,
                ModelOutputs.PRINTED,
                visit -> outputs.sendPrinted(visit.request(), reportable(visit)),
                Weight.REPORTS);
        Visit.route(
                routes,
                library,
                ModelOutputs.FILE,
                visit -> outputs.sendFile(visit.request(), reportable(visit)),
                Weight.REPORTS);
        Visit.route(
                routes,
                library,
                ModelOutputs.TABLE,
                visit -> outputs.sendTable(visit.request(), visit.solve()),
                Weight.COMPARES);
        routes.post(
                PATH + "/cancel",
                form(visit -> library.solves().cancel(visit.solve().id())));
        routes.post(
                PATH + "/share",
                form(visit -> library.shares().create(visit.solve().id(), Exchange.revealsModel(visit.request()))));
        routes.post(
                PATH + "/revoke",
                form(visit -> library.shares().revoke(visit.solve().id())));
    }

    private Handler form(Consumer<Visit> action) {
        return request -> {
            Visit visit = Visit.ofOwner(request, library);
            action.accept(visit);
            Exchange.goTo(request, Exchange.field(request, "from").equals("list") ? Links.SHARES : visit.path());
        };
    }

    private String page(Visit visit) {
        Solve solve = visit.solve();
        Optional<Result> result = library.solves().result(solve);
        SolveView view = describe(visit, result.map(Result::notices).orElse(List.of()));
        if (result.isEmpty()) {
            return solve.status().isFinished()
                    ? ResultPage.renderWithoutResult(view)
                    : LivePage.render(view, live.now(solve));
        }
        ResultView full = new ResultView(
                view,
                library.solves().model(solve),
                library.blockLabels().of(solve),
                result.get(),
                TableQuery.parse(visit.request()::queryParam),
                new VisitInsights(library, visit));
        String part = visit.request().header("HX-Target");
        return part == null ? ResultPage.render(full) : ResultPage.renderPart(full, part);
    }

    private SolveView describe(Visit visit, List<String> solverNotices) {
        Solve solve = visit.solve();
        Problem problem = library.problems().get(solve.problemId());
        List<String> notices = Stream.concat(
                        library
                                .decompositions()
                                .notices(library.versions().of(solve), solve.decompositionId())
                                .stream(),
                        solverNotices.stream())
                .distinct()
                .toList();
        String token = visit.owner() ? solve.shareToken() : null;
        return new SolveView(
                Views.reference(problem),
                Views.summary(solve),
                visit.seesModel() ? notices : List.of(), // they may quote the model's numbers
                solve.error(),
                visit.path(),
                visit.owner(),
                visit.seesModel(),
                visit.owner() ? problem.version() : solve.version(),
                token == null
                        ? null
                        : new ShareLink(site.absolute(visit.request(), "/s/" + token), solve.shareRevealsModel()));
    }

    private void showReport(Visit visit) {
        Solve solve = reportable(visit);
        SolveView view = describe(visit, List.of());
        Language language = library.versions().of(solve).inputs().language();
        try {
            Exchange.show(
                    visit.request(),
                    ReportSection.renderPage(view, language, library.reports().of(solve)));
        } catch (Refusal refusal) {
            // The result's page has a place for the reason, and would not show an error page in it.
            Exchange.show(visit.request(), ReportSection.renderRefusal(view, language, refusal.getMessage()));
        }
    }

    private Solve reportable(Visit visit) {
        visit.requireModel();
        if (!visit.owner() && library.versions().of(visit.solve()).inputs().language() == Language.WORKBOOK) {
            throw Refusal.Kind.FORBIDDEN.because(
                    "A link does not give the workbook, which may hold more than the model.");
        }
        return visit.solve();
    }

    private void sendTile(Visit visit) {
        visit.requireModel();
        Tiles.send(
                visit.request(),
                library.solves().model(visit.solve()),
                library.blockLabels().of(visit.solve()));
    }
}
