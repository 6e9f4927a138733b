package org.blockplex.solver.verify;

import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A solution with its residuals on the program as given, which may or may not prove it.
 *
 * @param exact present if it was proved in exact fractions, of which the solution is the rounding
 */
public record Verdict(
        UnverifiedSolution claim,
        Residuals residuals,
        @Nullable ExactValues exact) {
    public static Verdict of(UnverifiedSolution claim, Verifier verifier) {
        return new Verdict(claim, claim.measure(verifier), null);
    }

    public boolean isProven() {
        return exact != null || residuals.prove(claim.outcome);
    }

    /** Of two that are not proven, the one whose point is nearer to an optimum. */
    public Verdict orBetter(Verdict other, Verifier verifier) {
        Residuals mine = verifier.optimum(claim.solution);
        Residuals theirs = verifier.optimum(other.claim.solution);
        boolean bothFeasible = Math.max(mine.primal(), theirs.primal()) <= Tolerances.VERIFIED;
        boolean isBetter = bothFeasible
                ? verifier.program.objectiveAt(claim.solution.value)
                        < verifier.program.objectiveAt(other.claim.solution.value)
                : mine.primal() < theirs.primal() || Double.isNaN(theirs.primal());
        return isBetter ? this : other;
    }
}
