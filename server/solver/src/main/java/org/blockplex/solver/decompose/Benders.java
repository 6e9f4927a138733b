package org.blockplex.solver.decompose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.blockplex.solver.decompose.pricing.PlainTree;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.branching.Pseudocosts;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.lp.WarmLp;
import org.blockplex.solver.mip.node.PlanCheck;
import org.blockplex.solver.mip.node.ReducedCostFixing;
import org.blockplex.solver.mip.program.PartCount;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.Figures;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Integers by blocks that columns tie, in one tree. Fixed decisions leave the blocks apart, and a sweep over them gives a
 * cut for each group. The root separates halfway to a moving centre; the tree, at whole points. Where blocks have integers
 * and such a point survives those cuts, they are solved in whole numbers.
 */
final class Benders implements BlockRoad, PlainTree.Relaxation {
    private static final int MOST_ROOT_ROUNDS = 100;
    /** The root's rounds end after so many in a row that gained next to nothing. */
    private static final int PATIENCE = 5;
    /** Sweeps at one node, beyond which its cuts are taken to be lost in rounding. */
    private static final int MOST_SWEEPS = 200;
    /** As a share of the gap. */
    private static final double FAR_BEHIND = 0.15;
    /** With at least so many blocks, and columns for each shared one, a node here is far cheaper than one of the whole. */
    private static final int MANY_BLOCKS = 8;

    private static final int MANY_COLUMNS = 50;

    private final Search search;
    private final Split split;
    private final Meter meter;
    private final Recourses blocks;
    private final PlanCheck check;
    private final double[] centre;
    private final List<BlockReport.Round> rounds = new ArrayList<>();
    private @Nullable BendersMaster master;
    private @Nullable PlainTree tree;
    private double rootBound = NEGATIVE_INFINITY;
    private double @Nullable [] values;
    private boolean isPostponed;
    private int idleRounds;
    /** Of the sweeps at nodes that were far behind. They still sharpen the master, so they get as much work as it does. */
    private long earlySweepOperations;

    private long blockOperations;
    private long nodes;

    /** Starts from the relaxation's optimum. */
    Benders(Search search, Split split, double[] relaxed, WorkerPool pool) {
        this.search = search;
        this.split = split;
        meter = search.meter.branch();
        check = new PlanCheck(split.program, meter);
        blocks = new Recourses(split, pool, meter);
        centre = Arrays.stream(split.masterColumns)
                .mapToDouble(column -> relaxed[column])
                .toArray();
    }

    @Override
    public boolean step() {
        if (master == null) {
            return begin();
        } else if (tree == null) {
            return roundAtRoot(master);
        } else if (tree.hasWork()) {
            tree.step();
        }
        return tree.hasWork();
    }

    private boolean begin() {
        if (!blocks.findLeastCosts()) {
            return false;
        }
        master = new BendersMaster(split, blocks.leastCost, meter);
        rootBound = master.node.domain.propagate() ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        return separateAtCentre(master) && rootBound < POSITIVE_INFINITY;
    }

    private boolean roundAtRoot(BendersMaster master) {
        LpStatus status = master.node.solve(POSITIVE_INFINITY);
        if (status != LpStatus.OPTIMAL) {
            rootBound = status == LpStatus.INFEASIBLE ? POSITIVE_INFINITY : rootBound;
            return false;
        }
        double bound = master.node.lp.bound();
        idleRounds = bound > rootBound + Tolerances.EFFICACY * Math.abs(bound) ? 0 : idleRounds + 1;
        rootBound = Math.max(rootBound, bound);
        rounds.add(new BlockReport.Round(rootBound, Double.NaN));
        for (int k = 0; k < centre.length; k++) {
            centre[k] = idleRounds > 1 ? master.node.lp.values[k] : (centre[k] + master.node.lp.values[k]) / 2;
        }
        if (rounds.size() >= MOST_ROOT_ROUNDS || idleRounds >= PATIENCE) {
            tree = new PlainTree(
                    master.node.program.integers,
                    master.node.domain,
                    new Pseudocosts(master.node.program.columns()),
                    this);
        }
        return separateAtCentre(master);
    }

    private boolean separateAtCentre(BendersMaster master) {
        List<Row> cuts = blocks.sweep(master, centre);
        if (cuts != null) {
            count("Benders", cuts.size());
            master.add(cuts);
            if (blocks.areFeasible) {
                count("Implied bounds in the blocks", blocks.strengthen());
            }
        }
        return cuts != null;
    }

    /** Credits a kind of cut with the blocks' work since the last count. */
    private void count(String kind, int cuts) {
        long spent = blocks.operations() - blockOperations;
        blockOperations += spent;
        search.counts.of(PartCount.Kind.CUT, kind).record(cuts, spent);
    }

    @Override
    public double solve() {
        BendersMaster master = Objects.requireNonNull(this.master);
        WarmLp lp = master.node.lp;
        nodes++;
        values = null;
        isPostponed = false;
        double bound = NEGATIVE_INFINITY;
        boolean goesOn = true;
        for (int turn = 0; turn < MOST_SWEEPS && goesOn; turn++) {
            LpStatus status = master.node.solve(worthlessFrom());
            bound = status == LpStatus.INFEASIBLE ? POSITIVE_INFINITY : Math.max(bound, lp.bound());
            if (status != LpStatus.OPTIMAL) {
                goesOn = false;
            } else if (master.node.isWhole()) {
                goesOn = master.addFromPool() || cutOffWholePoint(master);
            } else if (turn > 0 || !master.addFromPool()) {
                values = lp.values;
                ReducedCostFixing.apply(master.node.program.integers, lp, master.node.domain, search.objective());
                goesOn = false;
            }
        }
        return bound;
    }

    /** Takes the plan at the master's optimum, and says whether that gave a cut which it breaks. */
    private boolean cutOffWholePoint(BendersMaster master) {
        boolean isEarly = isFarBehind(master);
        isPostponed = isEarly && earlySweepOperations >= meter.operations;
        double[] point = Arrays.copyOf(master.node.lp.values, master.decisions);
        Arrays.stream(master.node.program.integers).forEach(column -> point[column] = Math.rint(point[column]) + 0.0);
        List<Row> cuts = isPostponed ? null : blocks.sweep(master, point);
        if (cuts == null) {
            return false;
        }
        earlySweepOperations += isEarly ? blocks.operations() - blockOperations : 0;
        List<Row> broken = cuts.stream().filter(master::isBroken).toList();
        count("Benders", broken.size());
        if (broken.isEmpty() && blocks.areFeasible && !blocks.areWhole()) {
            isPostponed = isEarly;
            if (!isPostponed) {
                broken = blocks.solveInIntegers(master, point, worthlessFrom()).stream()
                        .filter(master::isBroken)
                        .toList();
                count("Integer L-shaped", broken.size());
            }
        }
        if (blocks.areFeasible && blocks.areWhole() && blocks.objectiveAt(point) < search.objective()) {
            double before = search.objective();
            search.adopt(check.judge(blocks.planAt(point)).plan());
            search.counts
                    .of(PartCount.Kind.HEURISTIC, "Whole points of Benders' master")
                    .record(search.objective() < before ? 1 : 0, 0);
        }
        if (!broken.isEmpty()) {
            master.add(broken);
        }
        return !broken.isEmpty();
    }

    /** Whether the node lies so far from the least bound that it may well be pruned before its turn comes again. */
    private boolean isFarBehind(BendersMaster master) {
        double least = Objects.requireNonNull(tree).leastOpenBound();
        return search.plan().isPresent()
                && master.node.lp.bound() > least + FAR_BEHIND * Math.max(0, search.objective() - least);
    }

    @Override
    public double @Nullable [] values() {
        return values;
    }

    @Override
    public boolean isPostponed() {
        return isPostponed;
    }

    @Override
    public double worthlessFrom() {
        return search.givenStep().leastRoundingUpTo(search.worthlessFrom());
    }

    @Override
    public double bound() {
        return tree == null ? rootBound : Math.max(rootBound, tree.bound());
    }

    @Override
    public boolean goesFirst() {
        return split.blocks() >= MANY_BLOCKS && split.program.columns() >= MANY_COLUMNS * split.masterColumns.length;
    }

    @Override
    public String merit() {
        return "a few shared decisions tie many blocks";
    }

    @Override
    public long operations() {
        return meter.operations + blockOperations;
    }

    @Override
    public long pivots() {
        return master == null ? 0 : master.node.lp.pivots();
    }

    @Override
    public long bytes() {
        return tree == null ? 0 : tree.bytes();
    }

    @Override
    public long nodes() {
        return nodes;
    }

    @Override
    public BlockReport report() {
        return new BlockReport(
                false, split.blocks(), split.blocks(), split.masterColumns.length, rounds, List.of(), 0, 0);
    }

    @Override
    public List<String> describe() {
        return List.of("Benders kept " + Figures.counted(split.masterColumns.length, "shared decision")
                + " in its master, and made " + Figures.counted(blocks.sweeps, "sweep") + " over "
                + Figures.counted(split.blocks(), "block") + " in " + Figures.counted(nodes, "node") + ".");
    }
}
