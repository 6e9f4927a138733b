package org.blockplex.solver.exact;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.AT_UPPER;
import static org.blockplex.solver.program.BasicSolution.BASIC;
import static org.blockplex.solver.program.BasicSolution.FREE;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.jspecify.annotations.Nullable;

/** A basic solution in fractions, with its duals and reduced costs under the costs of the present phase. */
final class ExactIterate {
    final ExactProgram program;
    final ExactBasis basis;
    /** These four are per variable. */
    final byte[] status;

    final BigFraction[] value;
    final BigFraction[] cost;
    final BigFraction[] reducedCost;
    /** Per row. */
    final BigFraction[] dual;

    private final Arithmetic arithmetic;

    /** Begins with no costs. */
    ExactIterate(ExactProgram program, byte[] start, Arithmetic arithmetic) {
        this.program = program;
        this.arithmetic = arithmetic;
        Program given = program.given;
        basis = new ExactBasis(program, BasicSolution.basicVariables(start, given.rows()), arithmetic);
        status = new byte[start.length];
        value = Arithmetic.zeros(start.length);
        cost = Arithmetic.zeros(start.length);
        reducedCost = Arithmetic.zeros(start.length);
        dual = Arithmetic.zeros(given.rows());
        for (int variable = 0; variable < start.length; variable++) {
            status[variable] = BasicSolution.nonbasicStatus(
                    given.lower[variable], given.upper[variable], start[variable] == AT_UPPER);
        }
        for (int variable : basis.variableAt) {
            status[variable] = BASIC;
        }
        computeValues();
    }

    private void computeValues() {
        BigFraction[] rest = Arithmetic.zeros(dual.length);
        for (int variable = 0; variable < value.length; variable++) {
            if (status[variable] != BASIC && status[variable] != FREE) {
                value[variable] = Objects.requireNonNull(bound(variable, status[variable] == AT_UPPER));
                program.columns[variable].subtractFrom(rest, value[variable], arithmetic);
            }
        }
        BigFraction[] basic = basis.solveRight(rest);
        for (int position = 0; position < basic.length; position++) {
            value[basis.variableAt[position]] = basic[position];
        }
    }

    @Nullable
    BigFraction bound(int variable, boolean upper) {
        return upper ? program.upper[variable] : program.lower[variable];
    }

    /** 1 above its bounds, −1 below them, and 0 within. */
    int brokenSide(int variable) {
        BigFraction lower = program.lower[variable];
        BigFraction upper = program.upper[variable];
        if (upper != null && value[variable].subtract(upper).signum() > 0) {
            return 1;
        }
        return lower != null && value[variable].subtract(lower).signum() < 0 ? -1 : 0;
    }

    /** {@link #priceOut} must follow. */
    void setCost(int variable, BigFraction newCost) {
        reducedCost[variable] = reducedCost[variable].add(newCost.subtract(cost[variable]));
        cost[variable] = newCost;
    }

    /** Changes the duals until every basic variable's reduced cost is 0 again. */
    void priceOut() {
        BigFraction[] excess = new BigFraction[dual.length];
        Arrays.setAll(excess, position -> reducedCost[basis.variableAt[position]]);
        BigFraction[] change = basis.solveLeft(excess);
        for (int row = 0; row < dual.length; row++) {
            if (!Arithmetic.isZero(change[row])) {
                int logical = program.given.columns() + row;
                dual[row] = dual[row].add(change[row]);
                reducedCost[logical] = reducedCost[logical].add(change[row]);
                program.rows[row].subtractFrom(reducedCost, change[row], arithmetic);
            }
        }
    }

    /** How fast the basic values fall as this variable rises. */
    BigFraction[] solveEntering(int variable) {
        BigFraction[] column = Arithmetic.zeros(dual.length);
        program.columns[variable].subtractFrom(column, BigFraction.of(-1), arithmetic);
        return basis.solveRight(column);
    }

    void move(int entering, BigFraction step, ExactLine g) {
        value[entering] = value[entering].add(step);
        for (int k = 0; k < g.index.length; k++) {
            int variable = basis.variableAt[g.index[k]];
            value[variable] = arithmetic.minusProduct(value[variable], step, g.value[k]);
        }
    }

    /** Whether the variable can leave its bound in the direction that lowers the objective. */
    boolean improves(int variable) {
        if (Arithmetic.isZero(reducedCost[variable])
                || program.given.lower[variable] == program.given.upper[variable]) {
            return false;
        }
        return status[variable] != (reducedCost[variable].signum() < 0 ? AT_UPPER : AT_LOWER);
    }

    BigFraction objective() {
        BigFraction sum = ZERO;
        for (int variable = 0; variable < value.length; variable++) {
            sum = arithmetic.minusProduct(sum, program.cost[variable], value[variable]);
        }
        return program.offset.subtract(sum);
    }
}
