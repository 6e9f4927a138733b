package org.blockplex.workbench.http;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.DISK_FULL;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.JavalinState;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import io.javalin.security.Roles;
import io.javalin.security.RouteRole;
import io.javalin.util.JavalinException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Javalin, set up so that every request passes the headers, the guard and the limits, in that order. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

    private final Javalin javalin;
    private @Nullable UploadFolder uploads;

    /**
     * Starts to listen.
     *
     * @param guard throws for a request that may not go on
     * @param routes adds those of the API and the pages
     */
    public WebServer(
            Site site,
            long uploadBytes,
            Frontend frontend,
            Metrics metrics,
            Handler guard,
            Consumer<JavalinConfig> routes) {
        Admission admission = new Admission(uploadBytes);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.requestLogger.http(new RequestLog(metrics));
            new Errors(frontend, admission).register(config);
            PublicPath.register(config, site);
            config.routes.before(Headers::set);
            config.routes.before(guard);
            registerUploadFolder(config);
            admission.register(config);
            routes.accept(config);
            frontend.register(config);
            answerHeadAsGet(config);
        });

        try {
            javalin.start(site.host(), site.port());
        } catch (JavalinException e) {
            closeUploadFolder();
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
        try {
            javalin.stop();
        } finally {
            closeUploadFolder();
        }
    }

    /** A full disk has no room for a folder. The server must start all the same, so that a user can make room. */
    private void registerUploadFolder(JavalinConfig config) {
        try {
            openUploadFolder(config);
        } catch (Refusal e) {
            LOG.warn(e.getMessage());
        }
        config.routes.before(request -> {
            if (request.isMultipart()) {
                openUploadFolder(config);
            }
        });
    }

    private synchronized void openUploadFolder(JavalinConfig config) {
        if (uploads == null) {
            try {
                uploads = new UploadFolder(Path.of(System.getProperty("java.io.tmpdir")));
            } catch (UncheckedIOException e) {
                throw DISK_FULL.because(e.getMessage() + " Uploads are refused until it exists and has room.", e);
            }
            config.jetty.multipartConfig.cacheDirectory(uploads.path().toString());
        }
    }

    private synchronized void closeUploadFolder() {
        if (uploads != null) {
            uploads.close();
        }
    }

    /** Left alone, Javalin answers HEAD with 200 unasked, even for a revoked link or a lost database. */
    private static void answerHeadAsGet(JavalinConfig config) {
        for (Endpoint endpoint : endpoints(config.unsafe)) {
            if (endpoint.method.equals(HandlerType.GET)) {
                Roles roles = endpoint.metadata(Roles.class);
                config.routes.head(
                        endpoint.path,
                        endpoint.handler,
                        roles == null ? new RouteRole[0] : roles.getRoles().toArray(RouteRole[]::new));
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
