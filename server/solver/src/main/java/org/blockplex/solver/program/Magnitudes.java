package org.blockplex.solver.program;

/** The least and the greatest size among some numbers, leaving out zeros and infinities. */
public final class Magnitudes {
    private double least = Double.POSITIVE_INFINITY;
    private double most;

    public static Magnitudes of(double[] numbers, int from, int to) {
        Magnitudes sizes = new Magnitudes();
        for (int k = from; k < to; k++) {
            sizes.add(numbers[k]);
        }
        return sizes;
    }

    /** The greatest size of all, infinite or not. */
    public static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            double size = Math.abs(number);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    public void add(double number) {
        double size = Math.abs(number);
        if (size < least && size > 0) {
            least = size;
        }
        if (size > most && size < Double.POSITIVE_INFINITY) {
            most = size;
        }
    }

    /** Infinite if there are none. */
    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** The greatest over the least; 0 if there are none. */
    public double spread() {
        return most / least;
    }
}
