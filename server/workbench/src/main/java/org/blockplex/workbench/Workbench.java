package org.blockplex.workbench;

import java.time.Instant;
import java.util.List;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.database.Compactor;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.http.Metrics;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.WebServer;
import org.blockplex.workbench.http.access.AccessToken;
import org.blockplex.workbench.http.access.Gate;
import org.blockplex.workbench.http.access.Guard;
import org.blockplex.workbench.http.access.SessionCookie;
import org.blockplex.workbench.http.access.SingleSignOn;
import org.blockplex.workbench.http.pages.Pages;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.jobs.Workers;
import org.blockplex.workbench.people.Team;
import org.jspecify.annotations.Nullable;

/** A running server: the library on a database, the workers, the API and the pages. */
public final class Workbench implements AutoCloseable {
    /**
     * How to serve.
     *
     * @param token null on a site that needs none
     * @param queueCapacity the most solves that may wait
     */
    public record Settings(
            Site site,
            @Nullable AccessToken token,
            SingleSignOn.@Nullable Settings signOn,
            Workers.Settings workers,
            int queueCapacity,
            ReadLimits limits) {}

    private final Site site;
    private final Components components;
    private final SolveQueue queue;
    private final Workers workers;
    private final WebServer server;
    private final Compactor compactor;

    /** Starts to serve. The database stays the caller's, to close after this. */
    public Workbench(Database database, Settings settings) {
        Pages pages = new Pages();
        site = settings.site();
        components = Components.on(database, settings.limits(), pages);
        if (database.isEmbedded()) {
            components.bin().purgeIncomplete();
            components.versions().purgeIncomplete(Instant.now());
        }
        Metrics metrics = new Metrics(database, components.solves(), components.cache());
        workers = components.workers(settings.workers(), metrics);
        metrics.watch(workers.memory());
        queue = components.queue(settings.queueCapacity(), workers::wake);

        AccessToken token = settings.token();
        Team team = components.team();
        SessionCookie cookie = token == null ? null : new SessionCookie(site, token, team.sessions(), team.people());
        server = new WebServer(
                site, settings.limits().fileBytes(), pages, metrics, new Guard(site, cookie, team.tokens()), config -> {
                    new Gate(team.rights(), team.activity()).register(config);
                    Routes routes = new Routes(components, queue, settings);
                    if (cookie != null) {
                        routes.registerLogin(config.routes, cookie, settings.signOn());
                    }
                    routes.register(config.routes, workers.memory(), metrics);
                });
        workers.start();
        compactor = new Compactor(database);
    }

    /** The address to open on this machine. */
    public String url() {
        return site.localUrl(server.port());
    }

    public Components components() {
        return components;
    }

    public SolveQueue queue() {
        return queue;
    }

    /** Every route, as in {@code GET /api/solves/{id}}. */
    public List<String> routes() {
        return server.routes();
    }

    /** Takes no more requests, and hands the running solves back to the queue. */
    @Override
    public void close() {
        try (compactor;
                workers) {
            server.close();
        }
    }
}
