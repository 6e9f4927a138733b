package org.blockplex.workbench.http.pages;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import io.javalin.http.Context;
import org.blockplex.web.view.BaseView;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.study.Translations;
import org.jspecify.annotations.Nullable;

/** Finds the solve that an address names, for the pages that go on from it. */
public record Bases(Problems problems, Solves solves, Translations translations) {
    Solve solve(Context request) {
        return solves.get(Exchange.id(request));
    }

    BaseView view(Solve solve, @Nullable String refusal) {
        if (!solve.hasAnswer()) {
            throw CONFLICT.because("This solve is " + solve.status().word() + ", so there is nothing to go on from.");
        }
        return new BaseView(
                Views.reference(problems.get(solve.problemId())),
                Views.summary(solve),
                solves.model(solve),
                solves.decomposition(solve),
                translations.inputs(solve, ""),
                refusal);
    }
}
