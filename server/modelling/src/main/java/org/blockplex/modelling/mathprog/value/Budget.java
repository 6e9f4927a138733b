package org.blockplex.modelling.mathprog.value;

import java.time.Duration;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.format.text.Refusal;

/** Holds a run to its limits on time, memory and recursion, and gives the caller the chance to abandon it. */
public final class Budget {
    /** Levels of expressions that may be open at once, over all the definitions that wait for each other. */
    private static final int DEEPEST = 1_000_000;

    private static final int STACK_BYTES_PER_LEVEL = 128;

    private static final int STEPS_PER_POLL = 1 << 12;

    private final TranslationLimits limits;
    private Runnable checkpoint;
    private long started = System.nanoTime();
    private int fuel;
    private long held;
    private int depth;

    public Budget(TranslationLimits limits) {
        this.limits = limits;
        checkpoint = limits.checkpoint();
    }

    public TranslationLimits limits() {
        return limits;
    }

    /** Starts the clock again, with the given count of memory. */
    public void restart(Runnable newCheckpoint, long heldBytes) {
        checkpoint = newCheckpoint;
        started = System.nanoTime();
        held = heldBytes;
        fuel = 0;
    }

    /** Counts one step of work: a token, a tuple or a look-up. */
    public void tick() {
        tick(1);
    }

    public void tick(int steps) {
        fuel -= steps;
        if (fuel < 0) {
            poll();
        }
    }

    public long held() {
        return held;
    }

    /** Counts memory that is about to be allocated. */
    public void charge(long bytes) {
        if (!fits(bytes)) {
            throw outOfMemory();
        }
        held += bytes;
    }

    public void refund(long bytes) {
        held -= bytes;
    }

    public boolean fits(double bytes) {
        return held + bytes <= limits.heapBytes();
    }

    /** Whether memory may be spent on results that could be computed again. */
    public boolean hasRoomToSpare() {
        return held < limits.heapBytes() / 8;
    }

    /** The next length of an array that grows by doubling, with the growth charged. */
    public int grow(int length, int bytesEach) {
        int added = Math.max(length, 4);
        if (added >= 1 << 30) {
            throw outOfMemory();
        }
        charge((long) added * bytesEach);
        return length + added;
    }

    /** Opens so many levels, unless that passes the limit. */
    public boolean descend(int levels) {
        boolean allowed = depth + levels <= DEEPEST && fits((double) depth * STACK_BYTES_PER_LEVEL);
        depth += allowed ? levels : 0;
        return allowed;
    }

    public void ascend(int levels) {
        depth -= levels;
    }

    public ModelError outOfMemory() {
        return ModelError.limit(
                "The model needs more than the limit of " + Refusal.size(limits.heapBytes()) + " of memory.",
                "Index over the tuples that occur instead of a product of sets, or allow more memory.");
    }

    private void poll() {
        fuel = STEPS_PER_POLL;
        checkpoint.run();
        if (Duration.ofNanos(System.nanoTime() - started).compareTo(limits.time()) > 0) {
            throw ModelError.limit(
                    "The model's statements take longer than the limit of "
                            + Decimals.text(limits.time().toMillis() / 1000.0) + " seconds.",
                    "Index over the tuples that occur instead of a product of sets, or allow more time.");
        }
    }
}
