package org.blockplex.workbench.json;

import java.io.IOException;
import org.blockplex.modelling.translation.Report;

/** What a model printed, and the names of the files that it wrote. */
public final class ReportJson {
    private ReportJson() {}

    public static void writeFields(JsonOutput json, Report report) throws IOException {
        json.field("printed", report.printed());
        json.objects("files", report.files(), (item, file) -> {
            item.field("name", file.name());
            item.field("bytes", file.content().length);
        });
        json.texts("notices", report.notices());
    }
}
