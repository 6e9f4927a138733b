package org.blockplex.solver.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.simplex.Tandem;
import org.junit.jupiter.api.Test;

/** The clock is made up: a pivot takes 100 in turn, and as long as the test says at once. */
class TimedTandemTest {
    private static final int PIVOTS = 4000;

    private final Meter meter = new Meter(() -> {});
    private long now;
    private int timeAtOnce;
    private int shared;
    private int jobs;

    private final Tandem tandem = new TimedTandem(
            (one, other) -> {
                Tandem.IN_TURN.run(one, other);
                shared++;
                now += timeAtOnce - 100;
            },
            meter,
            () -> now);

    private double shareAtOnce(int time) {
        timeAtOnce = time;
        shared = 0;
        jobs = 0;
        for (int pivot = 0; pivot < PIVOTS; pivot++) {
            tandem.run(() -> jobs++, () -> jobs++);
            meter.operations += TimedTandem.OPERATIONS_PER_LAP / 8;
            now += 100;
        }
        assertEquals(2 * PIVOTS, jobs);
        return (double) shared / PIVOTS;
    }

    @Test
    void theSecondCoreIsUsedOnlyWhileItPays() {
        assertTrue(shareAtOnce(150) < 0.05);
        assertTrue(shareAtOnce(70) > 0.85);
        assertTrue(shareAtOnce(150) < 0.15);
    }
}
