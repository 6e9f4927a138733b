package org.blockplex.workbench.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.PublicPath;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.intake.BlockChoice;
import org.blockplex.workbench.intake.BlockLabels;
import org.blockplex.workbench.intake.Intake;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.Decompositions;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.ProblemEdit;
import org.blockplex.workbench.library.ProblemQuery;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.SavedDecomposition;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.people.ProblemChanges;

/** The routes under {@code /api/problems}, that speak of a problem as a whole. */
public final class ProblemsApi {
    private static final String ALL = "/api/problems";
    static final String ONE = ALL + "/{id}";

    private static final int DEFAULT_LIMIT = 50;

    private final Problems problems;
    private final Versions versions;
    private final Decompositions decompositions;
    private final Solves solves;
    private final Bin bin;
    private final ProblemChanges changes;
    private final Intake intake;
    private final BlockChoice blockChoice;
    private final BlockLabels blockLabels;
    private final ReadLimits limits;

    public ProblemsApi(
            Problems problems,
            Versions versions,
            Decompositions decompositions,
            Solves solves,
            Bin bin,
            ProblemChanges changes,
            Intake intake,
            BlockChoice blockChoice,
            BlockLabels blockLabels,
            ReadLimits limits) {
        this.problems = problems;
        this.versions = versions;
        this.decompositions = decompositions;
        this.solves = solves;
        this.bin = bin;
        this.changes = changes;
        this.intake = intake;
        this.blockChoice = blockChoice;
        this.blockLabels = blockLabels;
        this.limits = limits;
    }

    public void register(RoutesConfig routes) {
        routes.post(ALL, this::add);
        routes.get(ALL, this::list);
        routes.get(ONE, request -> reply(request, 200, problems.get(request.pathParam("id"))));
        routes.patch(ONE, this::edit);
        routes.delete(ONE, this::delete);
        routes.post(ONE + "/restore", request -> reply(request, 200, problems.restore(request.pathParam("id"))));
        routes.put(ONE + "/decomposition", request -> reply(request, 200, decompose(request)), Weight.ANALYSES);
        routes.get(ONE + "/blocks", this::blocks, Weight.SHOWS);
        routes.put(ONE + "/blocks/{block}", this::renameBlock);
    }

    private void add(Context request) throws IOException {
        UploadForm form = new UploadForm(request, limits);
        Problem problem = intake.add(form.read(), form.text("name"), form.text("notes"));
        reply(request.header("Location", PublicPath.rootOf(request) + ALL + "/" + problem.id()), 201, problem);
    }

    private void list(Context request) throws IOException {
        ProblemQuery query = new ProblemQuery(
                requireNonNullElse(request.queryParam("q"), ""),
                JsonBody.word("sort", request.queryParam("sort"), ProblemQuery.Sort.NEWEST),
                Query.count(request, "offset", 0),
                Query.count(request, "limit", DEFAULT_LIMIT));
        String tag = requireNonNullElse(request.queryParam("tag"), "");
        boolean isMine = Query.flag(request, "mine");
        ProblemQuery.Page page = problems.list(query, Caller.listed(request, isMine, tag));
        int end = query.offset() + query.limit();
        String next = PublicPath.rootOf(request) + ALL + "?q=" + URLEncoder.encode(query.text(), UTF_8) + "&sort="
                + Words.of(query.sort()) + "&offset=" + end + "&limit=" + query.limit() + (isMine ? "&mine=true" : "")
                + (tag.isEmpty() ? "" : "&tag=" + URLEncoder.encode(tag, UTF_8));
        JsonBody.reply(request, 200, json -> {
            json.objects("items", page.items(), LibraryJson::problem);
            json.field("total", page.total());
            json.field("next", end < page.total() ? next : null);
        });
    }

    private void edit(Context request) throws IOException {
        JsonBody body = new JsonBody(request, "name", "notes", "tags", "visibility", "owner");
        ProblemEdit edit = ProblemEdit.ofLabels(
                body.text("name"), body.text("notes"), body.has("tags") ? body.texts("tags") : null);
        changes.edit(Caller.actor(request), List.of(request.pathParam("id")), ProblemChangesApi.withAccess(edit, body));
        reply(request, 200, problems.get(request.pathParam("id")));
    }

    private void delete(Context request) {
        if (Query.flag(request, "purge")) {
            bin.purge(request.pathParam("id"));
        } else {
            changes.delete(Caller.actor(request), List.of(request.pathParam("id")));
        }
        request.status(204);
    }

    private Problem decompose(Context request) {
        String problemId = problems.get(request.pathParam("id")).id();
        if (request.isMultipart()) {
            return blockChoice.chooseFile(problemId, UploadForm.requiredFile(request, "dec"));
        }
        JsonBody body = new JsonBody(request, "id", "pattern");
        String id = body.text("id");
        String pattern = body.text("pattern");
        if (id != null && pattern == null) {
            return blockChoice.choose(problemId, id);
        }
        if (id == null && pattern != null) {
            return blockChoice.choosePattern(problemId, pattern);
        }
        throw INVALID.because("Give either the 'id' of a decomposition or a 'pattern' that names the linking rows.");
    }

    private void blocks(Context request) throws IOException {
        Problem problem = problems.get(request.pathParam("id"));
        Decomposition blocks = blockLabels.of(problem.id(), problem.decompositionId());
        JsonBody.reply(
                request,
                200,
                json -> json.objects(
                        "items",
                        IntStream.rangeClosed(1, blocks.blockCount()).boxed().toList(),
                        (item, block) -> {
                            item.field("block", block);
                            item.field(
                                    "name",
                                    blocks.blockNames().isEmpty()
                                            ? null
                                            : blocks.blockNames().get(block - 1));
                            item.field("rows", blocks.rowsIn(block));
                            item.field("columns", blocks.columnsIn(block));
                        }));
    }

    private void renameBlock(Context request) {
        decompositions.rename(
                problems.get(request.pathParam("id")),
                Query.place(request, "block"),
                requireNonNullElse(new JsonBody(request, "name").text("name"), ""));
        request.status(204);
    }

    private void reply(Context request, int status, Problem problem) throws IOException {
        List<String> notices = decompositions.notices(versions.latest(problem), problem.decompositionId());
        List<SavedDecomposition> candidates = decompositions.of(problem.id(), problem.version());
        List<Solve> history = solves.of(problem.id());
        JsonBody.reply(request, status, json -> {
            LibraryJson.problem(json, problem);
            json.texts("notices", notices);
            json.objects("decompositions", candidates, LibraryJson::decomposition);
            json.objects("solves", history, LibraryJson::listedSolve);
        });
    }
}
