package org.blockplex.solver.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.blockplex.solver.program.Tolerances;

/**
 * The ranges of sums {@code Σ aₖvₖ} in which each {@code vₖ} lies in an interval: a row's activity, or a column's price.
 * Infinite and huge terms are counted instead of added, so that any one term can be taken out again.
 */
final class IntervalSums {
    /** Per sum: the finite part of its least value, then of its greatest. */
    private final double[] finite;
    /** Per sum: the terms left out of its least value, then of its greatest. */
    private final int[] unbounded;

    IntervalSums(int sums) {
        finite = new double[2 * sums];
        unbounded = new int[2 * sums];
    }

    /** Sets a sum to that of a line, whose entry with index k has the interval {@code lower[k], upper[k]}. */
    void measure(int sum, TwinLines lines, int line, double[] lower, double[] upper) {
        double least = 0;
        double most = 0;
        int unboundedBelow = 0;
        int unboundedAbove = 0;
        for (int entry = lines.start[line], end = lines.end[line]; entry < end; entry++) {
            int k = lines.index[entry];
            double low = term(lines.value[entry], lower[k], upper[k]);
            double high = term(lines.value[entry], upper[k], lower[k]);
            if (isModest(low)) {
                least += low;
            } else {
                unboundedBelow++;
            }
            if (isModest(high)) {
                most += high;
            } else {
                unboundedAbove++;
            }
            if (unboundedBelow > 1 && unboundedAbove > 1) {
                break; // No single term can be taken out to leave a finite end.
            }
        }
        finite[2 * sum] = least;
        finite[2 * sum + 1] = most;
        unbounded[2 * sum] = unboundedBelow;
        unbounded[2 * sum + 1] = unboundedAbove;
    }

    void add(int sum, double factor, double lower, double upper) {
        addEnd(2 * sum, term(factor, lower, upper));
        addEnd(2 * sum + 1, term(factor, upper, lower));
    }

    double least(int sum) {
        return unbounded[2 * sum] == 0 ? finite[2 * sum] : NEGATIVE_INFINITY;
    }

    double most(int sum) {
        return unbounded[2 * sum + 1] == 0 ? finite[2 * sum + 1] : POSITIVE_INFINITY;
    }

    /** Whether keeping the sum between {@code from} and {@code to} can bound any of its variables. */
    boolean impliesBounds(int sum, double from, double to) {
        return (to < POSITIVE_INFINITY && unbounded[2 * sum] <= 1)
                || (from > NEGATIVE_INFINITY && unbounded[2 * sum + 1] <= 1);
    }

    /** The least value of one term's variable with which the sum can stay between {@code from} and {@code to}. */
    double impliedLower(int sum, double from, double to, double factor, double upper) {
        return factor > 0
                ? (from - endWithout(2 * sum + 1, factor * upper, POSITIVE_INFINITY)) / factor
                : (to - endWithout(2 * sum, factor * upper, NEGATIVE_INFINITY)) / factor;
    }

    /** The greatest value of one term's variable with which the sum can stay between {@code from} and {@code to}. */
    double impliedUpper(int sum, double from, double to, double factor, double lower) {
        return factor > 0
                ? (to - endWithout(2 * sum, factor * lower, NEGATIVE_INFINITY)) / factor
                : (from - endWithout(2 * sum + 1, factor * lower, POSITIVE_INFINITY)) / factor;
    }

    private double endWithout(int end, double term, double infinity) {
        if (isModest(term)) {
            return unbounded[end] == 0 ? finite[end] - term : infinity;
        }
        return unbounded[end] == 1 ? finite[end] : infinity;
    }

    private void addEnd(int end, double term) {
        if (isModest(term)) {
            finite[end] += term;
        } else {
            unbounded[end]++;
        }
    }

    private static double term(double factor, double ifPositive, double ifNegative) {
        return factor * (factor > 0 ? ifPositive : ifNegative);
    }

    private static boolean isModest(double term) {
        return Math.abs(term) <= Tolerances.HUGE;
    }
}
