package org.blockplex.solver.decompose.pricing;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.lp.WarmLp;
import org.blockplex.solver.mip.program.IntegerProgram;

/** A {@link WarmLp} that follows a {@link Domain}. The domain knows no costs, so both outlast any change of those. */
public final class BoundedLp {
    public final IntegerProgram program;
    public final Domain domain;
    public final WarmLp lp;

    public BoundedLp(IntegerProgram program, Meter meter) {
        this.program = program;
        domain = new Domain(program.withObjective(new double[program.columns()], 0), meter);
        lp = new WarmLp(program.linear, program.rows, meter);
    }

    /** Solves under the domain's bounds on the integers, and once more from scratch if rounding errors got in the way. */
    public LpStatus solve(double cutoff) {
        for (int column = domain.nextTouched(); column >= 0; column = domain.nextTouched()) {
            if (program.integer[column]) {
                lp.setBounds(column, domain.lower(column), domain.upper(column));
            }
        }
        return lp.solveOrStartAfresh(cutoff);
    }

    public boolean isWhole() {
        return program.isWhole(lp.values);
    }
}
