package org.blockplex.modelling.mathprog.evaluation;

/**
 * Knuth's subtractive generator, aₙ = (aₙ₋₅₅ − aₙ₋₂₄) mod 2³¹, seeded as in the Stanford GraphBase. With the seed 1 it
 * gives the numbers that glpsol gives, so a model with random data is the same model in both.
 */
final class LaggedFibonacci {
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;
    private static final int MASK = Integer.MAX_VALUE;
    private static final int SEED = 1;
    private static final int WARM_UP_CYCLES = 5;

    private final int[] state = new int[LONG_LAG];
    private int unused;

    LaggedFibonacci() {
        int seed = SEED;
        int previous = SEED;
        int next = 1;
        state[LONG_LAG - 1] = previous;
        // 21 is prime to 55, so this visits every other place once.
        for (int place = 21; place != 0; place = (place + 21) % LONG_LAG) {
            state[place - 1] = next;
            seed = (seed >> 1) | ((seed & 1) << 30);
            next = (previous - next - seed) & MASK;
            previous = state[place - 1];
        }
        for (int cycle = 0; cycle < WARM_UP_CYCLES; cycle++) {
            refill();
        }
        unused--;
    }

    LaggedFibonacci copy() {
        LaggedFibonacci copy = new LaggedFibonacci();
        System.arraycopy(state, 0, copy.state, 0, LONG_LAG);
        copy.unused = unused;
        return copy;
    }

    /** Uniform on 0 to 2³¹ − 1. */
    int next() {
        if (unused == 0) {
            refill();
        }
        return state[--unused];
    }

    /** Uniform on [0, 1). */
    double uniform() {
        return next() / (MASK + 1.0);
    }

    /** Standard normal, by Marsaglia's polar method. */
    double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square > 0 && square <= 1) {
                return y * Math.sqrt(-2 * Math.log(square) / square);
            }
        }
    }

    private void refill() {
        for (int place = 0; place < LONG_LAG; place++) {
            state[place] = (state[place] - state[(place + LONG_LAG - SHORT_LAG) % LONG_LAG]) & MASK;
        }
        unused = LONG_LAG;
    }
}
