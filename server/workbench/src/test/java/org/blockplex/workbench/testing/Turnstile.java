package org.blockplex.workbench.testing;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.blockplex.workbench.database.Database;

/** Holds the embedded database's one writing connection, so that a test decides when each write gets its turn. */
public final class Turnstile implements AutoCloseable {
    private static final long TIME_TO_JOIN_QUEUE_MILLIS = 20;

    private final HikariDataSource writer;
    private Connection held;

    public Turnstile(Database database) {
        writer = (HikariDataSource) database.dataSource();
        held = take();
    }

    /** Runs the work on a thread of its own. */
    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    public void awaitWaiting(int writes) {
        Await.until(() -> waiting() >= writes);
    }

    /** Lets writes through, one turn each, until the condition holds or the work has ended. */
    public void admitUntil(BooleanSupplier condition, Future<?> work) {
        while (!condition.getAsBoolean() && !work.isDone()) {
            Await.until(() -> waiting() > 0 || work.isDone());
            int ahead = waiting();
            CompletableFuture<Connection> next = start(this::take);
            awaitWaiting(ahead + 1);
            Await.pause(TIME_TO_JOIN_QUEUE_MILLIS); // the pool counts a thread just before it queues it
            close();
            held = next.join();
        }
    }

    @Override
    public void close() {
        try {
            held.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private int waiting() {
        return writer.getHikariPoolMXBean().getThreadsAwaitingConnection();
    }

    private Connection take() {
        try {
            return writer.getConnection();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
