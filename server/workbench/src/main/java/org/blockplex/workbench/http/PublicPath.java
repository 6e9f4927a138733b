package org.blockplex.workbench.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;

/** Serves under a {@link Site#root root}: takes it from the paths that come in, and adds it to those that go out. Routes never see it. */
public final class PublicPath {
    private static final String ROOT = PublicPath.class.getName();

    private PublicPath() {}

    /** Empty at a host's root. */
    public static String rootOf(Context request) {
        return request.attribute(ROOT) instanceof String root ? root : "";
    }

    /** Sends the browser on to one of this server's paths. */
    public static void redirect(Context request, String path) {
        request.redirect(rootOf(request) + path, HttpStatus.SEE_OTHER);
    }

    static void register(JavalinConfig config, Site site) {
        if (site.root().isEmpty()) {
            return;
        }
        config.jetty.modifyHttpConfiguration(http -> http.addCustomizer((request, headers) -> {
            request.setAttribute(ROOT, site.root());
            HttpURI asked = request.getHttpURI();
            return asked.getPath() == null
                    ? request
                    : Request.serveAs(
                            request,
                            HttpURI.build(asked)
                                    .path(site.withoutRoot(asked.getPath()))
                                    .asImmutable());
        }));
    }
}
