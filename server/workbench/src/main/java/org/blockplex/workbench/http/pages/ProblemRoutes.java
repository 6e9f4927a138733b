package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blockplex.solver.Method;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.SolveControls;
import org.blockplex.web.pages.problem.ProblemPage;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ProblemView;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Transfers;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.BlockChoice;
import org.blockplex.workbench.intake.BlockLabels;
import org.blockplex.workbench.intake.Candidates;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Origin;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.ProblemEdit;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.SavedDecomposition;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Source;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.Tags;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.people.ProblemChanges;
import org.blockplex.workbench.study.Variants;
import org.jspecify.annotations.Nullable;

/** A problem's page, and the forms on it. */
public final class ProblemRoutes {
    private static final String PATH = Links.problem("{id}");

    private final Problems problems;
    private final Versions versions;
    private final Decompositions decompositions;
    private final Solves solves;
    private final Studies studies;
    private final BlockChoice blockChoice;
    private final BlockLabels blockLabels;
    private final Variants variants;
    private final SolveQueue queue;
    private final ProblemChanges changes;
    private final TeamViews team;
    private final long solveBytes;

    public ProblemRoutes(
            Problems problems,
            Versions versions,
            Decompositions decompositions,
            Solves solves,
            Studies studies,
            BlockChoice blockChoice,
            BlockLabels blockLabels,
            Variants variants,
            SolveQueue queue,
            ProblemChanges changes,
            TeamViews team,
            long solveBytes) {
        this.problems = problems;
        this.versions = versions;
        this.decompositions = decompositions;
        this.solves = solves;
        this.studies = studies;
        this.blockChoice = blockChoice;
        this.blockLabels = blockLabels;
        this.variants = variants;
        this.queue = queue;
        this.changes = changes;
        this.team = team;
        this.solveBytes = solveBytes;
    }

    public void register(RoutesConfig routes) {
        routes.get(PATH, request -> show(request, null, ""), Weight.SHOWS);
        routes.get(PATH + "/matrix", this::sendTile, Weight.SHOWS);

        routes.post(PATH + "/edit", form(this::edit));
        routes.post(PATH + "/blocks", form(this::chooseBlocks), Weight.ANALYSES);
        routes.post(PATH + "/blocks/{block}", form(this::renameBlock));
        routes.post(PATH + "/solves", form(this::solve), Weight.SHOWS);
        routes.post(PATH + "/delete", form(this::delete));
        routes.post(
                PATH + "/restore",
                form(request ->
                        Links.problem(problems.restore(Exchange.id(request)).id())));
    }

    /** Handles a form whose action gives the next address. If the action is refused, the problem's page says why. */
    private Handler form(Function<Context, String> action) {
        return request -> Exchange.act(
                request,
                () -> action.apply(request),
                refusal -> show(request, refusal, Exchange.field(request, "pattern")));
    }

    private void show(Context request, @Nullable String refusal, String pattern) {
        Problem problem = problem(request);
        Version latest = versions.latest(problem);
        Model model = problems.model(problem);
        Decomposition blocks = blockLabels.of(problem.id(), problem.decompositionId());
        Map<Method, Long> predictedBytes = SolveControls.METHODS.stream()
                .collect(Collectors.toMap(method -> method, method -> Solver.predictBytes(model, blocks, method)));
        ProblemView view = new ProblemView(
                Views.reference(problem),
                problem.notes(),
                problem.tags(),
                team.of(request, problem),
                Views.versions(versions.of(problem.id()), problem),
                model,
                blocks,
                choices(problem),
                decompositions.notices(latest, problem.decompositionId()),
                predictedBytes,
                solveBytes,
                Views.settings(latest.hasIntegers(), SolveFields.usual(latest)),
                Views.history(request, solves.of(problem.id()), studies.of(problem.id())),
                refusal,
                pattern,
                Exchange.number(request, "block-names", 1),
                Exchange.number(request, ProblemView.VERSION_LIST, 1));
        Exchange.show(request, ProblemPage.render(view));
    }

    private List<ProblemView.Choice> choices(Problem problem) {
        List<SavedDecomposition> all = decompositions.of(problem.id(), problem.version());
        return all.stream()
                .map(saved -> new ProblemView.Choice(
                        saved.id(),
                        saved.reason(),
                        saved.blocks(),
                        saved.linkingRows(),
                        saved.linkingColumns(),
                        saved.largestBlock(),
                        saved.inverseEntries(),
                        Candidates.isModelsOwn(saved, all, problem.shape().rows()),
                        saved.id().equals(problem.decompositionId())))
                .sorted(Comparator.comparing(choice -> !choice.isModelsOwn()))
                .toList();
    }

    private void sendTile(Context request) {
        Problem problem = problem(request);
        Tiles.send(request, problems.model(problem), blockLabels.of(problem.id(), problem.decompositionId()));
    }

    private String edit(Context request) {
        String id = Exchange.id(request);
        String tags = request.formParam("tags");
        String owner = Exchange.field(request, "owner");
        ProblemEdit edit = ProblemEdit.ofLabels(
                        request.formParam("name"), request.formParam("notes"), tags == null ? null : Tags.parse(tags))
                .withAccess(SelectionRoutes.visibility(request), owner.isEmpty() ? null : owner);
        changes.edit(Caller.actor(request), List.of(id), edit);
        // Whoever gives a private problem away can no longer open it.
        return owner.isEmpty() ? Links.problem(id) : Links.LIBRARY;
    }

    private String chooseBlocks(Context request) {
        String id = problem(request).id();
        Source file = Transfers.upload(request, "dec");
        String candidate = Exchange.field(request, "candidate");
        if (file != null) {
            blockChoice.chooseFile(id, file);
        } else if (!candidate.isEmpty()) {
            blockChoice.choose(id, candidate);
        } else {
            blockChoice.choosePattern(id, Exchange.field(request, "pattern"));
        }
        return Links.problem(id);
    }

    private String renameBlock(Context request) {
        Problem problem = problem(request);
        decompositions.rename(
                problem, Parameters.natural(request.pathParam("block"), 0), Exchange.field(request, "name"));
        return Parameters.address(Links.problem(problem.id()), "block-names", Exchange.field(request, "page"))
                + "#block-names";
    }

    private String solve(Context request) {
        SolveRequest wanted = SolveFields.read(
                request, SolveFields.method(request), SolveFields.usual(versions.latest(problem(request))));
        Source plan = Transfers.upload(request, "plan");
        Integer version = SolveFields.version(request);
        Origin origin = variants.starting(
                Exchange.id(request),
                version,
                wanted,
                Transfers.upload(request, "basis"),
                plan == null ? Map.of() : variants.readPlan(Exchange.id(request), version, plan));
        return Links.solve(queue.submit(Exchange.id(request), wanted, origin).id());
    }

    private String delete(Context request) {
        Problem problem = problem(request);
        changes.delete(Caller.actor(request), List.of(problem.id()));
        return Parameters.address(Links.LIBRARY, "deleted", problem.id(), "name", problem.name());
    }

    private Problem problem(Context request) {
        return problems.get(Exchange.id(request));
    }
}
