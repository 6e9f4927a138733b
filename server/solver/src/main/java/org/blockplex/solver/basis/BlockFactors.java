package org.blockplex.solver.basis;

import org.blockplex.solver.linalg.Elimination;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Figures;

/** The three stored parts of a {@link BlockBasis}, and the roles of the variables that they were made from. */
record BlockFactors(
        BlockProgram program, Roles roles, Keys keys, Expansions expansions, WorkingBasis working, Meter meter) {

    static BlockFactors empty(BlockProgram program, FactorChoice choice, Elimination elimination, Meter meter) {
        Roles roles = new Roles(program);
        Keys keys = new Keys(program, roles, choice, elimination, meter);
        Expansions expansions = new Expansions(program.linkingRows, program.blocks, keys);
        WorkingBasis working = new WorkingBasis(program, roles, keys, expansions, choice, elimination, meter);
        return new BlockFactors(program, roles, keys, expansions, working, meter);
    }

    long entries() {
        return keys.entries() + expansions.entries() + working.factor.entries();
    }

    String describe() {
        int signs = 0;
        int sparse = 0;
        for (int block = 1; block <= program.blocks; block++) {
            signs += keys.isSign(block) ? 1 : 0;
            sparse += keys.isSparse(block) ? 1 : 0;
        }
        return "The basis was held in block factors: "
                + counted(signs, "one-row block", "as a sign")
                + counted(program.blocks - signs - sparse, "block", "as a dense inverse")
                + counted(sparse, "block", "as a sparse LU, being too large to invert")
                + "the working basis, over " + Figures.grouped(working.size) + " of "
                + Figures.grouped(program.linkingRows) + " linking rows, "
                + (working.isSparse() ? "as a sparse LU, being large and mostly zero." : "as a dense inverse.");
    }

    private static String counted(int count, String noun, String form) {
        if (count == 0) {
            return "";
        }
        return count == 1 ? "1 " + noun + " " + form + "; " : Figures.counted(count, noun) + ", each " + form + "; ";
    }
}
