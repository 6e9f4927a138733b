package org.blockplex.workbench.http;

import static org.blockplex.workbench.database.Refusal.Kind.CONFLICT;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.JavalinState;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import io.javalin.util.JavalinException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.blockplex.workbench.database.Failures;
import org.blockplex.workbench.database.Refusal;

/** Javalin, set up so that every request passes the headers, the guard and the limits, in that order. */
public final class WebServer implements AutoCloseable {
    private final UploadFolder uploads = new UploadFolder(Path.of(System.getProperty("java.io.tmpdir")));
    private final Javalin javalin;

    /**
     * Starts to listen.
     *
     * @param guard throws for a request that may not go on
     * @param routes adds those that are not the frontend's
     */
    public WebServer(
            Services services, Frontend frontend, Metrics metrics, Handler guard, Consumer<JavalinConfig> routes) {
        Admission admission = new Admission(services.limits().fileBytes());
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.requestLogger.http(new RequestLog(metrics));
            new Errors(frontend, admission).register(config);
            config.routes.before(Headers::set);
            config.routes.before(guard);
            config.jetty.multipartConfig.cacheDirectory(uploads.path().toString());
            admission.register(config);
            routes.accept(config);
            frontend.register(config, services);
            answerHeadAsGet(config);
        });
        Site site = services.site();
        try {
            javalin.start(site.host(), site.port());
        } catch (JavalinException e) {
            uploads.close();
            throw cannotListen(site, e);
        }
    }

    public int port() {
        return javalin.port();
    }

    /** Every route, as in {@code GET /api/solves/{id}}. */
    public List<String> routes() {
        return endpoints(javalin.unsafe).stream()
                .filter(endpoint -> endpoint.method.isHttpMethod() && !endpoint.method.equals(HandlerType.HEAD))
                .map(endpoint -> endpoint.method + " " + endpoint.path)
                .toList();
    }

    @Override
    public void close() {
        try (uploads) {
            javalin.stop();
        }
    }

    /** Left alone, Javalin answers HEAD with 200 unasked, even for a revoked link or a lost database. */
    private static void answerHeadAsGet(JavalinConfig config) {
        for (Endpoint endpoint : endpoints(config.unsafe)) {
            if (endpoint.method.equals(HandlerType.GET)) {
                config.routes.head(endpoint.path, endpoint.handler);
            }
        }
    }

    private static List<Endpoint> endpoints(JavalinState state) {
        return state.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .toList();
    }

    private static Refusal cannotListen(Site site, JavalinException failure) {
        String reason = Failures.firstLine(failure);
        return CONFLICT.because(
                reason.contains("already in use")
                        ? "The port " + site.port()
                                + " is in use by another program; stop that one, or choose another port with --port."
                        : "Blockplex cannot listen on " + site.host() + ", port " + site.port() + " (" + reason
                                + "); check --host and --port.",
                failure);
    }
}
