package org.blockplex.solver.decompose.pricing;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.program.IntList;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.mip.program.WholeNumbers;
import org.blockplex.solver.program.Branchless;

/**
 * A block of one inequality over bounded integers, by dynamic programming. Every column starts at the bound where it weighs
 * least. Those that gain by leaving it are the items of a knapsack, a wide one as steps of 1, 2, 4, ….
 */
final class KnapsackPricer implements Pricer {
    /** Of the table, whose size is the steps times the row's width. */
    private static final double MOST_CELLS = 2e7;

    /** The row as {@code weight·x ≤ capacity} in whole numbers. */
    private final long[] weight;

    private final long capacity;
    private final Meter meter;
    private final IntList stepColumn = new IntList();
    private final IntList stepCount = new IntList();
    private double[] best = new double[0];
    private byte[] isTaken = new byte[0];

    KnapsackPricer(IntegerProgram block, Meter meter) {
        this.meter = meter;
        Row row = block.rows[0];
        double divisor = WholeNumbers.commonDivisor(row.value);
        int sign = Double.isFinite(row.upper) ? 1 : -1;
        weight = new long[block.columns()];
        for (int k = 0; k < row.length(); k++) {
            weight[row.index[k]] = Math.round(sign * row.value[k] / divisor);
        }
        capacity = (long) WholeNumbers.floor((sign > 0 ? row.upper : -row.lower) / divisor);
    }

    static boolean fits(IntegerProgram block) {
        if (block.rows.length != 1 || block.integers.length < block.columns()) {
            return false;
        }
        Row row = block.rows[0];
        double divisor = WholeNumbers.commonDivisor(row.value);
        int sign = Double.isFinite(row.upper) ? 1 : -1;
        double room = sign > 0 ? row.upper : -row.lower;
        double steps = 0;
        for (int k = 0; k < row.length(); k++) {
            double lower = block.linear.lower[row.index[k]];
            double upper = block.linear.upper[row.index[k]];
            room -= sign * row.value[k] * (sign * row.value[k] > 0 ? lower : upper);
            steps += upper - lower < Integer.MAX_VALUE
                    ? 1 + Math.getExponent(Math.max(1, upper - lower))
                    : POSITIVE_INFINITY;
        }
        return Double.isFinite(row.lower) != Double.isFinite(row.upper)
                && divisor > 0
                && steps * (1 + Math.abs(room) / divisor) <= MOST_CELLS;
    }

    @Override
    public Priced solve(double[] cost, double[] lower, double[] upper, boolean isThorough) {
        double[] x = new double[cost.length];
        long room = capacity;
        for (int column = 0; column < x.length; column++) {
            x[column] = weight[column] > 0 ? lower[column] : upper[column];
            room -= weight[column] * (long) x[column];
        }
        if (room < 0) {
            return Priced.INFEASIBLE;
        }
        long demand = listSteps(cost, lower, upper, room);
        int width = (int) Math.min(room, demand) + 1;
        if (demand > room) {
            fillTable(cost, width);
        }
        int left = width - 1;
        for (int step = stepColumn.size() - 1; step >= 0; step--) {
            int column = stepColumn.get(step);
            if (demand <= room || isTaken[step * width + left] != 0) {
                x[column] += Long.signum(weight[column]) * (double) stepCount.get(step);
                left -= weightOf(step);
            }
        }
        double objective = 0;
        for (int column = 0; column < x.length; column++) {
            objective += cost[column] * x[column];
        }
        meter.operations += 6L * x.length;
        return new Priced(objective, x, null);
    }

    /** Lists the steps from the lightest point that gain something, and returns their weight together. */
    private long listSteps(double[] cost, double[] lower, double[] upper, long room) {
        stepColumn.clear();
        stepCount.clear();
        long demand = 0;
        for (int column = 0; column < cost.length; column++) {
            long range = cost[column] * weight[column] < 0
                    ? Math.min((long) (upper[column] - lower[column]), room / Math.abs(weight[column]))
                    : 0;
            demand += range * Math.abs(weight[column]);
            for (long count = 1; range > 0; range -= count, count *= 2) {
                stepColumn.add(column);
                stepCount.add((int) Math.min(count, range));
            }
        }
        return demand;
    }

    private int weightOf(int step) {
        return (int) Math.abs(weight[stepColumn.get(step)]) * stepCount.get(step);
    }

    /** best(w) is the greatest gain of the steps so far within a weight of w. */
    private void fillTable(double[] cost, int width) {
        best = best.length < width ? new double[width] : best;
        isTaken = isTaken.length < stepColumn.size() * width ? new byte[stepColumn.size() * width] : isTaken;
        Arrays.fill(best, 0, width, 0);
        for (int step = 0; step < stepColumn.size(); step++) {
            int needed = weightOf(step);
            double gain = Math.abs(cost[stepColumn.get(step)]) * stepCount.get(step);
            Arrays.fill(isTaken, step * width, step * width + needed, (byte) 0);
            for (int within = width - 1; within >= needed; within--) {
                double with = best[within - needed] + gain;
                isTaken[step * width + within] = (byte) Branchless.exceeds(with, best[within]);
                best[within] = with > best[within] ? with : best[within];
            }
        }
        meter.countStreamed(2L * stepColumn.size() * width);
    }
}
