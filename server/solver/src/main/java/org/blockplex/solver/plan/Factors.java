package org.blockplex.solver.plan;

import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.BorderedBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.basis.WholeBasis;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;

/** A way of holding the basis. */
public enum Factors {
    /** Block factors, each chosen by its size. */
    BLOCKS,
    /** Block factors, all dense. */
    PAPER,
    SPARSE_LU,
    FULL_INVERSE;

    Basis create(BlockProgram program, Meter meter) {
        return switch (this) {
            case BLOCKS -> byBlocks(program, FactorChoice.BY_SIZE, meter);
            case PAPER -> byBlocks(program, FactorChoice.PAPER, meter);
            case SPARSE_LU -> WholeBasis.sparseLu(program, meter);
            case FULL_INVERSE -> WholeBasis.fullInverse(program, meter);
        };
    }

    private static Basis byBlocks(BlockProgram program, FactorChoice choice, Meter meter) {
        return program.linkingColumns == 0
                ? new BlockBasis(program, choice, meter)
                : new BorderedBasis(program, choice, meter);
    }
}
