package org.blockplex.solver.decompose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.decompose.pricing.Priced;
import org.blockplex.solver.decompose.pricing.Pricer;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.lp.WarmLp;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * One block's cost as a function of the shared decisions. Its program has copies of those, fixed by their bounds, so their
 * reduced costs are the slopes of a cut and the basis stays warm from one point to the next.
 */
final class Recourse {
    /** The block's own columns, and then the shared ones that it meets. */
    final Block block;

    final Meter meter;
    /** Of the last {@link #relax}: {@code cost ≥ constant + slope·shared}, or if infeasible, {@code 0 ≥} the same. */
    final double[] slope;

    double constant;
    /** Of the last solve: a bound on the block's cost. */
    double value;
    /** Of the last solve, by the block's columns; none if its integers are not whole. */
    double @Nullable [] plan;

    private final int own;
    /** Per shared column that it meets: its number in the master. */
    private final int[] inMaster;

    private final IntegerProgram program;
    private final WarmLp lp;
    private @Nullable Pricer pricer;
    private @Nullable ImpliedLinks implied;

    Recourse(Split split, int number, int[] masterNumber, int[] scratch, Meter meter) {
        this.meter = meter;
        int[] rows = split.blockRows.get(number);
        int[] columns = split.blockColumns.get(number);
        int[] shared = Arrays.stream(rows)
                .flatMap(row -> Arrays.stream(split.program.rows[row].index))
                .filter(column -> masterNumber[column] >= 0)
                .distinct()
                .toArray();
        own = columns.length;
        inMaster = Arrays.stream(shared).map(column -> masterNumber[column]).toArray();
        block = new Block(
                split.program,
                rows,
                IntStream.concat(Arrays.stream(columns), Arrays.stream(shared)).toArray(),
                scratch);
        double[] cost = Arrays.copyOf(Arrays.copyOf(block.program.linear.cost, own), block.columns.length);
        program = block.program.withObjective(cost, 0);
        lp = new WarmLp(program.linear, program.rows, meter);
        slope = new double[shared.length];
    }

    /** Before any other solve: the least cost under any decisions; −∞ if none can be given, and +∞ if there is no point. */
    double leastCost() {
        meter.checkpoint();
        LpStatus status = lp.solveOrStartAfresh(POSITIVE_INFINITY);
        return status == LpStatus.INFEASIBLE
                ? POSITIVE_INFINITY
                : status == LpStatus.OPTIMAL ? lp.bound() : NEGATIVE_INFINITY;
    }

    /** Solves the relaxation at the master's point. */
    LpStatus relax(double[] point) {
        meter.checkpoint();
        for (int k = 0; k < inMaster.length; k++) {
            lp.setBounds(own + k, point[inMaster[k]], point[inMaster[k]]);
        }
        LpStatus status = lp.solveOrStartAfresh(POSITIVE_INFINITY);
        plan = null;
        if (status == LpStatus.OPTIMAL) {
            value = lp.bound();
            constant = value;
            for (int k = 0; k < inMaster.length; k++) {
                slope[k] = lp.reducedCost(own + k);
                constant -= slope[k] * point[inMaster[k]];
            }
            plan = program.isWhole(lp.values) ? lp.values : null;
        } else if (status == LpStatus.INFEASIBLE) {
            takeFarkas(lp.proof(status, 0));
        }
        return status;
    }

    /** After {@link #relax} has found an optimum: adds the implied bounds that it breaks, and says how many. */
    int strengthen() {
        implied = implied == null ? new ImpliedLinks(program, own, meter) : implied;
        List<Row> broken = implied.takeBroken(lp.values);
        if (!broken.isEmpty()) {
            lp.changeCuts(row -> true, broken);
        }
        return broken.size();
    }

    /** The proof holds for all points, so it still does with the block's own columns at their most helpful bounds. */
    private void takeFarkas(Row proof) {
        Arrays.fill(slope, 0);
        constant = -proof.upper;
        for (int k = 0; k < proof.length(); k++) {
            int column = proof.index[k];
            double corner = proof.value[k] > 0 ? program.linear.lower[column] : program.linear.upper[column];
            if (column >= own) {
                slope[column - own] = proof.value[k];
            } else if (Double.isFinite(corner)) {
                constant += proof.value[k] * corner;
            }
        }
    }

    /** Solves the block in whole numbers at a binary point, where its relaxation was not whole. */
    void solveInIntegers(double[] point) {
        double[] lower = program.columnLowers();
        double[] upper = program.columnUppers();
        for (int k = 0; k < inMaster.length; k++) {
            lower[own + k] = point[inMaster[k]];
            upper[own + k] = point[inMaster[k]];
        }
        pricer = pricer == null ? Pricer.of(program, meter) : pricer;
        Priced priced = pricer.solve(program.linear.cost, lower, upper, true);
        value = Math.max(value, priced.bound);
        plan = priced.plan;
    }

    /** Adds the slopes to an array by the master's columns. */
    void addSlopes(double[] sum) {
        for (int k = 0; k < inMaster.length; k++) {
            sum[inMaster[k]] += slope[k];
        }
    }
}
