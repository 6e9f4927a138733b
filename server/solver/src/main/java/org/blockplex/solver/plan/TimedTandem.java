package org.blockplex.solver.plan;

import java.util.function.LongSupplier;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.simplex.Tandem;

/**
 * Uses a second core only while that is faster. What a hand-over costs depends on the caches that the cores share, and on
 * what else they run, so it is measured: now and then a lap runs the other way, and the faster way stays. The clock decides
 * no result, since a tandem's jobs give the same either way.
 */
final class TimedTandem implements Tandem {
    /** A few milliseconds. */
    static final long OPERATIONS_PER_LAP = 1 << 20;

    private static final int FEWEST_LAPS_BETWEEN_TRIALS = 4;
    private static final int MOST_LAPS_BETWEEN_TRIALS = 32;

    private final Tandem atOnce;
    private final Meter meter;
    private final LongSupplier clock;
    private boolean isSharing;
    private boolean isTrial;
    private int lapsBetweenTrials = FEWEST_LAPS_BETWEEN_TRIALS;
    private int lapsSinceTrial;
    private long lapOperations;
    private long lapTime;
    private double lastPace;

    TimedTandem(Tandem atOnce, Meter meter, LongSupplier clock) {
        this.atOnce = atOnce;
        this.meter = meter;
        this.clock = clock;
        lapOperations = meter.operations;
        lapTime = clock.getAsLong();
    }

    @Override
    public void run(Runnable one, Runnable other) {
        if (meter.operations - lapOperations >= OPERATIONS_PER_LAP) {
            endLap();
        }
        (isSharing != isTrial ? atOnce : IN_TURN).run(one, other);
    }

    /** A lap times whole pivots, since what one core wrote is slow for the other to read afterwards. */
    private void endLap() {
        long now = clock.getAsLong();
        double pace = (double) (now - lapTime) / (meter.operations - lapOperations);
        if (isTrial) {
            boolean won = pace < lastPace;
            isSharing ^= won;
            lapsBetweenTrials =
                    won ? FEWEST_LAPS_BETWEEN_TRIALS : Math.min(MOST_LAPS_BETWEEN_TRIALS, 2 * lapsBetweenTrials);
            lapsSinceTrial = 0;
        }
        isTrial = ++lapsSinceTrial >= lapsBetweenTrials;
        lastPace = pace;
        lapOperations = meter.operations;
        lapTime = now;
    }
}
