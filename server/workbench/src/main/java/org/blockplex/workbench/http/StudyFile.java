package org.blockplex.workbench.http;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.blockplex.solver.export.sheet.Csv;
import org.blockplex.solver.export.sheet.Sheet;
import org.blockplex.solver.export.sheet.Xlsx;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.study.StudyParts;
import org.blockplex.workbench.study.StudySheet;

/** Sends a study's table as CSV or as a workbook. */
public record StudyFile(StudyParts parts) {
    /** The end of a route, after the study's own path. */
    public static final String PATH = "/exports/{file}";

    public void send(Context request, Study study, boolean toOwner) throws IOException {
        Sheet sheet =
                StudySheet.of(study, parts.cases().of(study), parts.solves().get(study.solveId()), toOwner);
        switch (request.pathParam("file")) {
            case "study.csv" ->
                Csv.write(
                        sheet,
                        2,
                        Transfers.download(request, study.name() + ".csv", Exports.CSV)
                                .outputStream());
            case "study.xlsx" ->
                Xlsx.write(
                        List.of(sheet),
                        Transfers.download(request, study.name() + ".xlsx", Exports.XLSX)
                                .outputStream());
            default -> throw NOT_FOUND.because("A study exports as study.csv or study.xlsx.");
        }
    }
}
