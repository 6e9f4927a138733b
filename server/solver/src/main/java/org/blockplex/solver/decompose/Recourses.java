package org.blockplex.solver.decompose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.program.Row;
import org.jspecify.annotations.Nullable;

/** All blocks of a Benders decomposition, in a few groups, each of which has one estimate in the master. */
final class Recourses {
    private static final int MOST_GROUPS = 10;
    /** Blocks are solved in whole numbers so many at a time, so that a hopeless point is left early. */
    private static final int BATCH = 8;

    /** Per group: its least cost under any decisions. */
    final double[] leastCost;
    /** Whether every block had a point in the last sweep. */
    boolean areFeasible;

    long sweeps;

    private final Split split;
    private final WorkerPool pool;
    private final List<Recourse> blocks = new ArrayList<>();

    Recourses(Split split, WorkerPool pool, Meter meter) {
        this.split = split;
        this.pool = pool;
        int[] masterNumber = new int[split.program.columns()];
        Arrays.fill(masterNumber, -1);
        IntStream.range(0, split.masterColumns.length).forEach(k -> masterNumber[split.masterColumns[k]] = k);
        int[] scratch = new int[masterNumber.length];
        for (int number = 0; number < split.blocks(); number++) {
            blocks.add(new Recourse(split, number, masterNumber, scratch, meter.branch()));
            meter.checkpoint();
        }
        leastCost = new double[Math.min(MOST_GROUPS, blocks.size())];
    }

    /** Comes first, and says whether every group has one. */
    boolean findLeastCosts() {
        double[] least = new double[blocks.size()];
        pool.run(
                least.length,
                (number, worker) -> least[number] = blocks.get(number).leastCost());
        IntStream.range(0, least.length).forEach(number -> leastCost[number % leastCost.length] += least[number]);
        return Arrays.stream(leastCost).allMatch(Double::isFinite);
    }

    /** Solves every block's relaxation at a point, and returns a cut for each group; none if some block has no verdict. */
    @Nullable
    List<Row> sweep(BendersMaster master, double[] point) {
        LpStatus[] statuses = new LpStatus[blocks.size()];
        pool.run(
                statuses.length,
                (number, worker) -> statuses[number] = blocks.get(number).relax(point));
        sweeps++;
        areFeasible = Arrays.stream(statuses).allMatch(LpStatus.OPTIMAL::equals);
        if (!Arrays.stream(statuses).allMatch(status -> status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE)) {
            return null;
        }
        List<Row> cuts = new ArrayList<>();
        for (int group = 0; group < leastCost.length; group++) {
            int[] members = IntStream.iterate(
                            group, number -> number < statuses.length, number -> number + leastCost.length)
                    .toArray();
            int[] infeasible = Arrays.stream(members)
                    .filter(number -> statuses[number] == LpStatus.INFEASIBLE)
                    .limit(1)
                    .toArray();
            cuts.add(infeasible.length == 0 ? sum(master, members, group) : sum(master, infeasible, -1));
        }
        return cuts;
    }

    /** After a sweep in which all blocks had a point: gives them the implied bounds that they broke, and says how many. */
    int strengthen() {
        int[] added = new int[blocks.size()];
        pool.run(
                added.length,
                (number, worker) -> added[number] = blocks.get(number).strengthen());
        return Arrays.stream(added).sum();
    }

    private Row sum(BendersMaster master, int[] members, int group) {
        double[] slope = new double[master.decisions];
        double constant = 0;
        for (int number : members) {
            blocks.get(number).addSlopes(slope);
            constant += blocks.get(number).constant;
        }
        return master.cut(constant, slope, group);
    }

    boolean areWhole() {
        return blocks.stream().allMatch(block -> block.plan != null);
    }

    /**
     * After a sweep at a binary point: Laporte and Louveaux's cuts. With Q a group's cost there and L its least, {@code θ ≥ Q −
     * (Q − L)·(decisions that differ)}. If a block has no plan, at least one must differ.
     */
    List<Row> solveInIntegers(BendersMaster master, double[] point, double worthlessFrom) {
        List<Recourse> waiting =
                blocks.stream().filter(block -> block.plan == null).toList();
        for (int first = 0;
                first < waiting.size() && (first == 0 || objectiveAt(point) < worthlessFrom);
                first += BATCH) {
            List<Recourse> batch = waiting.subList(first, Math.min(waiting.size(), first + BATCH));
            pool.run(batch.size(), (number, worker) -> batch.get(number).solveInIntegers(point));
        }
        double[] cost = new double[leastCost.length];
        IntStream.range(0, blocks.size()).forEach(number -> cost[number % cost.length] += blocks.get(number).value);
        double ones = Arrays.stream(point).sum();
        List<Row> cuts = new ArrayList<>();
        for (int group = 0; group < cost.length; group++) {
            boolean hasPlan = cost[group] < POSITIVE_INFINITY;
            double fall = hasPlan ? Math.max(0, cost[group] - leastCost[group]) : 1;
            double[] slope =
                    Arrays.stream(point).map(value -> value == 1 ? fall : -fall).toArray();
            cuts.add(master.cut((hasPlan ? cost[group] : 1) - fall * ones, slope, hasPlan ? group : -1));
        }
        return cuts;
    }

    /** As far as the last solves bound it. */
    double objectiveAt(double[] point) {
        double objective = split.program.linear.offset
                + blocks.stream().mapToDouble(block -> block.value).sum();
        for (int k = 0; k < point.length; k++) {
            objective += split.program.linear.cost[split.masterColumns[k]] * point[k];
        }
        return objective;
    }

    /** The whole program's point. The blocks must be whole. */
    double[] planAt(double[] point) {
        double[] x = new double[split.program.columns()];
        blocks.forEach(block -> block.block.scatter(Objects.requireNonNull(block.plan), x));
        IntStream.range(0, point.length).forEach(k -> x[split.masterColumns[k]] = point[k]);
        return x;
    }

    long operations() {
        return blocks.stream().mapToLong(block -> block.meter.operations).sum();
    }
}
