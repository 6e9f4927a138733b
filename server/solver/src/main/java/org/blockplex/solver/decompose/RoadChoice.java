package org.blockplex.solver.decompose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.program.BasicSolution;
import org.jspecify.annotations.Nullable;

/**
 * Lets a decomposition take turns with branch and cut. It goes first if its trial speaks for it, and then gets a share of the
 * work that follows how much nearer its bound is to the goal. Both give their plans and bounds to one search, so either may end it.
 */
public final class RoadChoice implements Search.Rival, AutoCloseable {
    /** The most operations that a decomposition which goes first has to itself, per row, column and entry. */
    private static final long HEAD_START = 20_000;

    /** The operations that a decomposition which the user asked for has to itself. Then branch and cut joins in, so that it ends. */
    private static final long FORCED_HEAD_START = 1_000_000_000;

    /** The operations that branch and cut has to itself otherwise, within which most small models end. */
    private static final long TREE_HEAD_START = 60_000_000;

    /** A decomposition's work beside that of branch and cut: at the least, and at the most. */
    private static final double SMALL_SHARE = 0.1;

    private static final double LARGE_SHARE = 10;

    /** The most for one that went first, while branch and cut is at its root, whose cuts may yet give as good a bound. */
    private static final double SHARE_BEFORE_TREE = 2;

    /** The two have equal shares where one gap is about 1.5 times the other. */
    private static final int STEEPNESS = 6;

    /** Each has its namesake among the public roads. */
    public enum Winner {
        BRANCH_AND_CUT,
        DANTZIG_WOLFE,
        BENDERS
    }

    /** What the user has said. */
    public record Terms(boolean isForced, boolean areBlocksChosen) {}

    private final Search search;
    private final BasicSolution relaxed;

    private final long relaxedOperations;
    private final Terms terms;
    private final WorkerPool pool;
    private final List<String> sentences = new ArrayList<>();
    private @Nullable BlockRoad road;
    private boolean isOver;
    private boolean hasRun;
    private boolean wentFirst;
    private long lastStep;
    private long reportedOperations;
    private long reportedPivots;
    private long reportedNodes;

    /** Takes the relaxation's optimum, and the work that it took. */
    public RoadChoice(Search search, BasicSolution relaxed, long relaxedOperations, Terms terms) {
        this.search = search;
        this.relaxed = relaxed;
        this.relaxedOperations = relaxedOperations;
        this.terms = terms;

        pool = new WorkerPool(search.threads);
    }

    @Override
    public void takeTurn() {
        if (isOver) {
            return;
        }
        road = road != null ? road : findRoad();
        isOver = road == null;
        while (road != null
                && !isOver
                && !search.isWithinGap()
                && !search.isAtNodeLimit()
                && !search.isSpent()
                && hasTurn(road)) {
            hasRun = true;
            isOver = !road.step();
            isOver |= road.bytes() > search.limits.bytes() / 2;
            search.reportRival(
                    road.bound(),
                    road.operations() - reportedOperations,
                    road.pivots() - reportedPivots,
                    road.nodes() - reportedNodes);
            lastStep = road.operations() - reportedOperations;
            reportedOperations = road.operations();
            reportedPivots = road.pivots();
            reportedNodes = road.nodes();
        }
    }

    private long treeOperations() {
        return relaxedOperations + search.operations() - reportedOperations;
    }

    private @Nullable BlockRoad findRoad() {
        IntegerProgram program = search.given.withWholeBounds();
        if (program.hasCrossedBounds()) {
            return null;
        }
        Split byRows = Splits.tiedByRows(program, terms.areBlocksChosen).orElse(null);
        Split byColumns = Splits.tiedByColumns(program, terms.areBlocksChosen).orElse(null);
        if (byColumns != null && (byRows == null || byColumns.masterColumns.length < byRows.masterRows.length)) {
            return new Benders(search, byColumns, relaxed.value, pool);
        } else if (byRows != null) {
            return new DantzigWolfe(search, byRows, relaxed, headStart(), pool);
        }
        if (terms.isForced) {
            sentences.add("No blocks were found that Dantzig-Wolfe or Benders could use.");
        }
        return null;
    }

    private long headStart() {
        return HEAD_START * search.given.size();
    }

    /** Its next step is taken to cost what its last did. */
    private boolean hasTurn(BlockRoad its) {
        if (terms.isForced) {
            return its.operations() <= Math.max(headStart(), FORCED_HEAD_START) + treeOperations();
        } else if (its.goesFirst() && its.operations() <= headStart()) {
            wentFirst = true;
            return true;
        }
        return treeOperations() >= TREE_HEAD_START && its.operations() + lastStep <= share(its) * treeOperations();
    }

    /** The work that a gap takes grows far faster than the gap, so the share goes with a power of the two gaps' ratio. */
    private double share(BlockRoad its) {
        double bound = search.givenStep().roundUp(its.bound());
        double goal = search.worthlessFrom();
        boolean hasTree = search.nodes() > reportedNodes;
        if (bound <= search.treeBound() || !(hasTree || wentFirst)) {
            return SMALL_SHARE;
        }
        double most = hasTree ? LARGE_SHARE : SHARE_BEFORE_TREE;
        double ratio = (goal - search.treeBound()) / (goal - bound);
        return goal <= bound || goal == POSITIVE_INFINITY
                ? most
                : Math.min(most, SMALL_SHARE * Math.pow(ratio, STEEPNESS));
    }

    /** The road whose bound the search ended with. */
    public Winner winner() {
        if (road == null || !hasRun || search.givenStep().roundUp(road.bound()) <= search.treeBound()) {
            return Winner.BRANCH_AND_CUT;
        }
        return road instanceof Benders ? Winner.BENDERS : Winner.DANTZIG_WOLFE;
    }

    /** Of the decomposition that was tried, whether or not it won. */
    public Optional<BlockReport> report() {
        return Optional.ofNullable(hasRun ? road : null).map(BlockRoad::report);
    }

    public List<String> describe() {
        List<String> all = new ArrayList<>(sentences);
        if (road != null && hasRun) {
            all.add(reason(road));
            all.addAll(road.describe());
            all.add(
                    winner() == Winner.BRANCH_AND_CUT
                            ? "That gave no better bound than branch and cut."
                            : "That gave a better bound than branch and cut.");
        }
        return all;
    }

    private String reason(BlockRoad its) {
        if (terms.isForced) {
            return "The decomposition ran first, as asked.";
        }
        return wentFirst
                ? "The decomposition ran first, since " + its.merit() + "."
                : "Branch and cut ran first, and then took turns with a decomposition.";
    }

    @Override
    public void close() {
        pool.close();
    }
}
