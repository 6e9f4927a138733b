package org.blockplex.workbench.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.RequestLogger;
import io.javalin.router.Endpoint;
import java.time.Duration;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Counts every request, and logs those that change something or fail. No query, header or share token is logged. */
final class RequestLog implements RequestLogger {
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);

    private final Metrics metrics;

    RequestLog(Metrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public void handle(Context request, Float millis) {
        Endpoint endpoint = request.endpoints().matchedHttpEndpoint();
        metrics.requestEnded(
                endpoint == null ? "other" : endpoint.method + " " + endpoint.path,
                request.statusCode(),
                Duration.ofNanos(Math.round(millis * 1e6)));
        boolean routine = request.statusCode() < 400
                && Set.of(HandlerType.GET, HandlerType.HEAD).contains(request.method());
        LOG.atLevel(routine ? Level.DEBUG : Level.INFO)
                .log("{} {} {} {} ms", request.method(), pathOf(request), request.statusCode(), Math.round(millis));
    }

    /** Ids are shorter than tokens, so a token is hidden even in a link that was mangled on its way. */
    static String pathOf(Context request) {
        return request.path().replaceAll("(?<=/[sf]/)[^/]+|[^/]{24,}", "***");
    }
}
