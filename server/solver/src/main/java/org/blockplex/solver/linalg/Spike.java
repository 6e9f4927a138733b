package org.blockplex.solver.linalg;

/** One kind of solve with a sparse LU: its latest nonzeros between the two triangles, and how full it tends to end. */
final class Spike {
    /** The first {@link #count}, in rising order. */
    final int[] step;

    final double[] value;
    int count;
    /** A running mean of the share of nonzeros in the results. */
    double density;

    Spike(int capacity) {
        step = new int[capacity + 1];
        value = new double[capacity + 1];
    }

    void noteDensity(double latest) {
        density += (latest - density) / 8;
    }
}
