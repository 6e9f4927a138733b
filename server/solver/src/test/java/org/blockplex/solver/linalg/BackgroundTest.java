package org.blockplex.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundTest {
    private final Meter owner = new Meter(() -> {});

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workIsDoneAndCountedOnceHoweverItBegins(boolean isStarted) {
        AtomicInteger runs = new AtomicInteger();
        try (Background<Integer> work = new Background<>(
                meter -> {
                    meter.operations += 70;
                    return runs.incrementAndGet();
                },
                owner)) {
            if (isStarted) {
                work.start();
            }
            assertEquals(0, owner.operations);
            assertEquals(List.of(1, 1), List.of(work.get(), work.get()));
            assertEquals(70, owner.operations);
        }
    }

    @Test
    void aFailureReachesWhoeverTakesTheResult() {
        try (Background<Integer> work = new Background<>(_ -> Integer.valueOf("none"), owner)) {
            work.start();
            assertThrows(NumberFormatException.class, work::get);
        }
    }

    @Test
    void closingEndsUnwantedWorkAndCountsNoneOfIt() {
        Background<Integer> endless = new Background<>(
                meter -> {
                    while (true) {
                        meter.operations++;
                        meter.checkpoint();
                    }
                },
                owner);
        endless.start();
        assertTrue(endless.isRunning());

        endless.close();

        assertFalse(endless.isRunning());
        assertEquals(0, owner.operations);
    }
}
