package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.time.Duration;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.workbench.json.Words;
import org.jspecify.annotations.Nullable;

/**
 * How a user asks for a problem to be solved.
 *
 * @param timeLimit in seconds
 * @param iterationLimit in pivots
 * @param search null asks for the relaxation of a model with integer variables
 */
public record SolveRequest(
        Method method,
        @Nullable Double timeLimit,
        @Nullable Long iterationLimit,
        @Nullable SearchLimits search) {
    public SolveRequest {
        if (timeLimit != null && !(timeLimit >= 0 && Double.isFinite(timeLimit))) {
            throw INVALID.because("The time limit is " + timeLimit + "; give a number of seconds, 0 or more.");
        }
        if (iterationLimit != null && iterationLimit < 0) {
            throw INVALID.because("The iteration limit is " + iterationLimit + "; give a number of pivots, 0 or more.");
        }
        if (search == null && method.impliesIntegers()) {
            throw INVALID.because(
                    "The method " + Words.of(method) + " solves in whole numbers; choose another for the relaxation.");
        }
    }

    public static SolveRequest of(Method method) {
        return new SolveRequest(method, null, null, null);
    }

    /** With the method and the gaps, but no limit on time, pivots or nodes. */
    public SolveRequest withoutLimits() {
        return new SolveRequest(
                method, null, null, search == null ? null : new SearchLimits(search.gap(), search.absoluteGap(), null));
    }

    public Options options() {
        Options options = Options.defaults().withMethod(method);
        options = search == null ? options : search.applyTo(options);
        if (timeLimit != null) {
            options = options.withTimeLimit(Duration.ofNanos(Math.round(timeLimit * 1e9)));
        }
        return iterationLimit == null ? options : options.withIterationLimit(iterationLimit);
    }
}
