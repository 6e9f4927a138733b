package org.blockplex.solver.verify;

import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Outcome;

/**
 * How well vectors prove a verdict. The public {@code Verification} says what the first four mean.
 *
 * @param backwardError the largest residual as a share of its own terms: the vectors are exact for a program whose numbers
 *     differ by that share
 */
public record Residuals(double primal, double dual, double gap, double margin, double backwardError) {
    /** Those of a proof in exact arithmetic. */
    public static Residuals none(double margin) {
        return new Residuals(0, 0, 0, margin, 0);
    }

    public boolean prove(Outcome outcome) {
        return outcome != Outcome.STUCK
                && primal <= Tolerances.VERIFIED
                && dual <= (outcome == Outcome.INFEASIBLE ? Tolerances.CERTIFICATE : Tolerances.VERIFIED)
                && gap <= Tolerances.VERIFIED
                && (outcome == Outcome.OPTIMAL || margin > Tolerances.MARGIN);
    }

    /** Whether some violation was tolerated that large multipliers could make worth much. */
    public boolean exceedRounding() {
        return backwardError > Tolerances.BACKWARD_ERROR;
    }
}
