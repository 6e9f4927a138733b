package org.blockplex.solver.decompose.pricing;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.program.IntegerProgram;

/** Solves one block, and keeps whatever makes the next solve faster. One thread uses it at a time. */
public interface Pricer {
    /**
     * All arrays are by the block's columns, and the bounds lie within its own.
     *
     * @param isThorough false to take a plan and a bound that do not meet, where making them meet would be dear
     */
    Priced solve(double[] cost, double[] lower, double[] upper, boolean isThorough);

    static Pricer of(IntegerProgram block, Meter meter) {
        return KnapsackPricer.fits(block) ? new KnapsackPricer(block, meter) : new TreePricer(block, meter);
    }
}
