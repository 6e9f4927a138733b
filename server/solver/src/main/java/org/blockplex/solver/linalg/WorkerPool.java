package org.blockplex.solver.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs among threads, for one solve. Jobs are claimed one at a time, and the caller works too, so it never
 * waits for a helper that has not begun. Which thread does which job must change no result.
 */
public final class WorkerPool implements AutoCloseable {
    /** Waking a parked thread takes about as long as this many spins, so a shorter wait is spun. */
    private static final int SPINS = 5000;

    /** One piece of work. No two jobs run at once with the same {@code worker}, which picks the scratch space. */
    public interface Job {
        void run(int number, int worker);
    }

    private static final class Batch {
        final Job job;
        final int jobs;
        final Thread caller = Thread.currentThread();
        final AtomicInteger claimed = new AtomicInteger();
        final AtomicInteger finished = new AtomicInteger();
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(Job job, int jobs) {
            this.job = job;
            this.jobs = jobs;
        }

        void work(int worker) {
            for (int number = claimed.getAndIncrement(); number < jobs; number = claimed.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        job.run(number, worker);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
                if (finished.incrementAndGet() == jobs && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }

    private final int threads;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Batch batch;
    private volatile boolean closed;

    /** Helpers start when they are first needed. */
    public WorkerPool(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** Returns once all the jobs are done. If one throws, the rest are dropped and this throws the same. */
    public void run(int jobs, Job job) {
        if (threads == 1 || jobs == 1) {
            for (int number = 0; number < jobs; number++) {
                job.run(number, 0);
            }
            return;
        }
        Batch current = new Batch(job, jobs);
        batch = current;
        wakeHelpers(Math.min(threads, jobs) - 1);
        current.work(0);
        for (int spins = 0; current.finished.get() < jobs; spins++) {
            pause(spins);
        }
        batch = null;
        if (current.failure.get() instanceof Error error) {
            throw error;
        }
        if (current.failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Lets a long job end early once another of its batch has thrown. */
    public void checkpoint() {
        Batch current = batch;
        if (current != null && current.failure.get() != null) {
            throw new IllegalStateException("Another thread's job failed.");
        }
    }

    /** One turn of a job's wait for an earlier job of its batch, whose thread may need this one's core. */
    public void awaitOtherJob(int spins) {
        checkpoint();
        if (spins < SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(1);
        }
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers(helpers.size());
    }

    private void wakeHelpers(int count) {
        while (helpers.size() < count) {
            int worker = helpers.size() + 1;
            Thread helper = new Thread(() -> help(worker), "blockplex-worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        for (int helper = 0; helper < count; helper++) {
            LockSupport.unpark(helpers.get(helper));
        }
    }

    private void help(int worker) {
        for (int spins = 0; !closed; spins++) {
            Batch current = batch;
            if (current != null && current.claimed.get() < current.jobs) {
                current.work(worker);
                spins = 0;
            }
            pause(spins);
        }
    }

    private static void pause(int spins) {
        if (spins < SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }
}
