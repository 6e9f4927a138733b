package org.blockplex.solver.mip.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.program.Order;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;

/**
 * Caprara and Fischetti's {0, ½} cuts. A sum of whole rows with an odd limit can be halved and rounded down. That cuts off
 * the point if the rows' slacks and the values under the odd coefficients come to less than 1, so Gaussian elimination
 * modulo 2 clears the columns of large value.
 */
final class ZeroHalfCuts implements Separator {
    private static final double MOST_WEIGHT = 0.9;
    private static final int MOST_CUTS = 100;

    /** A sum of rows modulo 2, with each column measured from its nearer bound. */
    private static final class Parity {
        final BitSet rows = new BitSet();
        /** By their rank in value. */
        final BitSet oddColumns = new BitSet();

        boolean isOdd;
        double slack;
        boolean isPivot;

        void add(Parity other) {
            rows.xor(other.rows);
            oddColumns.xor(other.oddColumns);
            isOdd ^= other.isOdd;
            slack += other.slack;
        }
    }

    @Override
    public String name() {
        return "Zero-half";
    }

    @Override
    public void separate(LpPoint point, CutSink sink) {
        double[] key = new double[point.x.length];
        Arrays.setAll(key, j -> point.program.integer[j] ? -Math.abs(point.x[j] - nearerBound(point, j)) : 0);
        int[] order = Order.rising(key, key.length);
        int[] rank = new int[order.length];
        int inside = 0;
        for (int k = 0; k < order.length; k++) {
            rank[order[k]] = key[order[k]] < -Tolerances.WHOLE ? inside++ : -1;
        }
        List<Parity> sums = parities(point, rank);
        Knapsack knapsack = new Knapsack(point);
        MixedIntegerRounding rounding = new MixedIntegerRounding(knapsack, point.meter);
        SparseVector weights = new SparseVector(point.rows.length);
        Set<BitSet> seen = new HashSet<>();
        for (int column = 0; column < inside && seen.size() < MOST_CUTS && sink.wantsMore(); column++) {
            for (Parity sum : eliminate(sums, column, point.meter)) {
                double weight = sum.slack;
                for (int k = sum.oddColumns.nextSetBit(0); k >= 0 && weight < 1; k = sum.oddColumns.nextSetBit(k + 1)) {
                    weight -= key[order[k]];
                }
                if (sum.isOdd
                        && weight < MOST_WEIGHT
                        && seen.size() < MOST_CUTS
                        && seen.add((BitSet) sum.rows.clone())) {
                    weights.clear();
                    sum.rows.stream().forEach(row -> weights.append(row, point.isNearerToUpper(row) ? 1 : -1));
                    if (knapsack.load(weights, 1)) {
                        rounding.round(2, sink);
                    }
                }
            }
        }
    }

    private static double nearerBound(LpPoint point, int column) {
        return point.upper[column] - point.x[column] < point.x[column] - point.lower[column]
                ? point.upper[column]
                : point.lower[column];
    }

    private static List<Parity> parities(LpPoint point, int[] rank) {
        List<Parity> sums = new ArrayList<>();
        for (int number = 0; number < point.rows.length; number++) {
            Row row = point.rows[number];
            if (!point.isIntegral[number] || point.slack(number) >= MOST_WEIGHT) {
                continue;
            }
            Parity sum = new Parity();
            double limit = point.isNearerToUpper(number) ? row.upper : row.lower;
            for (int k = 0; k < row.length(); k++) {
                limit -= row.value[k] * nearerBound(point, row.index[k]);
                if (rank[row.index[k]] >= 0 && isOdd(row.value[k])) {
                    sum.oddColumns.set(rank[row.index[k]]);
                }
            }
            point.meter.operations += 3L * row.length();
            sum.rows.set(number);
            sum.isOdd = isOdd(limit);
            sum.slack = point.slack(number);
            if (Double.isFinite(limit) && (sum.isOdd || !sum.oddColumns.isEmpty())) {
                sums.add(sum);
            }
        }
        return sums;
    }

    private static boolean isOdd(double whole) {
        return ((long) whole & 1) == 1;
    }

    /** Clears a column from all sums but the tightest, and returns the sums that have changed. */
    private static List<Parity> eliminate(List<Parity> sums, int column, Meter meter) {
        List<Parity> having = new ArrayList<>();
        Parity pivot = null;
        for (Parity sum : sums) {
            if (sum.oddColumns.get(column) && sum.slack < MOST_WEIGHT) {
                having.add(sum);
                boolean isBetter = pivot == null
                        || sum.slack < pivot.slack - Tolerances.WHOLE
                        || (sum.slack <= pivot.slack + Tolerances.WHOLE
                                && sum.rows.cardinality() < pivot.rows.cardinality());
                pivot = !sum.isPivot && isBetter ? sum : pivot;
            }
        }
        meter.operations += 2L * sums.size() + having.size() * (20L + sums.size() / 16);
        if (pivot == null) {
            return new ArrayList<>();
        }
        pivot.isPivot = true;
        having.remove(pivot);
        for (Parity sum : having) {
            sum.add(pivot);
        }
        having.add(pivot);
        return having;
    }
}
