package org.blockplex.modelling.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockplex.modelling.translation.Report;

/** What a model's own source makes of a result. */
public final class ModelReport {
    private final Report report;

    ModelReport(Report report) {
        this.report = report;
    }

    /** What a MathProg model printed; empty if nothing. */
    public String printed() {
        return report.printed();
    }

    /** The files that a MathProg model wrote, or the solved workbook, by names that are safe to save in any folder. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        report.files().forEach(file -> files.put(file.name(), file.content().clone()));
        return Collections.unmodifiableMap(files);
    }

    /** Sentences on what went wrong or was cut on the way. */
    public List<String> notices() {
        return report.notices();
    }
}
