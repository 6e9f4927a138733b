package org.blockplex.solver.decompose.pricing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.BranchAndCut;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.SearchLimits;
import org.blockplex.solver.mip.branching.Pseudocosts;
import org.blockplex.solver.mip.cuts.CutRounds;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.domain.Implications;
import org.blockplex.solver.mip.domain.Side;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.node.ReducedCostFixing;
import org.blockplex.solver.mip.program.Audit;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.PartCounts;
import org.blockplex.solver.plan.Pipeline;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Any block, by a {@link PlainTree} over a relaxation that keeps its basis, its cuts and its pseudocosts from one solve to
 * the next. A block whose trees are large gets more cuts, and one that is too hard for that, the full branch and cut.
 */
final class TreePricer implements Pricer, PlainTree.Relaxation {
    private static final int MOST_NODES = 300;
    /** A tree of more nodes is followed by rounds of cuts in the next solve. */
    private static final int FEW_NODES = 30;

    private static final int CUT_ROUNDS = 3;
    private static final SearchLimits FULL_SEARCH = new SearchLimits(0, 0, 20_000, Long.MAX_VALUE, 32_000_000);

    private final IntegerProgram block;
    private final Meter meter;
    private final BoundedLp node;
    private final Domain domain;
    private final Pseudocosts pseudocosts;
    private final boolean isEmpty;
    private @Nullable CutRounds cuts;
    private int cutRoundsDue;
    private double[] cost = new double[0];
    private double @Nullable [] best;
    private double bestObjective;
    private LpStatus status = LpStatus.FAILED;

    TreePricer(IntegerProgram block, Meter meter) {
        this.block = block;
        this.meter = meter;
        node = new BoundedLp(block, meter);
        domain = node.domain;
        pseudocosts = new Pseudocosts(block.columns());
        isEmpty = !domain.propagate();
        if (!isEmpty) {
            domain.commit();
        }
        cutRoundsDue = block.integers.length < block.columns() ? CUT_ROUNDS : 0;
    }

    @Override
    public Priced solve(double[] newCost, double[] lower, double[] upper, boolean isThorough) {
        domain.undoTo(0);
        for (int column : block.integers) {
            domain.tighten(Side.lower(column), lower[column]);
            domain.tighten(Side.upper(column), -upper[column]);
        }
        if (isEmpty || !domain.propagate()) {
            return Priced.INFEASIBLE;
        }
        cost = newCost;
        node.lp.setCosts(cost);
        startFromLastPlan(lower, upper);
        if (node.solve(POSITIVE_INFINITY) == LpStatus.UNBOUNDED) {
            return unbounded(lower, upper);
        }
        addCuts();
        PlainTree tree = new PlainTree(block.integers, domain, pseudocosts, this);
        int nodes = 0;
        for (; tree.hasWork() && nodes < MOST_NODES; nodes++) {
            tree.step();
        }
        cutRoundsDue = nodes > FEW_NODES && block.integers.length < block.columns() ? CUT_ROUNDS : 0;
        return tree.hasWork() && (isThorough || best == null)
                ? searchInFull(withCostsAndBounds(lower, upper))
                : new Priced(Math.min(tree.bound(), bestObjective), best, null);
    }

    private void startFromLastPlan(double[] lower, double[] upper) {
        double[] last = best;
        best = null;
        bestObjective = POSITIVE_INFINITY;
        if (last != null && Arrays.stream(block.integers).allMatch(j -> last[j] >= lower[j] && last[j] <= upper[j])) {
            offer(last);
        }
    }

    private void addCuts() {
        for (int round = 0;
                round < cutRoundsDue && node.solve(POSITIVE_INFINITY) == LpStatus.OPTIMAL && !node.isWhole();
                round++) {
            cuts = cuts != null
                    ? cuts
                    : new CutRounds(block, node.lp, domain, Implications.of(block), meter, new PartCounts());
            if (cuts.addCuts(Audit.NONE, POSITIVE_INFINITY) == 0) {
                return;
            }
        }
    }

    @Override
    public double solve() {
        status = node.solve(worthlessFrom());
        if (status == LpStatus.OPTIMAL && node.isWhole()) {
            double[] plan = node.lp.values.clone();
            Arrays.stream(block.integers).forEach(column -> plan[column] = Math.rint(plan[column]) + 0.0);
            offer(plan);
        } else if (status == LpStatus.OPTIMAL) {
            ReducedCostFixing.apply(block.integers, node.lp, domain, bestObjective);
        }
        return status == LpStatus.INFEASIBLE ? POSITIVE_INFINITY : node.lp.bound();
    }

    private void offer(double[] plan) {
        double objective = 0;
        for (int column = 0; column < plan.length; column++) {
            objective += cost[column] * plan[column];
        }
        if (objective < bestObjective) {
            bestObjective = objective;
            best = plan;
        }
    }

    @Override
    public double @Nullable [] values() {
        return status == LpStatus.OPTIMAL ? node.lp.values : null;
    }

    @Override
    public double worthlessFrom() {
        return best == null ? POSITIVE_INFINITY : bestObjective - Tolerances.ROUNDING * (1 + Math.abs(bestObjective));
    }

    private IntegerProgram withCostsAndBounds(double[] lower, double[] upper) {
        return block.withBounds(lower, upper).withObjective(cost, 0);
    }

    private Priced searchInFull(IntegerProgram priced) {
        Search search = Search.quick(priced, FULL_SEARCH, bestObjective, meter::checkpoint);
        BranchAndCut.runCold(search);
        meter.operations += search.operations();
        search.plan().ifPresent(plan -> offer(plan.values));
        return new Priced(Math.min(search.bound(), bestObjective), best, null);
    }

    /** Any plan of the block, and a ray of its relaxation. */
    private Priced unbounded(double[] lower, double[] upper) {
        Verdict verdict = Pipeline.runQuietly(withCostsAndBounds(lower, upper).linear, null, 0, meter);
        double[] ray = verdict.claim().outcome == Outcome.UNBOUNDED ? verdict.claim().certificate : null;
        double[] plan = best != null ? best : solve(new double[cost.length], lower, upper, true).plan;
        return new Priced(NEGATIVE_INFINITY, plan, ray);
    }
}
