package org.blockplex.solver.decompose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search for one plan from each block. A move gives one block another plan. The linking rows may be broken on the way, at
 * their prices plus a surcharge that grows while they are and shrinks while they are not, so the search oscillates about them.
 */
final class PlanExchange {
    /** A block that has moved rests for at least this many moves, and at most three times as many. */
    private static final int TENURE = 3;

    private static final double RISE = 1.08;
    private static final double FALL = 0.97;

    /** A surcharge stays within this factor of its row's price. */
    private static final double RANGE = 30;

    /** Stands for the cost of breaking a row that no column can make up for. */
    private static final double FORBIDDEN = 1e100;

    /** A block that has a choice. */
    private static final class Chooser {
        final Block block;
        final List<Proposal> plans;
        final double[][] use;
        int current;
        int best;
        long restsUntil;

        Chooser(Block block, List<Proposal> plans, int current, int rows) {
            this.block = block;
            this.plans = plans;
            this.current = current;
            use = new double[plans.size()][rows];
            for (int plan = 0; plan < use.length; plan++) {
                plans.get(plan).addUseTo(use[plan]);
            }
        }
    }

    private final List<Chooser> choosers = new ArrayList<>();
    private final double[] point;
    private final Meter meter;

    /** All by linking row. */
    private final double[] activity;

    private final double[] lower;
    private final double[] upper;
    private final double[] price;
    private final double[] surcharge;

    /** What a unit beyond a limit really costs, in the cheapest column that only makes up for it. */
    private final double[] overCost;

    private final double[] underCost;

    /** Both are counted from the first choice. */
    private double cost;

    private double bestCost = FORBIDDEN * Tolerances.NOISE * Tolerances.NOISE;

    /** Starts from the master's optimum, whose own columns keep their values unless they only make up for one row. */
    PlanExchange(Split split, SparseMatrix links, double[] optimum, double[] prices, Meter meter) {
        this.meter = meter;
        point = optimum.clone();
        int rows = prices.length;
        activity = new double[rows];
        lower = new double[rows];
        upper = new double[rows];
        overCost = new double[rows];
        Arrays.setAll(lower, row -> split.program.rows[split.masterRows[row]].lower - Tolerances.CLEAN_PLAN);
        Arrays.setAll(upper, row -> split.program.rows[split.masterRows[row]].upper + Tolerances.CLEAN_PLAN);
        Arrays.fill(overCost, FORBIDDEN);
        underCost = overCost.clone();
        double least = Tolerances.WHOLE
                + Arrays.stream(prices).map(Math::abs).average().orElse(0) / RANGE;
        price = Arrays.stream(prices)
                .map(each -> Math.max(least, Math.abs(each)))
                .toArray();
        surcharge = price.clone();
        for (int column : split.masterColumns) {
            addOwnColumn(split.program, links, column);
        }
    }

    private void addOwnColumn(IntegerProgram program, SparseMatrix links, int column) {
        Program linear = program.linear;
        boolean makesUp = !program.integer[column]
                && links.length(column) == 1
                && linear.lower[column] == 0
                && linear.upper[column] == POSITIVE_INFINITY
                && linear.cost[column] >= 0;
        if (makesUp) {
            int row = links.index[links.start[column]];
            double entry = links.value[links.start[column]];
            double[] costs = entry < 0 ? overCost : underCost;
            costs[row] = Math.min(costs[row], linear.cost[column] / Math.abs(entry));
        } else {
            point[column] = program.integer[column] ? Math.rint(point[column]) : point[column];
            links.addTo(activity, column, point[column]);
        }
    }

    /** Every block must be added, with the number of the plan that it starts with. */
    void add(Block block, List<Proposal> plans, int first) {
        plans.get(first).addUseTo(activity);
        block.scatter(plans.get(first).values, point);
        if (plans.size() > 1) {
            choosers.add(new Chooser(block, plans, first, activity.length));
        }
    }

    /** The cheapest choice met within so much work, with the columns that make up for rows still to be solved for. */
    double @Nullable [] search(long operations, SplittableRandom random) {
        double none = bestCost;
        long deadline = meter.operations + operations;
        for (long move = 1; meter.operations < deadline && !choosers.isEmpty(); move++) {
            makeBestMove(move, random);
            for (int row = 0; row < activity.length; row++) {
                double changed =
                        surcharge[row] * (activity[row] > upper[row] || activity[row] < lower[row] ? RISE : FALL);
                surcharge[row] = Math.max(price[row] / RANGE, Math.min(price[row] * RANGE, changed));
            }
            meter.operations += choosers.size() + 4L * activity.length;
            meter.checkpointIfDue();
        }
        choosers.forEach(chooser -> chooser.block.scatter(chooser.plans.get(chooser.best).values, point));
        return bestCost < none ? point : null;
    }

    private void makeBestMove(long move, SplittableRandom random) {
        Chooser mover = null;
        int target = 0;
        double least = POSITIVE_INFINITY;
        for (Chooser chooser : choosers) {
            for (int plan = 0; plan < chooser.use.length; plan++) {
                double value = plan == chooser.current ? POSITIVE_INFINITY : weigh(chooser, plan);
                if (value < least && chooser.restsUntil < move) {
                    least = value;
                    mover = chooser;
                    target = plan;
                }
            }
            meter.countStreamed((chooser.use.length - 1L) * (2L * activity.length + 6));
        }
        if (mover != null) {
            for (int row = 0; row < activity.length; row++) {
                activity[row] += mover.use[target][row] - mover.use[mover.current][row];
            }
            cost += mover.plans.get(target).cost - mover.plans.get(mover.current).cost;
            mover.current = target;
            mover.restsUntil = move + random.nextInt(TENURE, 3 * TENURE);
        }
    }

    /** The cost after a move, with its broken rows surcharged. If it is truly the cheapest choice so far, it is kept. */
    private double weigh(Chooser chooser, int plan) {
        double[] taken = chooser.use[plan];
        double[] given = chooser.use[chooser.current];
        double charged = cost + chooser.plans.get(plan).cost - chooser.plans.get(chooser.current).cost;
        double real = charged;
        for (int row = 0; row < taken.length; row++) {
            double after = activity[row] + taken[row] - given[row];
            if (after > upper[row] || after < lower[row]) {
                double excess = after > upper[row] ? after - upper[row] : lower[row] - after;
                double trueCost = after > upper[row] ? overCost[row] : underCost[row];
                double weight = price[row] + surcharge[row];
                charged += excess * (weight < trueCost ? weight : trueCost);
                real += excess * trueCost;
            }
        }
        if (real < bestCost - Tolerances.EQUAL * Math.abs(real)) {
            bestCost = real;
            choosers.forEach(each -> each.best = each.current);
            chooser.best = plan;
        }
        return charged;
    }
}
