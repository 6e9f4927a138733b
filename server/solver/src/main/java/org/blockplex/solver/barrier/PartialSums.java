package org.blockplex.solver.barrier;

import org.blockplex.solver.linalg.Ranges;

/** A few sums and maxima that are taken range by range, on any threads, and combined in the ranges' order. */
final class PartialSums {
    private final double[][] ofRange;

    PartialSums(Ranges ranges) {
        ofRange = new double[ranges.count()][];
    }

    void put(int range, double... values) {
        ofRange[range] = values;
    }

    double sum(int which) {
        double sum = 0;
        for (double[] values : ofRange) {
            sum += values[which];
        }
        return sum;
    }

    /** At least 0. */
    double largest(int which) {
        double largest = 0;
        for (double[] values : ofRange) {
            largest = Math.max(largest, values[which]);
        }
        return largest;
    }
}
