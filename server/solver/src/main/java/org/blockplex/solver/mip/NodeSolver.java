package org.blockplex.solver.mip;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.blockplex.solver.mip.branching.Pseudocosts;
import org.blockplex.solver.mip.branching.ReliabilityBranching;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.domain.Side;
import org.blockplex.solver.mip.heuristics.NodeHeuristics;
import org.blockplex.solver.mip.lp.LpBasis;
import org.blockplex.solver.mip.lp.LpStatus;
import org.blockplex.solver.mip.lp.WarmLp;
import org.blockplex.solver.mip.node.Plan;
import org.blockplex.solver.mip.node.Subproblem;
import org.blockplex.solver.mip.program.PartCount;
import org.blockplex.solver.mip.program.WholeNumbers;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;
import org.jspecify.annotations.Nullable;

/** Solves one node after another on one subproblem, and closes or splits each. */
final class NodeSolver {
    /** Times that a node is solved again because its bounds have moved. */
    private static final int MOST_RESOLVES = 50;
    /** The share of the other fractional columns' expected gains that goes into a child's estimate. */
    private static final double OTHERS_WEIGHT = 0.5;

    final Subproblem node;
    final Pseudocosts pseudocosts;
    final Path path;
    /** The least bound of a node closed here that was not cut off. */
    double leastClosedBound = POSITIVE_INFINITY;
    /** Whether the relaxation's values are those of an optimum. */
    boolean isAtOptimum;

    private final NodeHeuristics heuristics;
    private final ReliabilityBranching branching;
    private final SearchLimits limits;
    private final PartCount leaves;
    private final LongSupplier numbers;
    /** The basis that the relaxation has, or has only just left for a sibling that was closed. */
    private @Nullable LpBasis held;

    private double bound;

    NodeSolver(
            Subproblem node,
            Pseudocosts pseudocosts,
            NodeHeuristics heuristics,
            ReliabilityBranching branching,
            SearchLimits limits,
            LongSupplier numbers) {
        this.node = node;
        this.pseudocosts = pseudocosts;
        this.heuristics = heuristics;
        this.branching = branching;
        this.limits = limits;
        this.numbers = numbers;
        path = new Path(node);
        leaves = node.counts.of(PartCount.Kind.HEURISTIC, "Whole relaxations");
    }

    /** Closes a node with this bound if it cannot beat the incumbent by more than the gap. */
    boolean closes(double itsBound) {
        if (itsBound > node.incumbent.cutoff()) {
            return true;
        }
        if (itsBound >= limits.nearEnough(node.incumbent.objective())) {
            leastClosedBound = Math.min(leastClosedBound, itsBound);
            return true;
        }
        return false;
    }

    /** The node's children, the one to go on with last; none if it is closed. */
    @SuppressWarnings("ReferenceEquality") // Siblings share one basis.
    List<Node> solve(Node open) {
        bound = open.bound;
        isAtOptimum = false;
        if (!path.moveTo(open)) {
            observe(open, LpStatus.INFEASIBLE);
            return List.of();
        }
        if (open.basis != held) {
            node.passBounds();
            node.lp.load(open.basis);
        }
        held = open.basis;
        LpStatus status = solveRelaxation();
        observe(open, status);
        for (int turn = 0; status == LpStatus.OPTIMAL && !closes(bound); turn++) {
            if (node.fractional.isEmpty()) {
                return settleWholeOptimum();
            }
            heuristics.round();
            int changes = node.domain.changes();
            node.fixByReducedCosts();
            if (node.domain.changes() > changes && !node.propagate()) {
                path.abandonLast();
                return List.of();
            }
            if (node.admitsOptimum(changes)) {
                ReliabilityBranching.Choice choice = branching.choose();
                if (choice instanceof ReliabilityBranching.Split split) {
                    return split(split);
                }
                ReliabilityBranching.Forced forced = (ReliabilityBranching.Forced) choice;
                if (turn >= MOST_RESOLVES) {
                    held = node.lp.basis();
                    return List.of(child(forced.side(), forced.bound(), bound, held, 0));
                }
                if (!path.decide(forced.side(), forced.bound())) {
                    return List.of();
                }
            }
            status = solveRelaxation();
        }
        return status == LpStatus.OPTIMAL || status.prunes() ? List.of() : splitBlindly(false);
    }

    private LpStatus solveRelaxation() {
        LpStatus status = node.solve(WarmLp.NO_PIVOT_LIMIT);
        if (status != LpStatus.OPTIMAL && !status.prunes()) {
            node.lp.startAfresh();
            status = node.solve(WarmLp.NO_PIVOT_LIMIT);
        }
        isAtOptimum = status == LpStatus.OPTIMAL;
        bound = isAtOptimum ? Math.max(bound, node.incumbent.step().roundUp(node.lp.bound())) : bound;
        return status;
    }

    private void observe(Node open, LpStatus status) {
        if (open.distance > 0 && (status == LpStatus.OPTIMAL || status.prunes())) {
            int side = open.side[open.side.length - 1];
            double gain =
                    status == LpStatus.INFEASIBLE ? POSITIVE_INFINITY : node.lp.objective() - open.parentObjective;
            pseudocosts.observe(new Pseudocosts.Observation(side, gain / open.distance, path.inferences()));
        }
    }

    /** An optimum that is whole within the tolerance closes its node only if the plan that it rounds to is as good. */
    private List<Node> settleWholeOptimum() {
        double before = node.incumbent.objective();
        Plan plan = node.incumbent.offer(node.lp.values).plan();
        leaves.record(node.incumbent.objective() < before ? 1 : 0, 0);
        boolean isAsGood = plan != null && node.incumbent.step().isAsGood(plan.objective, bound);
        return isAsGood || closes(bound) ? List.of() : splitBlindly(true);
    }

    /** Splits on whatever integer is not fixed: best on the one whose rounding moves some row most. */
    private List<Node> splitBlindly(boolean hasValues) {
        Domain domain = node.domain;
        SparseMatrix matrix = node.program.linear.matrix;
        int best = -1;
        double bestWeight = -1;
        for (int column : node.program.integers) {
            double weight = 0;
            for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
                weight = Math.max(weight, Math.abs(matrix.value[entry]));
            }
            weight *= Tolerances.NOISE + (hasValues ? WholeNumbers.fractionality(node.lp.values[column]) : 0);
            if (!domain.isFixed(column) && weight > bestWeight) {
                best = column;
                bestWeight = weight;
            }
        }
        if (best < 0) {
            closeFixedNode();
            return List.of();
        }
        double near = hasValues ? Math.floor(node.lp.values[best]) : 0;
        double below = Math.max(domain.lower(best), Math.min(domain.upper(best) - 1, near));
        held = node.lp.basis();
        return List.of(
                child(Side.upper(best), -below, bound, held, 0), child(Side.lower(best), below + 1, bound, held, 0));
    }

    /** With every integer fixed, the node is a linear program, and gets the verdict of one. */
    private void closeFixedNode() {
        double[] point = new double[node.program.columns()];
        Arrays.setAll(point, column -> node.program.integer[column] ? node.domain.lower(column) : 0);
        if (!node.incumbent.offerIntegers(point).isProven()) {
            leastClosedBound = Math.min(leastClosedBound, bound);
        }
    }

    private List<Node> split(ReliabilityBranching.Split split) {
        int column = split.column();
        double value = node.lp.values[column];
        double others = 0;
        for (int k = 0; k < node.fractional.size(); k++) {
            int other = node.fractional.get(k);
            double x = node.lp.values[other];
            others += other == column
                    ? 0
                    : Math.min(pseudocosts.gain(Side.lower(other), x), pseudocosts.gain(Side.upper(other), x));
        }
        double estimate = node.lp.objective() + OTHERS_WEIGHT * others;
        LpBasis basis = node.lp.basis();
        Node down = child(
                Side.upper(column),
                -Math.floor(value),
                estimate + split.downGain(),
                basis,
                Pseudocosts.distance(Side.upper(column), value));
        Node up = child(
                Side.lower(column),
                Math.ceil(value),
                estimate + split.upGain(),
                basis,
                Pseudocosts.distance(Side.lower(column), value));
        held = heuristics.runIfDue() ? null : basis;
        isAtOptimum = held != null;
        // Rounding up tends to decide more, so it reaches a plan or a dead end sooner.
        return List.of(down, up);
    }

    private Node child(int side, double newBound, double estimate, LpBasis basis, double distance) {
        return new Node(
                path.sidesWith(side),
                path.boundsWith(newBound),
                bound,
                estimate,
                basis,
                node.lp.objective(),
                distance,
                numbers.getAsLong());
    }
}
