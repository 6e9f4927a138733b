package org.blockplex.modelling.workbook.guard;

import java.time.Duration;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.program.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work and the memory of one reading or writing, and refuses the workbook at a limit. A step is about what it
 * takes to visit one cell. The checkpoint and the clock are consulted once in a fixed number of steps.
 */
public final class Budget {
    private static final int STEPS_PER_CHECKPOINT = 4096;
    private static final long MOST_CELLS = 10_000_000;
    private static final int BYTES_PER_CELL = 160;

    private final TranslationLimits limits;
    private final long start = System.nanoTime();
    private long stepsSinceCheckpoint;
    private long cells;
    private long held;
    private long borrowed;
    private @Nullable RuntimeException stop;

    public Budget(TranslationLimits limits) {
        this.limits = limits;
    }

    public TranslationLimits limits() {
        return limits;
    }

    public void spend(long steps) {
        stepsSinceCheckpoint += steps;
        if (stepsSinceCheckpoint >= STEPS_PER_CHECKPOINT) {
            checkpoint();
        }
    }

    public void checkpoint() {
        stepsSinceCheckpoint = 0;
        try {
            limits.checkpoint().run();
        } catch (RuntimeException cancellation) {
            throw stopWith(cancellation);
        }
        if (elapsed().compareTo(limits.time()) > 0) {
            throw exceeded("The workbook takes more than the limit of "
                    + Figures.counted(limits.time().toSeconds(), "second") + ".");
        }
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Counts cells before they are made. */
    public void addCells(long count) {
        cells += count;
        if (cells > MOST_CELLS) {
            throw exceeded("The model's sheets have more than " + Figures.grouped(MOST_CELLS) + " cells.");
        }
        hold(count * BYTES_PER_CELL);
    }

    /** Counts memory that stays in use. */
    public void hold(long bytes) {
        held += bytes;
        checkMemory();
    }

    public void release(long bytes) {
        held -= bytes;
    }

    /** Counts memory that is in use until the next {@link #repay}, such as the arrays within one formula. */
    public void borrow(long bytes) {
        borrowed += bytes;
        checkMemory();
    }

    public void repay() {
        borrowed = 0;
    }

    /** The refusal for a limit that is counted elsewhere. */
    public RuntimeException exceeded(String problem) {
        return stopWith(Refusal.tooLarge(problem));
    }

    /** Libraries wrap or swallow what a stream throws. This throws a cancellation or a passed limit again, as it was. */
    public void rethrowStop() {
        if (stop != null) {
            throw stop;
        }
    }

    public static String megabytes(long bytes) {
        return bytes < 1 << 20 ? Figures.counted(bytes, "byte") : Figures.grouped(bytes >> 20) + " MB";
    }

    private void checkMemory() {
        if (held + borrowed > limits.heapBytes()) {
            throw exceeded(
                    "The workbook needs more than the limit of " + megabytes(limits.heapBytes()) + " of memory.");
        }
    }

    private RuntimeException stopWith(RuntimeException reason) {
        stop = reason;
        return reason;
    }
}
