package org.blockplex.workbench.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Function;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.http.Transfers;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.ProblemQuery;
import org.blockplex.workbench.library.Sample;
import org.blockplex.workbench.library.SavedDecomposition;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Source;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/problems}, but for the one that submits a solve. */
public final class ProblemsApi {
    private static final String ALL = "/api/problems";
    private static final String ONE = ALL + "/{id}";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final int DEFAULT_LIMIT = 50;

    private final Library library;

    public ProblemsApi(Library library) {
        this.library = library;
    }

    public void register(RoutesConfig routes) {
        routes.post(ALL, this::add);
        routes.get(ALL, this::list);
        routes.get(ONE, request -> reply(request, 200, library.problems().get(request.pathParam("id"))));
        routes.patch(ONE, this::edit);
        routes.delete(ONE, this::delete);
        routes.post(
                ONE + "/restore",
                request -> reply(request, 200, library.problems().restore(request.pathParam("id"))));
        routes.get(ONE + "/original", this::original);
        routes.get(ONE + "/model.mps", request -> convert(request, Format.MPS, ".mps"));
        routes.get(ONE + "/model.lp", request -> convert(request, Format.CPLEX_LP, ".lp"));
        routes.get(ONE + "/model.dec", this::dec);
        routes.put(ONE + "/decomposition", request -> reply(request, 200, decompose(request)));
    }

    private void add(Context request) throws IOException {
        Problem problem = library.intake()
                .add(
                        modelFiles(request),
                        Transfers.upload(request, "dec"),
                        Sample.of(
                                wholeNumber(request, "scenarios", Integer::valueOf),
                                wholeNumber(request, "seed", Long::valueOf)),
                        requireNonNullElse(request.formParam("name"), ""),
                        requireNonNullElse(request.formParam("notes"), ""));
        reply(request.header("Location", ALL + "/" + problem.id()), 201, problem);
    }

    private void list(Context request) throws IOException {
        ProblemQuery query = new ProblemQuery(
                requireNonNullElse(request.queryParam("q"), ""),
                JsonBody.word("sort", request.queryParam("sort"), ProblemQuery.Sort.NEWEST),
                Query.count(request, "offset", 0),
                Query.count(request, "limit", DEFAULT_LIMIT));
        ProblemQuery.Page page = library.problems().list(query);
        int end = query.offset() + query.limit();
        String next = ALL + "?q=" + URLEncoder.encode(query.text(), UTF_8) + "&sort=" + Words.of(query.sort())
                + "&offset=" + end + "&limit=" + query.limit();
        JsonBody.reply(request, 200, json -> {
            json.objects("items", page.items(), LibraryJson::problem);
            json.field("total", page.total());
            json.field("next", end < page.total() ? next : null);
        });
    }

    private void edit(Context request) throws IOException {
        JsonBody body = new JsonBody(request, "name", "notes");
        reply(request, 200, library.problems().edit(request.pathParam("id"), body.text("name"), body.text("notes")));
    }

    private void delete(Context request) {
        if (Query.flag(request, "purge")) {
            library.bin().purge(request.pathParam("id"));
        } else {
            library.problems().delete(request.pathParam("id"));
        }
        request.status(204);
    }

    private void original(Context request) throws IOException {
        Problem problem = library.problems().get(request.pathParam("id"));
        try (InputStream in = library.problems().original(problem)) {
            in.transferTo(Transfers.download(request, problem.fileName(), "application/octet-stream")
                    .outputStream());
        }
    }

    private void convert(Context request, Format format, String suffix) throws IOException {
        Problem problem = library.problems().get(request.pathParam("id"));
        Model model = library.problems().model(problem.id());
        ModelWriter.write(
                model,
                format,
                Transfers.download(request, problem.name() + suffix, TEXT).outputStream());
    }

    private void dec(Context request) throws IOException {
        Problem problem = library.problems().get(request.pathParam("id"));
        Model model = library.problems().model(problem.id());
        int[] rowBlocks = library.decompositions()
                .load(problem.id(), problem.decompositionId())
                .rowBlocks();
        DecFile.write(
                model,
                rowBlocks,
                Transfers.download(request, problem.name() + ".dec", TEXT).outputStream());
    }

    private Problem decompose(Context request) {
        String problemId = library.problems().get(request.pathParam("id")).id();
        if (request.isMultipart()) {
            return library.decompositions().chooseFile(problemId, requiredFile(request, "dec"));
        }
        JsonBody body = new JsonBody(request, "id", "pattern");
        String id = body.text("id");
        String pattern = body.text("pattern");
        if (id != null && pattern == null) {
            return library.decompositions().choose(problemId, id);
        }
        if (id == null && pattern != null) {
            return library.decompositions().choosePattern(problemId, pattern);
        }
        throw INVALID.because("Give either the 'id' of a decomposition or a 'pattern' that names the linking rows.");
    }

    private void reply(Context request, int status, Problem problem) throws IOException {
        List<String> notices = library.decompositions().notices(problem, problem.decompositionId());
        List<SavedDecomposition> decompositions = library.decompositions().of(problem.id());
        List<Solve> solves = library.solves().of(problem.id());
        JsonBody.reply(request, status, json -> {
            LibraryJson.problem(json, problem);
            json.texts("notices", notices);
            json.objects("decompositions", decompositions, LibraryJson::decomposition);
            json.objects("solves", solves, LibraryJson::listedSolve);
        });
    }

    /** Several, such as the three of an SMPS model, are kept as one archive. */
    private static Source modelFiles(Context request) throws IOException {
        Source first = requiredFile(request, "model");
        List<Source> all = Transfers.uploads(request, "model");
        return all.size() == 1 ? first : Source.packed(all);
    }

    private static <T> @Nullable T wholeNumber(Context request, String field, Function<String, T> parser) {
        String text = requireNonNullElse(request.formParam(field), "").strip();
        try {
            return text.isEmpty() ? null : parser.apply(text);
        } catch (NumberFormatException e) {
            throw INVALID.because("The field '" + field + "' must hold a whole number.", e);
        }
    }

    private static Source requiredFile(Context request, String field) {
        Source file = Transfers.upload(request, field);
        if (file == null) {
            throw INVALID.because("Send multipart/form-data with a file in the field '" + field + "', as curl -F "
                    + field + "=@FILE does.");
        }
        return file;
    }
}
