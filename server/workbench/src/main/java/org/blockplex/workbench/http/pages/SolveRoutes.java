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
import org.blockplex.web.view.Disclosure;
import org.blockplex.web.view.ResultView;
import org.blockplex.web.view.ShareLink;
import org.blockplex.web.view.SolveView;
import org.blockplex.web.view.TableQuery;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.ModelOutputs;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.BlockLabels;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Shares;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Reports;

/** A solve's page while it runs and after, for its owner and through its share link. */
public final class SolveRoutes {
    private static final String PATH = Links.solve("{id}");

    private final Problems problems;
    private final Versions versions;

    private final Solves solves;
    private final Shares shares;
    private final BlockLabels blockLabels;
    private final Reports reports;
    private final ModelOutputs outputs;
    private final Visits visits;
    private final VisitInsights insights;
    private final LiveStream live;
    private final Site site;

    public SolveRoutes(
            Problems problems,
            Versions versions,
            Solves solves,
            Shares shares,
            BlockLabels blockLabels,
            Reports reports,
            ModelOutputs outputs,
            Visits visits,
            VisitInsights insights,
            LiveStream live,
            Site site) {
        this.problems = problems;
        this.versions = versions;

        this.solves = solves;
        this.shares = shares;
        this.blockLabels = blockLabels;
        this.reports = reports;
        this.outputs = outputs;
        this.visits = visits;
        this.insights = insights;
        this.live = live;
        this.site = site;
    }

    public void register(RoutesConfig routes) {
        visits.route(routes, "", visit -> Exchange.show(visit.request(), page(visit)), Weight.ANALYSES);
        visits.route(routes, "/events", live::send);
        visits.route(routes, "/matrix", this::sendTile, Weight.SHOWS);
        visits.route(routes, "/report", this::showReport, Weight.REPORTS);

        visits.route(
                routes,
                ModelOutputs.PRINTED,
                visit -> outputs.sendPrinted(visit.request(), reportable(visit)),
                Weight.REPORTS);
        visits.route(
                routes,
                ModelOutputs.FILE,
                visit -> outputs.sendFile(visit.request(), reportable(visit)),
                Weight.REPORTS);
        visits.route(
                routes,
                ModelOutputs.TABLE,
                visit -> outputs.sendTable(visit.request(), visit.solve()),
                Weight.COMPARES);
        routes.post(PATH + "/cancel", form(visit -> solves.stop(visit.solve().id())));
        routes.post(
                PATH + "/share",
                form(visit -> shares.create(visit.solve().id(), Exchange.revealsModel(visit.request()))));
        routes.post(
                PATH + "/revoke",
                form(visit -> shares.revoke(visit.solve().id(), Exchange.linkToRevoke(visit.request()))));
    }

    private Handler form(Consumer<Visit> action) {
        return request -> {
            Visit visit = visits.ofOwner(request);
            action.accept(visit);
            Exchange.goTo(request, Exchange.field(request, "from").equals("list") ? Links.SHARES : visit.path());
        };
    }

    private String page(Visit visit) {
        Solve solve = visit.solve();
        Optional<Result> result = solves.result(solve);
        SolveView view = describe(visit, result.map(Result::notices).orElse(List.of()));
        if (result.isEmpty()) {
            return solve.status().isFinished()
                    ? ResultPage.renderWithoutResult(view)
                    : LivePage.render(view, live.now(solve));
        }
        ResultView full = new ResultView(
                view,
                solves.model(solve),
                blockLabels.of(solve),
                result.get(),
                TableQuery.parse(visit.request()::queryParam),
                insights.of(visit));
        String part = visit.request().header("HX-Target");
        return part == null ? ResultPage.render(full) : ResultPage.renderPart(full, part);
    }

    private SolveView describe(Visit visit, List<String> solverNotices) {
        Solve solve = visit.solve();
        Problem problem = problems.get(solve.problemId());
        List<String> notices = Stream.concat(
                        solves.notices(solve, "solve again with Whole numbers ticked").stream(), solverNotices.stream())
                .distinct()
                .toList();
        List<Share> links = visit.owner() ? shares.of(solve) : List.of();
        return new SolveView(
                Views.reference(problem),
                Views.summary(solve),
                visit.seesModel() ? notices : List.of(), // they may quote the model's numbers
                visit.seesModel() ? solve.error() : null,
                visit.path(),
                visit.owner(),
                visit.seesModel(),
                visit.owner() ? problem.version() : solve.version(),
                links.stream()
                        .filter(link -> Caller.mayEdit(visit.request()))
                        .map(link -> new ShareLink(
                                link.token(),
                                site.absolute(visit.request(), link.path()),
                                link.revealsModel(),
                                link.madeBy()))
                        .toList());
    }

    private void showReport(Visit visit) {
        Solve solve = reportable(visit);
        SolveView view = describe(visit, List.of());
        Language language = versions.of(solve).inputs().language();
        try {
            Exchange.show(visit.request(), ReportSection.renderPage(view, language, reports.of(solve)));
        } catch (Refusal refusal) {
            // The result's page has a place for the reason, and would not show an error page in it.
            Exchange.show(visit.request(), ReportSection.renderRefusal(view, language, refusal.getMessage()));
        }
    }

    private Solve reportable(Visit visit) {
        visit.require(Disclosure.REPORT);
        if (!visit.owner() && versions.of(visit.solve()).inputs().language() == Language.WORKBOOK) {
            throw Refusal.Kind.FORBIDDEN.because(
                    "A link does not give the workbook, which may hold more than the model.");
        }
        return visit.solve();
    }

    private void sendTile(Visit visit) {
        visit.require(Disclosure.MODEL);
        Tiles.send(visit.request(), solves.model(visit.solve()), blockLabels.of(visit.solve()));
    }
}
