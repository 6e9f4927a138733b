package org.blockplex.e2e;

import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Models in the LP format whose answers are known without a solver. */
final class Models {
    private Models() {}

    /**
     * Farm k has 10 hectares, on which wheat earns k + 1 and takes a unit of water, and grass earns 1. The water is
     * enough for half of the farms and 5 hectares more, and goes to the farms that earn most with it.
     */
    static String farms(int count) {
        StringJoiner profit = new StringJoiner("\n + ", "Maximize\n profit: ", "\n");
        StringJoiner water = new StringJoiner("\n + ", "Subject To\n water: ", " <= " + (5 * count + 5) + "\n");
        StringBuilder land = new StringBuilder();
        for (int farm = 1; farm <= count; farm++) {
            profit.add((farm + 1) + " wheat_" + farm + " + grass_" + farm);
            water.add("wheat_" + farm);
            land.append(" land_" + farm + ": wheat_" + farm + " + grass_" + farm + " <= 10\n");
        }
        return profit.toString() + water + land + "End\n";
    }

    /** The optimum of an even number of {@link #farms}. */
    static String farmsOptimum(int count) {
        int half = count / 2;
        return String.format(
                Locale.ROOT,
                "%,d",
                10 * count + 10 * IntStream.rangeClosed(half + 1, count).sum() + 5 * half);
    }

    /** A feasible model without blocks, which keeps the method {@code full} pivoting for minutes. */
    static String slow() {
        int size = 4000;
        Random random = new Random(1);
        StringJoiner total = new StringJoiner("\n + ", "Maximize\n total: ", "\nSubject To\n");
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < size; row++) {
            total.add((10 + random.nextInt(10)) + " x" + row);
            rows.append(" r" + row + ": 9 x" + row);
            random.ints(12, 0, size).forEach(column -> rows.append(" + " + (1 + column % 7) + " x" + column));
            rows.append(" <= " + (100 + random.nextInt(50)) + "\n");
        }
        return total.toString() + rows + "End\n";
    }
}
