package org.blockplex.modelling.mathprog;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.blockplex.modelling.mathprog.syntax.ModelError;

/**
 * Runs work on a thread with a large stack. Recursive parameters and sets nest as deep as their data are long, and the
 * budget's limit on that depth must not depend on the caller's thread. Only the pages that are used take memory.
 */
final class DeepStack {
    private static final long STACK_BYTES = 1L << 29;

    private DeepStack() {}

    /** Waits for the work, and passes on what it throws. An interruption goes to the work's thread, and is kept. */
    static <T> T call(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "mathprog", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException forwarded) {
                    interrupted = true;
                    thread.interrupt();
                }
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof StackOverflowError) {
                throw ModelError.limit("The model's definitions are nested too deeply.", "Shorten the recursion.");
            } else if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failed.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
