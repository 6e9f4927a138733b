package org.blockplex.solver.crash;

import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;

import java.util.Arrays;
import org.blockplex.solver.basis.Update;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Tally;

/**
 * The textbook primal method on one of the {@link Tableaus}. It only looks for a start, so it has no safeguards: it gives
 * up on a block that troubles it.
 */
final class TableauSimplex {
    private static final int NONE = -1;
    private static final double FEASIBILITY = Tolerances.TIGHT.feasibility();
    private static final double OPTIMALITY = Tolerances.TIGHT.optimality();

    private final BlockProgram program;
    private final Tableaus tableaus;
    private final Subgradient subgradient;
    private final Tally tally;
    private final double[] lower;
    private final double[] upper;
    private final double[] value;
    /** Per nonbasic place. */
    private double[] reducedCost = new double[0];

    private int block;
    private int firstRow;
    private int endRow;
    private int firstColumn;
    private int width;
    private int moves;

    TableauSimplex(BlockProgram program, Tableaus tableaus, Subgradient subgradient, Tally tally) {
        this.subgradient = subgradient;
        this.program = program;
        this.tableaus = tableaus;
        this.tally = tally;
        lower = program.program.lower;
        upper = program.program.upper;
        value = tableaus.value;
    }

    /** Whether the last solve left its block's old vertex. */
    boolean moved() {
        return moves > 0;
    }

    /** Minimises (c − prices·A0)·x over a block; false if it gives up. */
    boolean solve(int someBlock, double[] prices) {
        turnTo(someBlock);
        if (!tableaus.ready[block]) {
            tableaus.setUp(block);
            if (!becomesFeasible()) {
                return false;
            }
            tableaus.ready[block] = true;
        }
        price(prices);
        for (int place = chooseEntering(); place != NONE; place = chooseEntering()) {
            if (exceedsIterationLimit()) {
                return false;
            }
            if (!move(place)) {
                addRayToSubgradient(place);
            }
        }
        return true;
    }

    /** An unbounded block counts as a point far along its ray, whose subgradient leads to prices that bound it. */
    private void addRayToSubgradient(int place) {
        double far = Math.copySign(tableaus.far, -reducedCost[place]);
        subgradient.addVariable(tableaus.nonbasic[firstColumn + place], far);
        for (int row = firstRow; row < endRow; row++) {
            subgradient.addVariable(tableaus.basic[row], far * tableaus.entries[row][place]);
        }
        reducedCost[place] = 0;
        moves++;
    }

    private void turnTo(int someBlock) {
        block = someBlock;
        firstRow = tableaus.firstOwnRow(block);
        endRow = program.firstRow[block + 1];
        firstColumn = program.firstColumn[block];
        width = program.columnsIn(block);
        moves = 0;
        if (reducedCost.length < width) {
            reducedCost = new double[2 * width];
        }
    }

    private boolean exceedsIterationLimit() {
        return moves > 100 + 10 * (width + endRow - firstRow);
    }

    private boolean becomesFeasible() {
        while (priceInfeasibility()) {
            int place = chooseEntering();
            if (place == NONE || exceedsIterationLimit() || !move(place)) {
                return false;
            }
        }
        return true;
    }

    private boolean priceInfeasibility() {
        Arrays.fill(reducedCost, 0, width, 0);
        boolean infeasible = false;
        for (int row = firstRow; row < endRow; row++) {
            int side = brokenSide(tableaus.basic[row]);
            if (side != 0) {
                infeasible = true;
                Tableaus.addMultiple(reducedCost, side, tableaus.entries[row]);
            }
        }
        return infeasible;
    }

    private int brokenSide(int variable) {
        if (value[variable] > upper[variable] + FEASIBILITY) {
            return 1;
        }
        return value[variable] < lower[variable] - FEASIBILITY ? -1 : 0;
    }

    private void price(double[] prices) {
        for (int place = 0; place < width; place++) {
            reducedCost[place] = pricedCost(tableaus.nonbasic[firstColumn + place], prices);
        }
        for (int row = firstRow; row < endRow; row++) {
            double cost = pricedCost(tableaus.basic[row], prices);
            if (cost != 0) {
                Tableaus.addMultiple(reducedCost, cost, tableaus.entries[row]);
            }
        }
        int entries = program.matrix.start[firstColumn + width] - program.matrix.start[firstColumn];
        tally.meter.countStreamed((long) width * (endRow - firstRow + 1) + entries);
    }

    private double pricedCost(int variable, double[] prices) {
        return variable < program.columns ? program.program.cost[variable] - program.linkingDot(variable, prices) : 0;
    }

    /** Dantzig's rule. Where nothing gains, the least loss is the block's margin. */
    private int chooseEntering() {
        int best = NONE;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < width; place++) {
            int variable = tableaus.nonbasic[firstColumn + place];
            byte status = tableaus.status[variable];
            double d = reducedCost[place];
            double gain = status == AT_LOWER ? -d : status == AT_UPPER ? d : Math.abs(d);
            if (gain > bestGain && lower[variable] != upper[variable]) {
                bestGain = gain;
                best = place;
            }
        }
        tableaus.margin[block] = -bestGain;
        return bestGain > OPTIMALITY ? best : NONE;
    }

    /** Moves a nonbasic variable until something blocks; false if nothing does. */
    private boolean move(int place) {
        int entering = tableaus.nonbasic[firstColumn + place];
        int sign = reducedCost[place] < 0 ? 1 : -1;
        double distance = upper[entering] - lower[entering];
        int blocking = NONE;
        double largest = 0;
        for (int row = firstRow; row < endRow; row++) {
            double rate = sign * tableaus.entries[row][place];
            double size = Math.abs(rate);
            if (size > Tolerances.SAFE_PIVOT) {
                double room = room(tableaus.basic[row], rate > 0);
                double lead = distance * size - room;
                if (lead > FEASIBILITY || (lead >= -FEASIBILITY && size > largest)) {
                    distance = room / size;
                    blocking = row;
                    largest = size;
                }
            }
        }
        if (distance == Double.POSITIVE_INFINITY) {
            return false;
        }
        step(place, sign * distance, blocking);
        return true;
    }

    /** The way to the first bound ahead, which for an infeasible variable is the one that it breaks. */
    private double room(int variable, boolean rises) {
        int side = tableaus.ready[block] ? 0 : brokenSide(variable);
        if (side == 0) {
            return Math.max(0, rises ? upper[variable] - value[variable] : value[variable] - lower[variable]);
        }
        if (rises == side > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return rises ? lower[variable] - value[variable] : value[variable] - upper[variable];
    }

    private void step(int place, double change, int blocking) {
        int entering = tableaus.nonbasic[firstColumn + place];
        for (int row = firstRow; row < endRow; row++) {
            value[tableaus.basic[row]] += change * tableaus.entries[row][place];
        }
        moves++;
        if (blocking == NONE) {
            tableaus.place(entering, tableaus.status[entering] == AT_LOWER);
            tally.boundFlips++;
            return;
        }
        value[entering] += change;
        int leaving = tableaus.basic[blocking];
        tableaus.place(leaving, upper[leaving] - value[leaving] < value[leaving] - lower[leaving]);
        tableaus.exchange(block, blocking, place);
        Tableaus.substitute(reducedCost, tableaus.entries[blocking], place);
        tally.countPivot(program.label[block], Update.WHOLE, change == 0);
        tally.meter.countStreamed((long) width * (endRow - firstRow + 1));
    }
}
