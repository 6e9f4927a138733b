package org.blockplex.solver.basis;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.BlockProgram;

/** One of the paper's procedures, with the factors that it works on at hand under their own names. */
abstract class OnBlockFactors {
    final BlockProgram program;
    final Roles roles;
    final Keys keys;
    final Expansions expansions;
    final WorkingBasis working;
    final Meter meter;

    OnBlockFactors(BlockFactors factors) {
        program = factors.program();
        roles = factors.roles();
        keys = factors.keys();
        expansions = factors.expansions();
        working = factors.working();
        meter = factors.meter();
    }
}
