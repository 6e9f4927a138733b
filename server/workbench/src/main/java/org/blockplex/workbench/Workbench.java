package org.blockplex.workbench;

import java.time.Instant;
import java.util.List;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.database.Compactor;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.http.HeavyRequests;
import org.blockplex.workbench.http.Metrics;
import org.blockplex.workbench.http.Services;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.WebServer;
import org.blockplex.workbench.http.access.AccessToken;
import org.blockplex.workbench.http.access.Guard;
import org.blockplex.workbench.http.access.Login;
import org.blockplex.workbench.http.api.AlgebraApi;
import org.blockplex.workbench.http.api.AnalysisApi;
import org.blockplex.workbench.http.api.BinApi;
import org.blockplex.workbench.http.api.ComparisonsApi;
import org.blockplex.workbench.http.api.OperationsApi;
import org.blockplex.workbench.http.api.ProblemsApi;
import org.blockplex.workbench.http.api.SolvesApi;
import org.blockplex.workbench.http.api.VariantsApi;
import org.blockplex.workbench.http.api.VersionsApi;
import org.blockplex.workbench.http.pages.Pages;
import org.blockplex.workbench.jobs.SolveQueue;
import org.blockplex.workbench.jobs.Workers;
import org.blockplex.workbench.library.Library;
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
            Site site, @Nullable AccessToken token, Workers.Settings workers, int queueCapacity, ReadLimits limits) {}

    private final Services services;
    private final Workers workers;
    private final WebServer server;
    private final Compactor compactor;

    /** Starts to serve. The database stays the caller's, to close after this. */
    public Workbench(Database database, Settings settings) {
        Pages pages = new Pages();
        Library library = new Library(database, settings.limits(), pages);
        if (database.isEmbedded()) {
            library.bin().purgeIncomplete();
            library.versions().purgeIncomplete(Instant.now());
        }
        Metrics metrics = new Metrics(database, library);
        workers = new Workers(database, library, settings.workers(), metrics);
        metrics.watch(workers.memory());
        SolveQueue queue = new SolveQueue(database, library, settings.queueCapacity(), workers::wake);
        services = new Services(
                library,
                queue,
                settings.site(),
                settings.limits(),
                settings.workers().memoryBytes());
        AccessToken token = settings.token();
        server = new WebServer(services, pages, metrics, new Guard(settings.site(), token), config -> {
            if (token != null) {
                new Login(settings.site(), token, pages).register(config.routes);
            }
            new HeavyRequests(library, workers.memory()).register(config.routes);
            new BinApi(library.bin()).register(config.routes);
            new ProblemsApi(services).register(config.routes);
            new VersionsApi(services).register(config.routes);
            new AlgebraApi(library).register(config.routes);
            new ComparisonsApi(services).register(config.routes);
            new SolvesApi(services).register(config.routes);
            new AnalysisApi(library).register(config.routes);
            new VariantsApi(services).register(config.routes);
            new OperationsApi(database, metrics).register(config.routes);
        });
        workers.start();
        compactor = new Compactor(database);
    }

    /** The address to open on this machine. */
    public String url() {
        return services.site().localUrl(server.port());
    }

    public Services services() {
        return services;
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
