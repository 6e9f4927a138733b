package org.blockplex.solver;

import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;

/** What the simplex method says of a program, in that program's own terms and not yet verified. */
final class UnverifiedSolution {
    /** A verdict, or {@code FAILED} if the method got stuck. */
    final Status status;

    final BasicSolution solution;
    /** The Farkas vector or the ray, with 1 as its largest size; otherwise empty. */
    final double[] certificate;

    UnverifiedSolution(Status status, BasicSolution solution, double[] certificate) {
        this.status = status;
        this.solution = solution;
        this.certificate = certificate;
    }

    static UnverifiedSolution of(Outcome outcome, Simplex simplex, Arrangement arrangement) {
        Program program = arrangement.arranged.program;
        double[] certificate = switch (outcome) {
            case INFEASIBLE -> arrangement.restoreRowWeights(Certificates.cleanFarkas(program, simplex.certificate()));
            case UNBOUNDED -> arrangement.restoreDirection(Certificates.cleanRay(program, simplex.certificate()));
            case OPTIMAL, STUCK -> new double[0];
        };
        Status status = outcome == Outcome.STUCK ? Status.FAILED : Status.valueOf(outcome.name());
        return new UnverifiedSolution(
                status, arrangement.restore(simplex.solution()), Certificates.normalised(certificate));
    }

    boolean isProvenBy(Verification residuals) {
        return status.isVerdict() && Verifier.accepts(status, residuals);
    }

    Verification measure(Verifier verifier) {
        return switch (status) {
            case INFEASIBLE -> verifier.farkas(certificate);
            case UNBOUNDED -> verifier.ray(solution.value, certificate);
            default -> verifier.optimum(solution.value, solution.dual);
        };
    }
}
