package org.blockplex.solver.exact;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.linalg.Meter;

/** Operations on fractions, counted by the length of their numbers, up to a budget. */
final class Arithmetic {
    /** Unwinds a run whose budget is spent. */
    static final class OverBudget extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private OverBudget() {
            super(null, null, false, false);
        }
    }

    /** An operation on small fractions takes as long as this many on doubles in a sparse loop. */
    private static final int LEAST_COST = 25;

    private final Meter meter;
    private final double end;

    private final double dearest;

    Arithmetic(Meter meter, ExactFinish.Budget budget) {
        this.meter = meter;
        end = meter.operations + budget.total();
        dearest = budget.perOperation();
    }

    static BigFraction[] zeros(int length) {
        BigFraction[] vector = new BigFraction[length];
        Arrays.fill(vector, ZERO);
        return vector;
    }

    static boolean isZero(BigFraction number) {
        return number.getNumerator().signum() == 0;
    }

    /** a − b·c. */
    BigFraction minusProduct(BigFraction a, BigFraction b, BigFraction c) {
        return isZero(b) || isZero(c) ? a : counted(a.subtract(b.multiply(c)));
    }

    BigFraction quotient(BigFraction a, BigFraction b) {
        return isZero(a) ? a : counted(a.divide(b));
    }

    void spend(long operations) {
        meter.operations += operations;
        meter.checkpointIfDue();
        if (meter.operations > end) {
            throw new OverBudget();
        }
    }

    /** Reducing a fraction takes time as the square of its length. */
    private BigFraction counted(BigFraction result) {
        int bits = result.getNumerator().bitLength() + result.getDenominator().bitLength();
        long words = bits >> 5;
        long cost = LEAST_COST + 40 * words + 3 * words * words;
        if (cost > dearest) {
            throw new OverBudget();
        }
        spend(cost);
        return result;
    }
}
