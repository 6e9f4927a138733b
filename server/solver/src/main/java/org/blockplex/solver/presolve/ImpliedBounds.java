package org.blockplex.solver.presolve;

import java.util.Arrays;
import org.blockplex.solver.linalg.Lines;
import org.blockplex.solver.program.Tolerances;

/**
 * Bounds that follow from the constraints, each with its witness: the line that must stay for it to hold. Rows imply
 * bounds on the columns' values, and columns on the rows' duals.
 */
final class ImpliedBounds {
    final double[] lower;
    final double[] upper;

    private final TwinLines lines;
    private final double[] givenLower;
    private final double[] givenUpper;
    private final int[] lowerWitness;
    private final int[] upperWitness;

    /** Starts from the given bounds of the first {@code count} variables, and draws all conclusions from those alone. */
    ImpliedBounds(TwinLines lines, int count, double[] givenLower, double[] givenUpper) {
        this.lines = lines;
        this.givenLower = givenLower;
        this.givenUpper = givenUpper;
        lower = Arrays.copyOf(givenLower, count);
        upper = Arrays.copyOf(givenUpper, count);
        lowerWitness = new int[count];
        Arrays.fill(lowerWitness, Lines.NONE);
        upperWitness = lowerWitness.clone();
    }

    /**
     * Learns from a line that must stay between {@code from} and {@code to}.
     *
     * @param range holds the line's range under the given bounds, as its first sum
     * @return whether any bound became tighter
     */
    boolean learn(int line, IntervalSums range, double from, double to) {
        if (!range.impliesBounds(0, from, to)) {
            return false;
        }
        double smallest = Tolerances.PRESOLVE_PIVOT * lines.largest(line);
        boolean tightened = false;
        for (int entry = lines.start[line], end = lines.end[line]; entry < end; entry++) {
            int k = lines.index[entry];
            double factor = lines.value[entry];
            if (Math.abs(factor) >= smallest) {
                double least = range.impliedLower(0, from, to, factor, givenUpper[k]);
                double most = range.impliedUpper(0, from, to, factor, givenLower[k]);
                tightened |= tighten(k, least, most, line);
            }
        }
        return tightened;
    }

    private boolean tighten(int k, double least, double most, int witness) {
        boolean tighter = least > lower[k] || most < upper[k];
        if (least > lower[k]) {
            lower[k] = least;
            lowerWitness[k] = witness;
        }
        if (most < upper[k]) {
            upper[k] = most;
            upperWitness[k] = witness;
        }
        if (tighter && Rounded.clearlyAbove(lower[k], upper[k])) {
            throw new NoOptimum();
        }
        return tighter;
    }

    /** Gives up the bounds that rest on a line. */
    void forget(int line) {
        for (int entry = lines.start[line], end = lines.end[line]; entry < end; entry++) {
            int k = lines.index[entry];
            if (lowerWitness[k] == line) {
                lower[k] = givenLower[k];
                lowerWitness[k] = Lines.NONE;
            }
            if (upperWitness[k] == line) {
                upper[k] = givenUpper[k];
                upperWitness[k] = Lines.NONE;
            }
        }
    }

    void markWitnesses(boolean[] marked) {
        for (int k = 0; k < lower.length; k++) {
            if (lowerWitness[k] != Lines.NONE) {
                marked[lowerWitness[k]] = true;
            }
            if (upperWitness[k] != Lines.NONE) {
                marked[upperWitness[k]] = true;
            }
        }
    }
}
