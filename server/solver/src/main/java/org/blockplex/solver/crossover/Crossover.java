package org.blockplex.solver.crossover;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;
import static org.blockplex.solver.program.BasicSolution.BASIC;

import org.blockplex.solver.barrier.InteriorPoint;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.PhaseName;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;

/**
 * Megiddo's way from an optimal interior point to an optimal basis: primal pushes to a vertex, then dual pushes. The point
 * is only nearly optimal, so the basis may be too, and the simplex method finishes.
 */
public record Crossover(Start start, int primalPushes, int dualPushes) {
    /** Uses the point up. */
    public static Crossover run(
            BlockProgram program, InteriorPoint point, Basis factors, Tally tally, Observer observer) {
        observer.entered(PhaseName.CROSSOVER);
        PushBasis basis =
                new PushBasis(program, factors, FirstBasis.choose(program, point, tally.meter), tally, observer);
        int primalPushes = new PrimalPushes(basis, point).run();
        int dualPushes = new DualPushes(basis, point).run();
        byte[] status = new byte[program.variables()];
        for (int variable = 0; variable < status.length; variable++) {
            boolean atUpper = point.value[variable] == program.program.upper[variable];
            status[variable] = basis.isBasic(variable) ? BASIC : atUpper ? AT_UPPER : AT_LOWER;
        }
        return new Crossover(Start.warm(program, status), primalPushes, dualPushes);
    }
}
