package org.blockplex.workbench.http;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.blockplex.solver.Result;
import org.blockplex.solver.export.Export;
import org.blockplex.solver.model.Model;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.study.Explanations;
import org.blockplex.workbench.study.SolveDocuments;

/** Sends a result as a file, for the API and for pages alike. No file holds an id of the library. */
public final class Exports {
    /** The end of a route, after the solve's own path. */
    public static final String PATH = "/exports/{file}";

    static final String CSV = "text/csv; charset=utf-8";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final String JSON = "solution.json";

    private final Problems problems;
    private final Solves solves;
    private final SolveDocuments documents;
    private final Cancellations cancellations;

    public Exports(Problems problems, Solves solves, SolveDocuments documents, Cancellations cancellations) {
        this.problems = problems;
        this.solves = solves;
        this.documents = documents;
        this.cancellations = cancellations;
    }

    /** A model's own name may be that of its file, so only the owner gets it. */
    public void send(Context request, Solve solve, boolean toOwner) throws IOException {
        String file = request.pathParam("file");
        if (file.equals(JSON)) {
            SolveJson document = documents.of(solve);
            JsonOutput.document(download(request, solve, "application/json"), document::writeFields);
            return;
        }
        Export export = Arrays.stream(Export.values())
                .filter(each -> each.fileName().equals(file))
                .findFirst()
                .orElseThrow(() -> NOT_FOUND.because("There is no such export. Ask for "
                        + String.join(
                                ", ",
                                Arrays.stream(Export.values())
                                        .map(Export::fileName)
                                        .toList())
                        + " or " + JSON + "."));
        Result result = solves.result(solve)
                .filter(export::suits)
                .orElseThrow(() ->
                        CONFLICT.because("This solve is " + solve.status().word() + ", so it has no " + file + "."));
        Model model = toOwner
                ? solves.model(solve)
                : solves.model(solve).toBuilder().name("").build();
        OutputStream out = download(request, solve, contentType(export));
        cancellations.run(solve.id(), () -> {
            try {
                export.write(model, result, Explanations.LONGEST, out);
                return out;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private OutputStream download(Context request, Solve solve, String contentType) {
        String name = problems.get(solve.problemId()).name() + "-" + request.pathParam("file");
        return Transfers.download(request, name, contentType).outputStream();
    }

    private static String contentType(Export export) {
        return switch (export) {
            case CSV, STATISTICS -> CSV;
            case XLSX -> XLSX;
            case SOLUTION, BASIS -> "text/plain; charset=utf-8";
        };
    }
}
