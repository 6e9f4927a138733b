package org.blockplex.solver.mip;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.mip.branching.Pseudocosts;
import org.blockplex.solver.mip.node.Plan;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.jspecify.annotations.Nullable;

/**
 * A short search of a neighbourhood, beside the main one and on a thread of its own if there is one to spare. Its result
 * counts from the moment when the main search has done as much work since its start as it took, whichever of the two
 * really is ahead, so that runs repeat.
 */
final class SideSearch {
    private static final long NODES = 500;
    private static final long BYTES = 16_000_000;

    /** Ends a side search that has spent its budget, or is no longer wanted. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    /** These three are read once {@link #isDue}. */
    @Nullable
    Plan plan;

    boolean isExhausted;

    private final Search parent;
    private final long budget;
    private final double cutoff;
    private final Meter meter = new Meter(this::checkpoint);
    private @Nullable Search search;
    private @Nullable Throwable failure;
    private volatile long operations;
    private volatile boolean isDone;
    private volatile boolean isAbandoned;

    /** The part is made on the side search's thread too. */
    SideSearch(
            Search parent, Function<Meter, IntegerProgram> part, byte[] start, Pseudocosts pseudocosts, long budget) {
        this.parent = parent;
        this.budget = budget;
        cutoff = parent.improvingFrom();
        if (parent.threads == 1) {
            run(part, start, pseudocosts);
        } else {
            Thread thread = new Thread(() -> run(part, start, pseudocosts), "blockplex-side-search");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void run(Function<Meter, IntegerProgram> part, byte[] start, Pseudocosts pseudocosts) {
        try {
            SearchLimits limits =
                    new SearchLimits(parent.limits.gap(), parent.limits.absoluteGap(), NODES, Long.MAX_VALUE, BYTES);
            Search inner = Search.quick(part.apply(meter), limits, cutoff, this::checkpoint);
            search = inner;
            isExhausted = BranchAndCut.run(inner, start, NEGATIVE_INFINITY, pseudocosts) == Ending.PROVED;
        } catch (Abandoned spent) {
            isExhausted = false;
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
        plan = search == null ? null : search.plan;
        operations = spent();
        isDone = true;
    }

    private long spent() {
        return meter.operations + (search == null ? 0 : search.operations());
    }

    private void checkpoint() {
        parent.meter.checkpoint();
        operations = spent();
        if (isAbandoned || operations > budget) {
            throw new Abandoned();
        }
    }

    /** Whether it ends within this much work. Waits until that is known, and throws what the side search threw. */
    boolean isDue(long elapsed) {
        while (!isDone && operations <= elapsed) {
            LockSupport.parkNanos(20_000);
        }
        if (isDone && failure instanceof Error error) {
            throw error;
        }
        if (isDone && failure instanceof RuntimeException exception) {
            throw exception;
        }
        return isDone && operations <= elapsed;
    }

    long operations() {
        return operations;
    }

    boolean isRunning() {
        return !isDone;
    }

    /** Returns once its thread has stopped working. */
    void abandon() {
        isAbandoned = true;
        while (!isDone) {
            LockSupport.parkNanos(20_000);
        }
    }
}
