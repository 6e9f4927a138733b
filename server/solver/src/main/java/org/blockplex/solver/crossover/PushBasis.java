package org.blockplex.solver.crossover;

import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.Update;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Tally;

/** The basis under crossover's pushes: its factors, which variables are in it, and the count of its pivots. */
final class PushBasis {
    final BlockProgram program;
    final Basis factors;
    final Tally tally;

    private final Observer observer;
    private final int[] variableAt;
    private final int[] positionOf;

    PushBasis(BlockProgram program, Basis factors, int[] variableAt, Tally tally, Observer observer) {
        this.program = program;
        this.factors = factors;
        this.variableAt = variableAt;
        this.tally = tally;
        this.observer = observer;
        positionOf = new int[program.variables()];
        factors.load(variableAt);
        followFactors();
    }

    int variableAt(int position) {
        return variableAt[position];
    }

    /** Of a basic variable. */
    int positionOf(int variable) {
        return positionOf[variable];
    }

    boolean isBasic(int variable) {
        return variableAt.length > 0 && variableAt[positionOf[variable]] == variable;
    }

    /** Puts the variable whose g was solved for last at a position. */
    void exchange(int position, int entering, SparseVector g, boolean degenerate) {
        observer.beforePivot();
        Update update = factors.replace(position, entering, g, 0);
        positionOf[entering] = position;
        tally.countPivot(program.label[program.blockOf(entering)], update, degenerate);
        observer.advanced(factors.entries());
        if (factors.needsRebuild()) {
            rebuild();
        }
    }

    void rebuild() {
        factors.rebuild();
        followFactors();
    }

    /** A repair of a singular basis may have changed its variables. */
    private void followFactors() {
        for (int position = 0; position < variableAt.length; position++) {
            positionOf[variableAt[position]] = position;
        }
    }
}
