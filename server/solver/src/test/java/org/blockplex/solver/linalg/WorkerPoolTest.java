package org.blockplex.solver.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    @Test
    void everyJobRunsOnceAndNoWorkerRunsTwoAtATime() {
        try (WorkerPool pool = new WorkerPool(4)) {
            for (int jobs = 0; jobs < 300; jobs++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(jobs);
                AtomicIntegerArray busy = new AtomicIntegerArray(pool.threads());
                pool.run(jobs, (job, worker) -> {
                    assertEquals(1, busy.incrementAndGet(worker));
                    runs.incrementAndGet(job);
                    busy.decrementAndGet(worker);
                });
                assertTrue(IntStream.range(0, jobs).allMatch(job -> runs.get(job) == 1));
            }
        }
    }

    @Test
    void aFailureReachesTheCallerAndReleasesTheJobsThatWaitForIt() {
        try (WorkerPool pool = new WorkerPool(3)) {
            assertThrows(
                    ArithmeticException.class,
                    () -> pool.run(3, (job, worker) -> {
                        if (job == 0) {
                            throw new ArithmeticException();
                        }
                        for (int spins = 0; ; spins++) {
                            pool.awaitOtherJob(spins);
                        }
                    }));
        }
    }
}
