package org.blockplex.solver;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.jspecify.annotations.Nullable;

/** What a solve has found so far, so that one that is stopped still has something to report. */
final class Findings {
    final Model model;
    final Method method;
    final List<String> notices = new ArrayList<>();
    final List<String> strategy = new ArrayList<>();
    Status status = Status.FAILED;

    @Nullable
    String error;

    @Nullable
    Decomposition decomposition;

    /** Only a verified one. */
    @Nullable
    UnverifiedSolution claim;

    @Nullable
    Verification verification;

    Findings(Model model, Method method) {
        this.model = model;
        this.method = method;
    }

    void accept(UnverifiedSolution verified, Verification residuals) {
        status = verified.status;
        claim = verified;
        verification = residuals;
    }

    void end(Status ending, String reason) {
        status = ending;
        error = reason;
    }
}
