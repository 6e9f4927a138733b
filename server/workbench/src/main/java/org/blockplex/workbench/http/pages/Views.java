package org.blockplex.workbench.http.pages;

import io.javalin.http.Context;
import java.util.List;
import org.blockplex.web.view.Access;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.HistoryView;
import org.blockplex.web.view.Outcome;
import org.blockplex.web.view.ProblemRef;
import org.blockplex.web.view.ProblemSummary;
import org.blockplex.web.view.SolveSettings;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.StudySummary;
import org.blockplex.web.view.VersionSummary;
import org.blockplex.workbench.json.Shape;
import org.blockplex.workbench.library.CaseOutcome;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.SearchLimits;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.SolveRequest;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.Version;

/** The library's records as the pages want them. */
final class Views {
    private Views() {}

    static ProblemRef reference(Problem problem) {
        return new ProblemRef(problem.id(), problem.name());
    }

    static ProblemSummary summary(Problem problem) {
        Shape shape = problem.shape();
        Solve last = problem.lastSolve();
        return new ProblemSummary(
                problem.id(),
                problem.name(),
                shape.rows(),
                shape.columns(),
                shape.blocks(),
                shape.linkingRows(),
                shape.linkingColumns(),
                problem.thumbnail(),
                problem.createdAt(),
                last == null ? null : summary(last),
                access(problem),
                problem.tags());
    }

    static Access access(Problem problem) {
        return new Access(
                problem.ownership().ownerName(),
                Access.Level.valueOf(problem.ownership().visibility().name()));
    }

    static SolveSummary summary(Solve solve) {
        return new SolveSummary(
                solve.id(),
                solve.method(),
                Outcome.valueOf(solve.status().name()),
                solve.objective(),
                settings(solve.hasIntegers(), solve.request()),
                solve.fractional(),
                solve.gap(),
                solve.pivots(),
                solve.seconds(),
                solve.createdAt(),
                solve.shared(),
                solve.inSharedComparison(),
                solve.changeCount(),
                solve.version(),
                solve.scenario(),
                solve.pinned(),
                solve.madeBy());
    }

    static SolveSettings settings(boolean hasIntegers, SolveRequest request) {
        SearchLimits search = request.search();
        return new SolveSettings(
                hasIntegers, search != null, search == null ? null : search.gap(), request.timeLimit());
    }

    static VersionSummary summary(Version version) {
        return new VersionSummary(
                version.number(),
                version.createdAt(),
                version.fileName(),
                version.inputs().dataNames(),
                version.rows(),
                version.columns(),
                version.madeBy());
    }

    static List<VersionSummary> versions(List<Version> versions, Problem problem) {
        return versions.stream()
                .filter(version -> version.number() <= problem.version())
                .map(Views::summary)
                .toList();
    }

    static StudySummary summary(Study study) {
        return new StudySummary(
                study.id(),
                study.name(),
                StudySummary.State.valueOf(study.status().name()),
                study.done(),
                study.total(),
                study.createdAt(),
                study.token() != null);
    }

    static CaseView of(CaseOutcome outcome, Solve base) {

        return new CaseView(
                Outcome.valueOf(outcome.status().name()),
                outcome.objective(),
                outcome.watched(),
                base.isSearch(),
                base.relaxed());
    }

    static HistoryView history(Context request, List<Solve> solves, List<Study> studies) {
        return new HistoryView(
                solves.stream().map(Views::summary).toList(),
                studies.stream().map(Views::summary).toList(),
                request.queryParams("solve"),
                Exchange.query(request, "q").strip(),
                Exchange.number(request, HistoryView.LIST, 1));
    }
}
