package org.blockplex.solver.verify;

import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;

/** What the simplex method says of a program, in that program's own terms. */
public final class UnverifiedSolution {
    public final Outcome outcome;
    public final BasicSolution solution;
    /** The Farkas vector or the ray, with 1 as its largest size; otherwise empty. */
    public final double[] certificate;

    public UnverifiedSolution(Outcome outcome, BasicSolution solution, double[] certificate) {
        this.outcome = outcome;
        this.solution = solution;
        this.certificate = certificate;
    }

    public static UnverifiedSolution of(Outcome outcome, Simplex simplex, Arrangement arrangement) {
        Program program = arrangement.arranged.program;
        double[] certificate = switch (outcome) {
            case INFEASIBLE -> arrangement.restoreRowWeights(Certificates.cleanFarkas(program, simplex.certificate()));
            case UNBOUNDED -> arrangement.restoreDirection(Certificates.cleanRay(program, simplex.certificate()));
            case OPTIMAL, STUCK -> new double[0];
        };
        return new UnverifiedSolution(
                outcome, arrangement.restore(simplex.solution()), Certificates.normalised(certificate));
    }

    public Residuals measure(Verifier verifier) {
        return switch (outcome) {
            case INFEASIBLE -> verifier.farkas(certificate);
            case UNBOUNDED -> verifier.ray(solution.value, certificate);
            case OPTIMAL, STUCK -> verifier.optimum(solution.value, solution.dual);
        };
    }
}
