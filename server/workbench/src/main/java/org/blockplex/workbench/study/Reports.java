package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import org.blockplex.modelling.Language;
import org.blockplex.modelling.translation.InputTrace;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Result;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.ModelDifference;
import org.blockplex.workbench.codec.ReportCodec;
import org.blockplex.workbench.library.Analyses;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Version;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.Cancellations;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.refusal.Refusal;

/**
 * What a MathProg model prints and writes for a solve, or a workbook solved. It is made when it is first asked for, by
 * translating the version's files again, and then kept.
 */
public final class Reports {

    private final Versions versions;
    private final Solves solves;
    private final Analyses analyses;
    private final MemoryCache cache;
    private final Cancellations cancellations;
    private final Translations translations;

    public Reports(
            Versions versions,
            Solves solves,
            Analyses analyses,
            MemoryCache cache,
            Cancellations cancellations,
            Translations translations) {
        this.versions = versions;
        this.solves = solves;
        this.analyses = analyses;
        this.cache = cache;
        this.cancellations = cancellations;
        this.translations = translations;
    }

    /** Cached. {@link Report#EMPTY} for a model that the solver read itself. */
    public Report of(Solve solve) {
        Version version = versions.of(solve);
        if (!solve.hasAnswer()) {
            throw CONFLICT.because("This solve is " + solve.status().word() + ", so there is nothing to report on.");
        } else if (version.inputs().language() == Language.MATRIX) {
            return Report.EMPTY;
        }
        return cache.get(
                "report/" + solve.id(),
                Report.class,
                Reports::bytes,
                () -> analyses.find(solve, name(solve)).map(ReportCodec::read).orElseGet(() -> {
                    Report made = make(solve);
                    analyses.save(solve, name(solve), ReportCodec.write(made));
                    return made;
                }));
    }

    public boolean isYetToBeMade(Solve solve) {
        return versions.of(solve).inputs().language() != Language.MATRIX && !analyses.exists(solve, name(solve));
    }

    /** An earlier release kept a scenario's report under the plain name, and that one does not show its changes. */
    private static String name(Solve solve) {
        return solve.changeCount() == 0 ? "report" : "scenario report";
    }

    private Report make(Solve solve) {
        Model stored = solves.generatedModel(solve);
        Model solved = solves.model(solve);
        Result result = solves.result(solve).orElseThrow();
        return cancellations.run(solve.id(), () -> {
            Translation again = translations.of(solve);
            // A result is matched to its model by position, so the order counts too.
            if (!ModelDifference.haveSameShape(stored, again.model())
                    || new ModelDifference(stored, again.model(), 0, 0).total() > 0) {
                throw differs();
            }
            return solve.changeCount() == solve.inputCount()
                    ? again.report(result, Cancellations::checkpoint)
                    : InputTrace.towards(solved, again, translations.limits())
                            .report(solved, result, Cancellations::checkpoint);
        });
    }

    private static Refusal differs() {
        return CONFLICT.because(
                "The model’s files now give another model than when they were saved, as when it reads the clock,"
                        + " so no report can be made. Save a new version, and solve that.");
    }

    private static long bytes(Report report) {
        return 2L * report.printed().length()
                + report.files().stream()
                        .mapToLong(file -> file.content().length)
                        .sum();
    }
}
