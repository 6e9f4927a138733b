package org.blockplex.workbench.process;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only a few requests at a time do one kind of long work, since they run beside the workers. */
public final class Turns {
    private static final int AT_ONCE = 2;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Semaphore places = new Semaphore(AT_ONCE, true);
    private final String work;

    /** The work is named in the plural, as in "analyses". */
    public Turns(String work) {
        this.work = work;
    }

    public <T> T take(Supplier<T> task) {
        try {
            if (places.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                try {
                    return task.get();
                } finally {
                    places.release();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw BUSY.because("The server is busy with other " + work + ". Try again in a moment.");
    }
}
