package org.blockplex.solver.decompose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockplex.solver.decompose.pricing.Block;
import org.blockplex.solver.decompose.pricing.Priced;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.linalg.WorkerPool;
import org.blockplex.solver.mip.Search;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.domain.Side;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.mip.program.WholeNumbers;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Solves the master under the domain's bounds, in rounds. Any prices π give the bound
 *
 * <pre>
 *   L(π) = π·limits + Σ(own columns) min (c − π·a)·x + Σ(blocks) (the block's bound under the costs c − π·A)
 * </pre>
 *
 * The prices with the best bound so far are the centre. The master's prices stay in a box about it, which widens where it
 * binds after a gain, and the blocks are priced halfway between the two (Wentges), or at the master's own if that finds nothing.
 */
final class ColumnGeneration {
    private static final double SMOOTHING = 0.5;
    /** The box's first reach, as a share of a price's size and the mean one. */
    private static final double FIRST_REACH = 0.1;

    /** The same for a node or a step of a dive, whose prices lie near those of the last. */
    private static final double LATER_REACH = 0.03;

    private static final double WIDENING = 2;
    /** A box this many times as wide as at first shows a master that is infeasible, or as good as. */
    private static final double WIDEST = 1e10;

    /** The share of the allowed gap that the rounds may leave. */
    private static final double SHARE_OF_GAP = 0.05;

    /** How a solve stands. */
    enum State {
        RUNNING,
        /** The master's optimum is within the tolerance of the bound. */
        CONVERGED,
        /** The bound has reached what is worthless, or +∞. */
        PRUNED,
        /** The master or a block could not be solved. The bound still holds. */
        STUCK
    }

    final RestrictedMaster master;
    final List<BlockClass> classes;
    final Domain domain;
    final Meter meter;
    double bound = NEGATIVE_INFINITY;
    double[] centre;
    long rounds;

    private final Search search;
    private final Split split;
    /** The linking rows' entries under all columns. */
    final SparseMatrix links;

    private final WorkerPool pool;
    private final double[] reach;
    private final double highestObjective;
    private double widest;
    private boolean needsCentrePriced;
    private boolean smooths;

    /** Starts from these prices for all of the program's rows. */
    ColumnGeneration(Search search, Split split, double[] duals, WorkerPool pool) {
        this.search = search;
        this.split = split;
        this.pool = pool;
        IntegerProgram program = split.program;
        Row[] linking = Arrays.stream(split.masterRows)
                .mapToObj(row -> program.rows[row])
                .toArray(Row[]::new);
        links = Row.transposed(linking, program.columns()).transpose();
        classes = BlockClass.of(split, links, search.meter);
        Tally tally = new Tally(classes.size(), search.meter::checkpoint);
        meter = tally.meter;
        master = new RestrictedMaster(split, links, classes, tally);
        domain = new Domain(program, meter);
        centre = Arrays.stream(split.masterRows).mapToDouble(row -> duals[row]).toArray();
        reach = new double[centre.length];
        Program linear = program.linear;
        highestObjective = linear.offset
                + IntStream.range(0, program.columns())
                        .mapToDouble(j -> linear.cost[j] == 0
                                ? 0
                                : linear.cost[j] * (linear.cost[j] > 0 ? linear.upper[j] : linear.lower[j]))
                        .sum();
    }

    long operations() {
        return meter.operations
                + classes.stream().mapToLong(each -> each.meter.operations).sum();
    }

    /** Begins a solve under the domain's present bounds, from the centre of the last. */
    void begin() {
        for (Proposal proposal : master.proposals) {
            proposal.isAdmitted = proposal.isRay
                    ? isUnrestricted(proposal)
                    : proposal.owner.unsettled() > 0 && proposal.owner.admits(proposal.values, domain);
            meter.operations += proposal.owner.program.integers.length / 2;
        }
        double mean = Arrays.stream(centre).map(Math::abs).average().orElse(0);
        double typical = mean > Tolerances.WHOLE ? mean : Scaling.typicalSize(split.program.linear.cost);
        Arrays.setAll(reach, row -> (rounds == 0 ? FIRST_REACH : LATER_REACH) * (Math.abs(centre[row]) + typical));
        widest = WIDEST * typical;
        bound = NEGATIVE_INFINITY;
        needsCentrePriced = true;
        smooths = true;
    }

    /** A ray that moves no integer is a ray under any bounds on those. */
    private boolean isUnrestricted(Proposal ray) {
        int[] columns = ray.owner.representative().columns;
        return Arrays.stream(ray.owner.program.integers)
                .allMatch(local -> ray.values[local] == 0
                        || domain.bound(Side.of(columns[local], -ray.values[local])) == NEGATIVE_INFINITY);
    }

    /** Runs rounds to the end. */
    State solve() {
        begin();
        State state = State.RUNNING;
        while (state == State.RUNNING) {
            state = round();
        }
        return state;
    }

    State round() {
        rounds++;
        if (needsCentrePriced) {
            needsCentrePriced = false;
            return price(centre, true) < 0 ? State.STUCK : isPruned() ? State.PRUNED : State.RUNNING;
        }
        if (!master.solve(domain, centre, reach)) {
            return widen(row -> true) ? State.RUNNING : State.STUCK;
        }
        boolean isBoxed = master.leansOnBox();
        if (!isBoxed && isNearEnough()) {
            return State.CONVERGED;
        }
        double weight = smooths && bound > NEGATIVE_INFINITY ? SMOOTHING : 0;
        double[] prices = new double[centre.length];
        Arrays.setAll(prices, row -> weight * centre[row] + (1 - weight) * master.prices[row]);
        double before = bound;
        int added = price(prices, false);
        smooths = added > 0;
        if (added < 0 || isPruned()) {
            return added < 0 ? State.STUCK : State.PRUNED;
        }
        if (isBoxed) {
            boolean hasWidened = (added == 0 || bound > before) && widen(row -> master.isBoxed[row]);
            return hasWidened || added > 0 ? State.RUNNING : State.STUCK;
        }
        return isNearEnough() || (added == 0 && weight == 0) ? State.CONVERGED : State.RUNNING;
    }

    private boolean widen(IntPredicate isHeld) {
        boolean hasWidened = false;
        for (int row = 0; row < reach.length; row++) {
            if (isHeld.test(row) && reach[row] < widest) {
                reach[row] *= WIDENING;
                hasWidened = true;
            }
        }
        return hasWidened;
    }

    private boolean isPruned() {
        if (bound > highestObjective + Tolerances.WHOLE * (1 + Math.abs(highestObjective))) {
            bound = POSITIVE_INFINITY;
        }
        return search.givenStep().roundUp(bound) >= search.worthlessFrom();
    }

    /** More rounds could raise the bound by only a small part of the gap that is allowed, or not to its next step. */
    private boolean isNearEnough() {
        double allowed =
                SHARE_OF_GAP * Math.max(search.limits.absoluteGap(), search.limits.gap() * Math.abs(master.objective));
        double rounded = search.givenStep().roundUp(bound);
        return master.objective - rounded <= Math.max(allowed, Tolerances.DRIFT * (1 + Math.abs(master.objective)));
    }

    /** Prices every class, and returns how many proposals the master gains; −1 if some block has no answer. */
    private int price(double[] prices, boolean takesAll) {
        Priced[] answers = new Priced[classes.size()];
        pool.run(answers.length, (number, worker) -> {
            BlockClass each = classes.get(number);
            answers[number] = each.unsettled() == 0 ? null : each.price(each.pricedCosts(prices), domain, !smooths);
        });
        double value = valueOutsideBlocks(prices);
        int added = 0;
        boolean hasAnswers = true;
        for (BlockClass each : classes) {
            Priced answer = answers[each.number];
            if (answer == null) {
                continue;
            }
            if (answer.bound == POSITIVE_INFINITY) {
                bound = POSITIVE_INFINITY;
                return 0;
            }
            value += each.unsettled() * answer.bound;
            hasAnswers &= answer.plan != null;
            added += propose(each, answer.plan, false, takesAll) + propose(each, answer.ray, true, takesAll);
        }
        if (value > bound) {
            bound = value;
            centre = prices;
        }
        meter.checkpoint();
        return hasAnswers ? added : -1;
    }

    /** A plan of each class, under these prices and a normal noise of this size on each integer's cost. */
    List<Proposal> plansUnderNoise(double[] prices, double noise, long seed) {
        Proposal[] plans = new Proposal[classes.size()];
        pool.run(plans.length, (number, worker) -> {
            BlockClass each = classes.get(number);
            SplittableRandom random = new SplittableRandom(seed + number);
            double[] cost = each.pricedCosts(prices);
            Arrays.stream(each.program.integers).forEach(local -> cost[local] += noise * random.nextGaussian());
            double[] plan = each.price(cost, domain, false).plan;
            plans[number] = plan == null ? null : new Proposal(each, plan, false);
        });
        return Arrays.stream(plans).filter(Objects::nonNull).toList();
    }

    private int propose(BlockClass owner, double @Nullable [] values, boolean isRay, boolean inAnyCase) {
        if (values == null) {
            return 0;
        }
        Proposal proposal = new Proposal(owner, values, isRay);
        meter.operations += 4L * values.length + 2L * centre.length;
        double paid = isRay ? 0 : master.classPrices[owner.number];
        boolean improves = proposal.pricedCost(master.prices) - paid
                < -Tolerances.DRIFT * (1 + Math.abs(paid) + Math.abs(proposal.cost));
        if (improves || inAnyCase) {
            master.proposals.add(proposal);
            return 1;
        }
        return 0;
    }

    /** L(π) without the blocks that are still to be settled. A price of the wrong sign is rounding, and is put to 0. */
    private double valueOutsideBlocks(double[] prices) {
        Program whole = split.program.linear;
        double value = whole.offset;
        for (int row = 0; row < prices.length; row++) {
            Row limits = split.program.rows[split.masterRows[row]];
            value += least(prices[row], limits.lower, limits.upper, 1);
        }
        for (int column : split.masterColumns) {
            boolean isInteger = split.program.integer[column];
            value += least(
                    whole.cost[column] - links.dot(column, prices),
                    isInteger ? domain.lower(column) : whole.lower[column],
                    isInteger ? domain.upper(column) : whole.upper[column],
                    1 + Math.abs(whole.cost[column]));
        }
        for (Proposal proposal : master.proposals) {
            value += proposal.settled == 0 ? 0 : proposal.settled * proposal.pricedCost(prices);
        }
        return value;
    }

    private static double least(double weight, double lower, double upper, double size) {
        double corner = weight > 0 ? lower : upper;
        return Double.isInfinite(corner) && Math.abs(weight) <= Tolerances.DRIFT * size ? 0 : weight * corner;
    }

    /**
     * The master's optimum in the program's own columns. The members of a class take its plans in turn, each a weight of 1
     * in all, so that as few as possible mix.
     */
    double[] point() {
        double[] x = new double[split.program.columns()];
        for (int own = 0; own < master.ownValues.length; own++) {
            x[split.masterColumns[own]] = master.ownValues[own];
        }
        double[] given = new double[classes.size()];
        for (int pass = 0; pass < 2; pass++) {
            for (Proposal proposal : master.proposals) {
                double whole = proposal.isRay ? 0 : WholeNumbers.floor(proposal.weight);
                spread(proposal, pass == 0 ? whole : proposal.weight - whole, given, x);
            }
        }
        return x;
    }

    private void spread(Proposal proposal, double weight, double[] given, double[] x) {
        List<Block> members = proposal.owner.members;
        for (double left = weight; left > Tolerances.EQUAL; ) {
            double before = given[proposal.owner.number];
            int member = (int) Math.min(members.size() - 1, WholeNumbers.floor(before));
            double share = proposal.isRay || member == members.size() - 1 ? left : Math.min(left, member + 1 - before);
            int[] columns = members.get(member).columns;
            for (int local = 0; local < columns.length; local++) {
                x[columns[local]] += share * proposal.values[local];
            }
            given[proposal.owner.number] += proposal.isRay ? 0 : share;
            left -= share;
        }
    }
}
