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
 * Megiddo's way from an optimal interior point to an optimal basis, by primal and dual pushes. The point is only nearly
 * optimal, so the basis may be too, and the simplex method finishes.
 *
 * <p>The order keeps each push cheap. While the linking rows' logical columns are basic, a key's row of B⁻¹ lies within its
 * block, so the blocks' dual pushes come first. Primal pushes then replace most of those logical columns, whose own dual
 * pushes would visit every block.
 */
public record Crossover(Start start, int primalPushes, int dualPushes) {
    /** Uses the point up, and leaves the factors loaded with the start's basis. */
    public static Crossover run(
            BlockProgram program, InteriorPoint point, Basis factors, Tally tally, Observer observer) {
        observer.entered(PhaseName.CROSSOVER);
        int[] variableAt = FirstBasis.choose(program, point, tally.meter);
        PushBasis basis = new PushBasis(program, factors, variableAt, tally, observer);
        DualPushes dual = new DualPushes(basis, point);
        int dualPushes = dual.run(1);
        int primalPushes = new PrimalPushes(basis, point).run();
        dualPushes += dual.run(0);
        basis.rebuild();
        byte[] status = new byte[program.variables()];
        for (int variable = 0; variable < status.length; variable++) {
            boolean atUpper = point.value[variable] == program.program.upper[variable];
            status[variable] = basis.isBasic(variable) ? BASIC : atUpper ? AT_UPPER : AT_LOWER;
        }
        return new Crossover(Start.loaded(program, status, variableAt), primalPushes, dualPushes);
    }
}
