package org.blockplex.workbench.testing;

import java.nio.file.Path;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.Workbench;
import org.blockplex.workbench.database.DataFolder;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.access.AccessToken;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.blockplex.workbench.jobs.Workers;

/** A server in this process, on a free port of loopback, with small limits. */
public final class LocalServer implements AutoCloseable {
    public static final String TOKEN = "the-token-of-this-test";
    public static final int QUEUE_CAPACITY = 8;
    public static final int MAX_UPLOAD_BYTES = 2 << 20;

    private final Database database;
    private final Workbench workbench;

    /** A public URL turns on the {@link #TOKEN}. */
    public LocalServer(Path folder, int workers, String publicUrl) {
        this(folder, workers, publicUrl, MAX_UPLOAD_BYTES);
    }

    public LocalServer(Path folder, int workers, String publicUrl, int maxUploadBytes) {
        this(Database.embedded(new DataFolder(folder)), workers, publicUrl, maxUploadBytes);
    }

    /** Closes the database with itself. */
    public LocalServer(Database database, int workers) {
        this(database, workers, null, MAX_UPLOAD_BYTES);
    }

    public LocalServer(Database database, int workers, String publicUrl, int maxUploadBytes) {
        this(database, workers, publicUrl, maxUploadBytes, null);
    }

    public LocalServer(Path folder, String publicUrl, SingleSignOn.Settings signOn) {
        this(Database.embedded(new DataFolder(folder)), 0, publicUrl, MAX_UPLOAD_BYTES, signOn);
    }

    private LocalServer(
            Database database, int workers, String publicUrl, int maxUploadBytes, SingleSignOn.Settings signOn) {
        this.database = database;
        workbench = new Workbench(
                database,
                new Workbench.Settings(
                        new Site("127.0.0.1", 0, publicUrl),
                        publicUrl == null ? null : new AccessToken(TOKEN),
                        signOn,
                        new Workers.Settings(workers, 1, 256 << 20),
                        QUEUE_CAPACITY,
                        ReadLimits.defaults().withFileBytes(maxUploadBytes)));
    }

    public Database database() {
        return database;
    }

    public Workbench workbench() {
        return workbench;
    }

    /** A client without credentials. */
    public Client client() {
        return new Client(workbench.url());
    }

    @Override
    public void close() {
        try (database) {
            workbench.close();
        }
    }
}
