package org.blockplex.solver.decompose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.blockplex.solver.decompose.pricing.PlainTree;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.branching.Pseudocosts;
import org.blockplex.solver.mip.program.PartCount;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Integers by blocks that rows tie. Column generation gives the bound of the blocks' hulls, at whose vertex all but a few
 * blocks are whole. That is where {@link MasterPlans} start from; and where blocks differ, branch and price
 * on the program's own columns closes what is left.
 */
final class DantzigWolfe implements BlockRoad, PlainTree.Relaxation {
    /** The root takes as much work as so many rounds like the trial's, which had to start every block afresh. */
    private static final int TRIALS_PER_ROOT = 5;

    /** Tries for a plan before the tree begins. */
    private static final int FIRST_ATTEMPTS = 4;
    /** Where there is no tree to follow. */
    private static final int MOST_ATTEMPTS = 60;
    /** The share of the work that goes into further tries while the tree runs. */
    private static final double SHARE_FOR_PLANS = 0.3;
    /** The same while, after so many nodes, it has closed less than this share of the gap. */
    private static final double SHARE_WHILE_STALLED = 0.8;

    private static final int PATIENCE = 20;

    private static final double LEAST_PROGRESS = 0.02;

    private final Search search;
    private final Split split;
    private final ColumnGeneration generation;
    private @Nullable MasterPlans plans;
    private final boolean hasAlikeBlocks;
    private final boolean goesFirst;
    private double rootBound = NEGATIVE_INFINITY;
    private final List<BlockReport.Round> rounds = new ArrayList<>();
    private @Nullable PlainTree tree;
    private double @Nullable [] values;
    private long nodes;
    private long treeRounds;

    DantzigWolfe(Search search, Split split, BasicSolution relaxed, long headStart, WorkerPool pool) {
        this.search = search;
        this.split = split;
        generation = new ColumnGeneration(search, split, relaxed.dual, pool);
        hasAlikeBlocks = generation.classes.size() < split.blocks();
        if (generation.domain.propagate()) {
            generation.domain.commit();
        } else {
            rootBound = POSITIVE_INFINITY;
        }
        generation.begin();
        goesFirst = rootBound < POSITIVE_INFINITY && split.isRegular() && mayPay(relaxed.value, headStart);
    }

    /**
     * Alike blocks and knapsacks are priced for next to nothing. Others must be enough for most to stay whole, and a sample
     * must show a tighter hull at a cost within the head start.
     */
    private boolean mayPay(double[] relaxed, long headStart) {
        if (hasAlikeBlocks || hasOneRowBlocks()) {
            return true;
        } else if (split.blocks() < split.masterRows.length) {
            return false;
        }
        PricingTrial trial = PricingTrial.of(generation, relaxed);
        search.counts.of(PartCount.Kind.PRICING, "Trial on a sample of blocks").record(0, operations());
        return trial.gain() > 0 && TRIALS_PER_ROOT * trial.roundOperations() <= headStart;
    }

    @Override
    public boolean step() {
        if (rootBound == POSITIVE_INFINITY) {
            return false;
        } else if (plans == null) {
            return roundAtRoot();
        } else if (hasAlikeBlocks) {
            plans.attempt();
            return plans.attempts < MOST_ATTEMPTS;
        } else if (plans.attempts < FIRST_ATTEMPTS
                || ((tree == null || tree.isBetweenPlunges()) && plans.operations < shareForPlans() * operations())) {
            plans.attempt();
            return true;
        }
        tree = tree != null
                ? tree
                : new PlainTree(
                        split.program.integers, generation.domain, new Pseudocosts(split.program.columns()), this);
        if (tree.hasWork()) {
            tree.step();
        }
        return tree.hasWork();
    }

    private boolean hasOneRowBlocks() {
        return split.blockRows.stream().allMatch(rows -> rows.length == 1);
    }

    private double shareForPlans() {
        boolean isStalled = nodes > PATIENCE && bound() - rootBound < LEAST_PROGRESS * (search.objective() - rootBound);
        return isStalled ? SHARE_WHILE_STALLED : SHARE_FOR_PLANS;
    }

    private boolean roundAtRoot() {
        long began = operations();
        int proposals = generation.master.proposals.size();
        ColumnGeneration.State state = generation.round();
        rootBound = Math.max(rootBound, generation.bound);
        rounds.add(new BlockReport.Round(rootBound, generation.master.trueObjective()));
        search.counts
                .of(PartCount.Kind.PRICING, "Rounds of pricing")
                .record(Math.max(0, generation.master.proposals.size() - proposals), operations() - began);
        if (state == ColumnGeneration.State.CONVERGED) {
            plans = new MasterPlans(search, split, generation);
        }
        return state == ColumnGeneration.State.RUNNING || state == ColumnGeneration.State.CONVERGED;
    }

    @Override
    public double solve() {
        long began = operations();
        nodes++;
        long roundsBefore = generation.rounds;
        values = generation.solve() == ColumnGeneration.State.CONVERGED ? generation.point() : null;
        double bound = generation.bound;
        treeRounds += generation.rounds - roundsBefore;
        if (values != null) {
            Objects.requireNonNull(plans).offerIfWhole(values);
        }
        search.counts.of(PartCount.Kind.PRICING, "Branch and price").record(0, operations() - began);
        return bound;
    }

    @Override
    public double @Nullable [] values() {
        return values;
    }

    /** A bound just above a step is as good as the next one. */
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
        return goesFirst && (plans == null || plans.attempts < FIRST_ATTEMPTS || plans.hasManyBlocks());
    }

    @Override
    public String merit() {
        return hasAlikeBlocks
                ? "many blocks are alike"
                : hasOneRowBlocks()
                        ? "each block is a single row"
                        : "a sample of blocks had tighter bounds in whole numbers";
    }

    @Override
    public long operations() {
        return generation.operations();
    }

    @Override
    public long pivots() {
        return generation.master.pivots();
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
        long rows = generation.master.rows();
        List<Integer> mixing = plans == null ? List.of() : plans.mixingBlocks();
        return new BlockReport(
                true,
                split.blocks(),
                generation.classes.size(),
                split.masterRows.length,
                rounds,
                mixing,
                generation.master.mostEntries,
                rows * rows);
    }

    @Override
    public List<String> describe() {
        List<String> sentences = new ArrayList<>();
        long rows = generation.master.rows();
        String kinds = hasAlikeBlocks
                ? ", of " + Figures.counted(generation.classes.size(), "kind") + " that were each priced once,"
                : "";
        sentences.add("Dantzig-Wolfe priced " + Figures.counted(split.blocks(), "block") + kinds + " under "
                + Figures.counted(split.masterRows.length, "linking row") + ", in "
                + Figures.counted(rounds.size(), "round") + ".");
        if (plans != null) {
            long mixing = plans.mixingBlocks().size();
            sentences.add("At its master's optimum " + Figures.grouped(mixing)
                    + " of the blocks mixed plans. The master ran on the paper's factors, which held up to "
                    + Figures.counted(generation.master.mostEntries, "number") + "; its full inverse has "
                    + Figures.grouped(rows * rows) + ".");
        }
        if (nodes > 0) {
            sentences.add("Branch and price solved " + Figures.counted(nodes, "node") + ", in "
                    + Figures.counted(treeRounds, "round") + ".");
        }
        return sentences;
    }
}
