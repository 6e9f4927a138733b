package org.blockplex.solver.crash;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockplex.solver.program.BlockProgram;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the linking rows' optimal prices before any pivot is made on those rows. They maximise the Lagrangian
 *
 * <pre>
 *   L(y) = Σ over blocks of min (c − y·A0)·x  +  y·supply(y),        ∇L = supply − usage.
 * </pre>
 *
 * L is piecewise linear, but with many blocks its pieces are so small that a quasi-Newton method sees it as smooth. The
 * search runs on growing samples of the blocks, and only its last few steps solve them all.
 */
final class PriceSearch {
    private static final int SAMPLE_GROWTH = 4;
    private static final int FEWEST_BLOCKS_PER_ROW = 6;
    private static final int MOST_TRIALS = 12;
    private static final int SHORT_STEPS = 3;

    /** Entries are near 1, so a price of this many times the largest cost has diverged. */
    private static final double DIVERGED_PRICE = 1000;

    /** L at some prices, as a sample of the blocks estimates it. */
    private static final class Point {
        final double[] prices;
        final Subgradient subgradient;
        final double[] gradient;
        double value;

        Point(double[] prices, Subgradient subgradient) {
            this.prices = prices;
            this.subgradient = subgradient;
            gradient = new double[prices.length];
        }
    }

    private final BlockProgram program;
    private final LagrangianSubproblems subproblems;
    private final PriceLimits limits;
    private final int rows;
    private final double divergedPrice;
    private BfgsHessian hessian;
    private int[] sample = new int[0];
    private boolean subproblemFailed;
    /** On a smooth L the first sample needs some dozens. Far more show kinks where many like blocks turn at once. */
    private int evaluationsLeft;

    PriceSearch(BlockProgram program, LagrangianSubproblems subproblems) {
        this.program = program;
        this.subproblems = subproblems;
        rows = program.linkingRows;
        evaluationsLeft = 60 + 2 * rows;
        limits = new PriceLimits(program);
        hessian = new BfgsHessian(rows);
        double largestCost = 1;
        for (double cost : program.program.cost) {
            largestCost = Math.abs(cost) > largestCost ? Math.abs(cost) : largestCost;
        }
        divergedPrice = DIVERGED_PRICE * largestCost;
    }

    /** The best prices found, under which every block then stands at its optimum; none if one cannot be solved,
     * if the prices diverge, or if L is far from smooth. */
    Optional<double[]> run() {
        double[] prices = new double[rows];
        Arrays.setAll(prices, row -> limits.clamp(row, 0, 0));
        int widest = Integer.highestOneBit(Math.max(1, program.blocks / (FEWEST_BLOCKS_PER_ROW * rows)));
        for (int stride = widest; stride >= 1; stride = stride == 2 ? 1 : stride / SAMPLE_GROWTH) {
            sample = sample(stride);
            Point first = evaluate(prices);
            if (first == null) {
                return Optional.empty();
            }
            double[] found = ascend(first).prices;
            if (evaluationsLeft <= 0) {
                return Optional.empty();
            }
            evaluationsLeft = Integer.MAX_VALUE;
            // A sample can lack the blocks that make the whole feasible.
            if (hasDiverged(found) && stride > 1) {
                hessian = new BfgsHessian(rows);
            } else {
                prices = found;
            }
        }
        return subproblemFailed || hasDiverged(prices) || evaluate(prices) == null
                ? Optional.empty()
                : Optional.of(prices);
    }

    /** About one block in {@code stride}, by the golden ratio so as to fall in with no period of the model. */
    private int[] sample(int stride) {
        return IntStream.rangeClosed(1, program.blocks)
                .filter(block -> Integer.toUnsignedLong(block * 0x9E3779B9) * stride < 1L << 32)
                .toArray();
    }

    /** Prices diverge where the linking rows cannot be met. */
    private boolean hasDiverged(double[] prices) {
        return Arrays.stream(prices).anyMatch(price -> !(Math.abs(price) < divergedPrice));
    }

    /** Ends when the steps are shorter than L's linear pieces, where BFGS stalls. */
    private Point ascend(Point first) {
        Point point = first;
        int shortSteps = 0;
        for (int step = 0;
                step < 30 + 3 * rows && evaluationsLeft > 0 && shortSteps < SHORT_STEPS && !hasDiverged(point.prices);
                step++) {
            Point next = searchLine(point, direction(point));
            if (next == null) {
                break;
            }
            hessian.update(
                    difference(next.prices, point.prices), difference(next.subgradient.usage, point.subgradient.usage));
            shortSteps = next.subgradient.movedBlocks <= rows ? shortSteps + 1 : 0;
            point = next;
        }
        return point;
    }

    private double[] direction(Point point) {
        boolean[] free = new boolean[rows];
        for (int row = 0; row < rows; row++) {
            free[row] = point.gradient[row] != 0 || point.prices[row] != 0;
            free[row] &= canMove(point, row, point.gradient[row]);
        }
        double[] direction = hessian.step(point.gradient, free);
        for (int row = 0; row < rows; row++) {
            boolean wrongWayFromZero = point.prices[row] == 0 && direction[row] * point.gradient[row] < 0;
            direction[row] = wrongWayFromZero ? 0 : direction[row];
        }
        if (!hessian.isUpdated()) {
            double longest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
            Arrays.setAll(direction, row -> longest == 0 ? 0 : direction[row] / longest);
        }
        return direction;
    }

    private boolean canMove(Point point, int row, double way) {
        return way > 0 ? point.prices[row] < limits.most[row] : way == 0 || point.prices[row] > limits.least[row];
    }

    /** A point along the direction that is higher and less steep, if one can be found. */
    private @Nullable Point searchLine(Point from, double[] direction) {
        Point best = null;
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int trial = 0; trial < MOST_TRIALS && !subproblemFailed; trial++) {
            double[] prices = along(from.prices, direction, length);
            double[] change = difference(prices, from.prices);
            double promised = BfgsHessian.dot(from.gradient, change);
            if (BfgsHessian.dot(change, change) == 0) {
                break;
            }
            Point point = promised > 0 ? evaluate(prices) : null;
            if (point == null || point.value <= (best == null ? from : best).value) {
                if (best != null) {
                    break;
                }
                tooLong = length;
            } else {
                best = point;
                if (BfgsHessian.dot(point.gradient, change) < 0.9 * promised || hasDiverged(prices)) {
                    break;
                }
                tooShort = length;
            }
            length = tooLong == Double.POSITIVE_INFINITY ? 4 * length : tooShort + (tooLong - tooShort) / 3;
        }
        return best;
    }

    private double[] along(double[] prices, double[] direction, double length) {
        double[] result = new double[rows];
        Arrays.setAll(result, row -> limits.clamp(row, prices[row] + length * direction[row], prices[row]));
        return result;
    }

    /** Null where a block could not be solved. */
    private @Nullable Point evaluate(double[] prices) {
        evaluationsLeft--;
        Subgradient subgradient = new Subgradient(program);
        subgradient.add(subproblems.solve(new int[] {0}, prices), 1);
        subgradient.add(subproblems.solve(sample, prices), (double) program.blocks / sample.length);
        subproblemFailed |= subgradient.failed;
        if (subgradient.failed) {
            return null;
        }
        Point point = new Point(prices, subgradient);
        for (int row = 0; row < rows; row++) {
            point.gradient[row] = limits.supply(row, prices[row], subgradient.usage[row]) - subgradient.usage[row];
        }
        point.value = subgradient.cost + BfgsHessian.dot(prices, point.gradient);
        return point;
    }

    private static double[] difference(double[] one, double[] other) {
        double[] result = new double[one.length];
        Arrays.setAll(result, k -> one[k] - other[k]);
        return result;
    }
}
