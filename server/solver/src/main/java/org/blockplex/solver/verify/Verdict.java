package org.blockplex.solver.verify;

import java.util.Locale;
import org.blockplex.solver.simplex.Outcome;

/** A solution with its residuals on the program as given, which may or may not prove it. */
public record Verdict(UnverifiedSolution claim, Residuals residuals) {
    public static Verdict of(UnverifiedSolution claim, Verifier verifier) {
        return new Verdict(claim, claim.measure(verifier));
    }

    public boolean isProven() {
        return residuals.prove(claim.outcome);
    }

    /** What to tell the user if it is not. */
    public String complaint() {
        String remedy = " Units that bring the model's numbers closer together may help.";
        if (claim.outcome == Outcome.STUCK) {
            return "Rounding errors kept the simplex method from ending, even with tightened tolerances." + remedy;
        }
        return String.format(
                Locale.ROOT,
                "The model seems %s, but that could not be verified (primal residual %.1e, dual residual %.1e,"
                        + " duality gap %.1e, margin %.1e).%s",
                claim.outcome == Outcome.OPTIMAL
                        ? "solved"
                        : claim.outcome.name().toLowerCase(Locale.ROOT),
                residuals.primal(),
                residuals.dual(),
                residuals.gap(),
                residuals.margin(),
                remedy);
    }
}
