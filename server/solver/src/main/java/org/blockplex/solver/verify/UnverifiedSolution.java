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

    /** No claim at all, at the basis of the logical columns. */
    public static UnverifiedSolution none(Program program) {
        BasicSolution slack = new BasicSolution(program.rows(), program.columns());
        for (int column = 0; column < program.columns(); column++) {
            slack.status[column] = BasicSolution.nonbasicStatus(program.lower[column], program.upper[column], false);
            slack.value[column] =
                    BasicSolution.nonbasicValue(slack.status[column], program.lower[column], program.upper[column]);
        }
        return new UnverifiedSolution(Outcome.STUCK, slack, new double[0]);
    }

    /** Moves each column into its bounds. What a violation was worth then shows in the rows, times the column's entries. */
    private void clip(Program program) {
        double[] x = solution.value;
        for (int column = 0; column < x.length; column++) {
            if (x[column] < program.lower[column]) {
                x[column] = program.lower[column];
            } else if (x[column] > program.upper[column]) {
                x[column] = program.upper[column];
            }
        }
    }

    /** Clears each dual of the wrong sign, which likewise shows in the reduced costs. */
    private void clipDuals(Program program) {
        for (int row = 0; row < solution.dual.length; row++) {
            int logical = program.columns() + row;
            byte side = solution.dual[row] > 0 ? BasicSolution.AT_LOWER : BasicSolution.AT_UPPER;
            boolean isEquation = program.lower[logical] == program.upper[logical];
            if (solution.status[logical] == BasicSolution.BASIC || (solution.status[logical] != side && !isEquation)) {
                solution.dual[row] = 0;
            }
        }
    }

    Residuals measure(Verifier verifier) {
        clip(verifier.program);
        clipDuals(verifier.program);
        return switch (outcome) {
            case INFEASIBLE -> verifier.farkas(certificate);
            case UNBOUNDED -> verifier.ray(solution.value, certificate);
            case OPTIMAL, STUCK -> verifier.optimum(solution);
        };
    }
}
