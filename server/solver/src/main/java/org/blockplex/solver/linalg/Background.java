package org.blockplex.solver.linalg;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work whose result may be wanted later, begun early if there is a thread for it. Its operations count only from when the
 * result is taken, so neither the thread nor its pace changes a run.
 */
public final class Background<T> implements AutoCloseable {
    private final Function<Meter, T> work;
    private final Meter owner;
    private final Meter meter;
    private @Nullable Thread thread;
    private @Nullable T result;
    private @Nullable Throwable failure;
    private volatile boolean isRunning;
    private volatile boolean isUnwanted;

    public Background(Function<Meter, T> work, Meter owner) {
        this.work = work;
        this.owner = owner;
        meter = new Meter(() -> {
            if (isUnwanted) {
                throw new CancellationException();
            }
            owner.checkpoint();
        });
    }

    /** Gives the work a thread of its own, unless it has begun. */
    public void start() {
        if (thread == null && result == null) {
            isRunning = true;
            thread = Thread.ofPlatform().name("blockplex-background").daemon().start(this::run);
        }
    }

    private void run() {
        try {
            result = work.apply(meter);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            isRunning = false;
        }
    }

    public boolean isRunning() {
        return isRunning;
    }

    /** Waits for the work, or does it, and throws what it threw. */
    public T get() {
        awaitThread();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        result = result == null ? work.apply(meter) : result;
        owner.operations += meter.operations;
        meter.operations = 0;
        return result;
    }

    /** An interrupt is left for the owner's checkpoint, through which it also ends the work. */
    private void awaitThread() {
        while (isRunning) {
            LockSupport.parkNanos(20_000);
        }
    }

    /** Returns once its thread has stopped working. */
    @Override
    public void close() {
        isUnwanted = true;
        awaitThread();
    }
}
