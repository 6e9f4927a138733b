package org.blockplex.solver.format;

/** How a file is to be read: within which limits and, for a stochastic model, with which sample of its scenarios. */
public final class ReadOptions {
    private final ReadLimits limits;
    private final int sampleSize;
    private final long seed;

    private ReadOptions(ReadLimits limits, int sampleSize, long seed) {
        this.limits = limits;
        this.sampleSize = sampleSize;
        this.seed = seed;
    }

    /** With every scenario. */
    public static ReadOptions within(ReadLimits limits) {
        return new ReadOptions(limits, 0, 1);
    }

    /** Draws so many scenarios. The same seed gives the same sample. */
    public ReadOptions withSample(int scenarios, long sampleSeed) {
        if (scenarios < 1) {
            throw new IllegalArgumentException(
                    "A sample of " + scenarios + " scenarios was asked for; give 1 or more.");
        }
        return new ReadOptions(limits, scenarios, sampleSeed);
    }

    public ReadLimits limits() {
        return limits;
    }

    /** 0 if every scenario is to be listed. */
    public int sampleSize() {
        return sampleSize;
    }

    public long seed() {
        return seed;
    }
}
