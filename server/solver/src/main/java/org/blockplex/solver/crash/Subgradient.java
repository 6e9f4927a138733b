package org.blockplex.solver.crash;

import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.SparseMatrix;

/** Some blocks' terms A0·x in the Lagrangian's subgradient, and c·x in its value. */
final class Subgradient {
    /** Per linking row. */
    final double[] usage;

    double cost;
    int movedBlocks;
    /** Whether some block could not be solved, which makes the rest meaningless. */
    boolean failed;

    private final BlockProgram program;

    Subgradient(BlockProgram program) {
        this.program = program;
        usage = new double[program.linkingRows];
    }

    void add(Subgradient other, double weight) {
        Tableaus.addMultiple(usage, weight, other.usage);
        cost += weight * other.cost;
        movedBlocks += other.movedBlocks;
        failed |= other.failed;
    }

    void addBlock(int block, double[] value) {
        for (int column = program.firstColumn[block]; column < program.firstColumn[block + 1]; column++) {
            addVariable(column, value[column]);
        }
    }

    void addVariable(int variable, double x) {
        if (x == 0 || variable >= program.columns) {
            return;
        }
        SparseMatrix matrix = program.matrix;
        cost += program.program.cost[variable] * x;
        for (int entry = matrix.start[variable]; entry < program.ownStart[variable]; entry++) {
            usage[matrix.index[entry]] += matrix.value[entry] * x;
        }
    }
}
