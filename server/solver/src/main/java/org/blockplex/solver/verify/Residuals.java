package org.blockplex.solver.verify;

import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Outcome;

/** How well vectors prove a verdict. The public {@code Verification} says what each part means. */
public record Residuals(double primal, double dual, double gap, double margin) {
    public boolean prove(Outcome outcome) {
        return outcome != Outcome.STUCK
                && primal <= Tolerances.VERIFIED
                && dual <= (outcome == Outcome.INFEASIBLE ? Tolerances.CERTIFICATE : Tolerances.VERIFIED)
                && gap <= Tolerances.VERIFIED
                && (outcome == Outcome.OPTIMAL || margin > Tolerances.MARGIN);
    }
}
