package org.blockplex.workbench;

import io.javalin.config.RoutesConfig;
import java.time.InstantSource;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.http.ComparisonFile;
import org.blockplex.workbench.http.Exports;
import org.blockplex.workbench.http.HeavyRequests;
import org.blockplex.workbench.http.Metrics;
import org.blockplex.workbench.http.ModelOutputs;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.access.SessionCookie;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.blockplex.workbench.http.api.AlgebraApi;
import org.blockplex.workbench.http.api.AnalysisApi;
import org.blockplex.workbench.http.api.BinApi;
import org.blockplex.workbench.http.api.ComparisonsApi;
import org.blockplex.workbench.http.api.FormsApi;
import org.blockplex.workbench.http.api.HistoryApi;
import org.blockplex.workbench.http.api.InputsApi;
import org.blockplex.workbench.http.api.OperationsApi;
import org.blockplex.workbench.http.api.PeopleApi;
import org.blockplex.workbench.http.api.ProblemChangesApi;
import org.blockplex.workbench.http.api.ProblemsApi;
import org.blockplex.workbench.http.api.ScriptsApi;
import org.blockplex.workbench.http.api.SolvesApi;
import org.blockplex.workbench.http.api.StudiesApi;
import org.blockplex.workbench.http.api.VariantsApi;
import org.blockplex.workbench.http.api.VersionsApi;
import org.blockplex.workbench.http.pages.AccountRoutes;
import org.blockplex.workbench.http.pages.Bases;
import org.blockplex.workbench.http.pages.BinRoutes;
import org.blockplex.workbench.http.pages.CompareRoutes;
import org.blockplex.workbench.http.pages.ExplainRoutes;
import org.blockplex.workbench.http.pages.FormRoutes;
import org.blockplex.workbench.http.pages.HistoryRoutes;
import org.blockplex.workbench.http.pages.InputRoutes;
import org.blockplex.workbench.http.pages.LibraryRoutes;
import org.blockplex.workbench.http.pages.LiveStream;
import org.blockplex.workbench.http.pages.LoginRoutes;
import org.blockplex.workbench.http.pages.ModelRoutes;
import org.blockplex.workbench.http.pages.NewStudyRoutes;
import org.blockplex.workbench.http.pages.PeopleRoutes;
import org.blockplex.workbench.http.pages.PlansRoutes;
import org.blockplex.workbench.http.pages.ProblemRoutes;
import org.blockplex.workbench.http.pages.SelectionRoutes;
import org.blockplex.workbench.http.pages.SolveRoutes;
import org.blockplex.workbench.http.pages.StepRoutes;
import org.blockplex.workbench.http.pages.StudyRoutes;
import org.blockplex.workbench.http.pages.TeamViews;
import org.blockplex.workbench.http.pages.VisitInsights;
import org.blockplex.workbench.http.pages.Visits;
import org.blockplex.workbench.intake.ScriptIntake;
import org.blockplex.workbench.jobs.FormSolver;
import org.blockplex.workbench.jobs.MemoryBudget;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.SentVersions;
import org.blockplex.workbench.people.ProblemChanges;
import org.blockplex.workbench.people.Team;
import org.blockplex.workbench.study.StudyParts;
import org.jspecify.annotations.Nullable;

/** Wires the routes of the API and of the pages to the {@link Components}. */
final class Routes {
    private final Components parts;
    private final SolveQueue queue;
    private final Site site;
    private final ReadLimits limits;
    private final long solveBytes;
    private final ProblemChanges changes;
    private final Exports exports;
    private final ModelOutputs outputs;
    private final ComparisonFile comparisonFile;

    Routes(Components parts, SolveQueue queue, Workbench.Settings settings) {
        this.parts = parts;
        this.queue = queue;
        site = settings.site();
        limits = settings.limits();
        solveBytes = settings.workers().memoryBytes();
        changes = new ProblemChanges(
                parts.problems(), parts.team().rights(), parts.team().activity());
        exports = new Exports(parts.problems(), parts.solves(), parts.documents(), parts.cancellations());
        outputs = new ModelOutputs(parts.problems(), parts.versions(), parts.solves(), parts.reports());
        comparisonFile = new ComparisonFile(parts.problems(), parts.blockLabels(), parts.comparisons());
    }

    void register(RoutesConfig routes, MemoryBudget memory, Metrics metrics) {
        new HeavyRequests(
                        parts.problems(),
                        parts.versions(),
                        parts.solves(),
                        parts.studyParts().studies(),
                        parts.shares(),
                        parts.comparisonShares(),
                        parts.reports(),
                        memory,
                        parts.cancellations())
                .register(routes);
        new OperationsApi(parts.database(), metrics).register(routes);
        registerApi(routes);
        registerPages(routes);
        registerWhatIf(routes, new FormSolver(parts.forms(), parts.studyParts(), memory, InstantSource.system()));
    }

    /** For a site with a login. */
    void registerLogin(RoutesConfig routes, SessionCookie cookie, SingleSignOn.@Nullable Settings provider) {
        Team team = parts.team();
        SingleSignOn signOn = provider == null ? null : new SingleSignOn(provider, site, team.credentials());
        new LoginRoutes(cookie, team.people(), team.credentials(), signOn).register(routes);
        new AccountRoutes(cookie, team.people(), team.credentials(), team.sessions(), team.tokens()).register(routes);
        new PeopleRoutes(team.people(), site).register(routes);
    }

    private void registerWhatIf(RoutesConfig routes, FormSolver formSolver) {
        StudyParts studyParts = parts.studyParts();
        new InputsApi(parts.problems(), parts.versions(), parts.solves(), parts.translations()).register(routes);
        new StudiesApi(parts.problems(), studyParts, queue, site).register(routes);
        new FormsApi(studyParts, parts.forms(), formSolver, site).register(routes);
        new HistoryApi(parts.solves(), studyParts.studies(), parts.historyBin()).register(routes);

        Bases bases = new Bases(parts.problems(), parts.solves(), parts.translations());
        new InputRoutes(bases, parts.variants(), queue).register(routes);
        new NewStudyRoutes(bases, parts.variants(), queue).register(routes);
        new StudyRoutes(parts.problems(), studyParts, queue, site).register(routes);
        new FormRoutes(bases, parts.variants(), parts.forms(), formSolver, site).register(routes);
        new HistoryRoutes(parts.solves(), studyParts.studies(), parts.historyBin()).register(routes);
    }

    private void registerApi(RoutesConfig routes) {
        new BinApi(parts.bin(), parts.historyBin()).register(routes);
        new ProblemsApi(
                        parts.problems(),
                        parts.versions(),
                        parts.decompositions(),
                        parts.solves(),
                        parts.bin(),
                        changes,
                        parts.intake(),
                        parts.blockChoice(),
                        parts.blockLabels(),
                        limits)
                .register(routes);
        new VersionsApi(
                        parts.problems(),
                        parts.versions(),
                        parts.decompositions(),
                        parts.intake(),
                        parts.cancellations(),
                        limits)
                .register(routes);
        new ScriptsApi(
                        new ScriptIntake(parts.intake(), new SentVersions(parts.database())),
                        parts.solves(),
                        site,
                        limits)
                .register(routes);
        new PeopleApi(parts.team().people(), parts.team().tokens(), site).register(routes);
        new ProblemChangesApi(parts.problems(), changes, parts.team().activity()).register(routes);
        new AlgebraApi(parts.problems(), parts.versions(), parts.decompositions(), parts.solves()).register(routes);
        new ComparisonsApi(parts.comparisonShares(), parts.comparisons(), comparisonFile, site).register(routes);
        new SolvesApi(
                        parts.problems(),
                        parts.solves(),
                        parts.shares(),
                        parts.variants(),
                        parts.documents(),
                        queue,
                        site)
                .register(routes);
        new AnalysisApi(parts.solves(), parts.explanations(), parts.reports(), exports, outputs).register(routes);
        new VariantsApi(parts.solves(), parts.variants(), queue).register(routes);
    }

    private void registerPages(RoutesConfig routes) {
        Visits visits = new Visits(parts.solves(), parts.shares());
        VisitInsights insights = new VisitInsights(
                parts.versions(), parts.solves(), parts.explanations(), parts.variants(), parts.cache(), outputs);
        LiveStream live = new LiveStream(parts.solves(), parts.shares());
        new SelectionRoutes(changes).register(routes);
        new BinRoutes(parts.bin(), parts.historyBin()).register(routes);
        new LibraryRoutes(
                        parts.problems(),
                        parts.solves(),
                        parts.shares(),
                        parts.comparisonShares(),
                        parts.studyParts().studies(),
                        parts.forms(),
                        parts.intake(),
                        site)
                .register(routes);
        new ProblemRoutes(
                        parts.problems(),
                        parts.versions(),
                        parts.decompositions(),
                        parts.solves(),
                        parts.studyParts().studies(),
                        parts.blockChoice(),
                        parts.blockLabels(),
                        parts.variants(),
                        queue,
                        changes,
                        new TeamViews(parts.team().people(), parts.team().activity(), site),
                        solveBytes)
                .register(routes);
        new SolveRoutes(
                        parts.problems(),
                        parts.versions(),
                        parts.solves(),
                        parts.shares(),
                        parts.blockLabels(),
                        parts.reports(),
                        outputs,
                        visits,
                        insights,
                        live,
                        site)
                .register(routes);
        new ModelRoutes(
                        parts.problems(),
                        parts.versions(),
                        parts.decompositions(),
                        parts.solves(),
                        parts.blockLabels(),
                        parts.intake(),
                        visits,
                        limits)
                .register(routes);
        new PlansRoutes(
                        parts.problems(),
                        parts.solves(),
                        parts.comparisonShares(),
                        parts.blockLabels(),
                        parts.comparisons(),
                        comparisonFile,
                        site)
                .register(routes);
        new ExplainRoutes(parts.explanations(), parts.variants(), queue, exports, visits).register(routes);
        new CompareRoutes(parts.problems(), parts.versions(), parts.solves(), parts.variants(), queue).register(routes);
        new StepRoutes(parts.problems(), parts.blockLabels(), parts.solves(), parts.cache()).register(routes);
    }
}
