package org.blockplex.solver.decompose;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.Tolerances;

/** A column of the restricted master: a plan of a block, or a ray of one. */
final class Proposal {
    final BlockClass owner;
    final double[] values;
    final boolean isRay;
    final double cost;
    /** What it takes of the linking rows. */
    final Row use;

    /** In the master's last optimum. */
    double weight;

    byte status = AT_LOWER;
    /** The members that a dive has given this plan. */
    int settled;
    /** The master's solves since it last was basic. */
    int age;
    /** Whether the present bounds allow it. */
    boolean isAdmitted = true;

    Proposal(BlockClass owner, double[] values, boolean isRay) {
        this.owner = owner;
        this.values = values;
        this.isRay = isRay;
        double[] taken = new double[owner.links.rows];
        for (int local = 0; local < values.length; local++) {
            if (values[local] != 0) {
                owner.links.addTo(taken, local, values[local]);
            }
        }
        int[] rows = IntStream.range(0, taken.length)
                .filter(row -> Math.abs(taken[row]) > Tolerances.EQUAL)
                .toArray();
        use = Row.atMost(
                rows, Arrays.stream(rows).mapToDouble(row -> taken[row]).toArray(), 0);
        cost = owner.program.linear.objectiveAt(values);
    }

    void addUseTo(double[] activity) {
        for (int k = 0; k < use.length(); k++) {
            activity[use.index[k]] += use.value[k];
        }
    }

    /** Equal for equal plans of one class, and all but surely not for others. */
    long fingerprint() {
        long mixed = owner.number;
        for (double value : values) {
            mixed = (mixed ^ mixed >>> 29 ^ Float.floatToIntBits((float) value + 0f)) * 0x9E3779B97F4A7C15L + 1;
        }
        return mixed;
    }

    /** Its cost less what the prices pay for its use. */
    double pricedCost(double[] prices) {
        return cost - use.activity(prices);
    }
}
