package org.blockplex.workbench.database;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that keeps the embedded database's file small while a server runs. */
public final class Compactor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Compactor.class);
    private static final long SHORTEST_REST_MILLIS = 500;
    private static final long LONGEST_REST_MILLIS = TimeUnit.MINUTES.toMillis(10);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    /** Starts it, unless the database is PostgreSQL, which has its own. */
    public Compactor(Database database) {
        thread = new Thread(() -> work(database), "compactor");
        thread.setDaemon(true);
        if (database.isEmbedded()) {
            thread.start();
        }
    }

    /** Waits for the step that is under way. */
    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Database database) {
        long rest = SHORTEST_REST_MILLIS;
        try {
            while (!closed.await(rest, TimeUnit.MILLISECONDS)) {
                // Waste that cannot be removed, as on a full disk, must not keep the disk busy.
                rest = tend(database) ? SHORTEST_REST_MILLIS : Math.min(2 * rest, LONGEST_REST_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean tend(Database database) {
        try {
            return database.compactIfWasteful(() -> closed.getCount() > 0);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("The database's file was not compacted: {}", e.getMessage());
            return false;
        }
    }
}
