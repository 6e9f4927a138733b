package org.blockplex.solver.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch space for each worker of a {@link WorkerPool}, made when that worker first asks for it. */
public final class PerWorker<T> {
    private final List<@Nullable T> made;
    private final Supplier<T> maker;

    public PerWorker(WorkerPool pool, Supplier<T> maker) {
        this.maker = maker;
        made = new ArrayList<>(Collections.nCopies(pool.threads(), null));
    }

    public T of(int worker) {
        T own = made.get(worker);
        if (own == null) {
            own = maker.get();
            made.set(worker, own);
        }
        return own;
    }
}
