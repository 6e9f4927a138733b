package org.blockplex.workbench.http.access;

import static org.blockplex.workbench.refusal.Refusal.Kind.FORBIDDEN;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import org.blockplex.workbench.http.Site;

/** Keeps another site's page, open in the user's browser, from using the server in the user's name. */
final class Origins {
    private Origins() {}

    static boolean onlyReads(Context request) {
        return request.method().equals(HandlerType.GET) || request.method().equals(HandlerType.HEAD);
    }

    /** A page can point its own name at 127.0.0.1 and then read the answers, but its requests still carry that name. */
    static void requireLoopbackHost(Context request) {
        if (!Site.isLoopback(Objects.requireNonNullElse(request.host(), "").replaceFirst(":\\d+$", ""))) {
            throw FORBIDDEN.because(
                    "This server answers only as localhost or 127.0.0.1. To serve it under another name, start it with --public-url.");
        }
    }

    static void requireOwnPageForWrites(Context request, Site site) {
        if (!onlyReads(request) && isFromOtherSite(request, site)) {
            throw FORBIDDEN.because("The request came from a page of another site, so nothing was changed.");
        }
    }

    /** Browsers send Sec-Fetch-Site to localhost and over https, and Origin everywhere. Scripts send neither. */
    private static boolean isFromOtherSite(Context request, Site site) {
        String fetchSite = request.header("Sec-Fetch-Site");
        if (fetchSite != null) {
            return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
        }
        String origin = request.header("Origin");
        return origin != null
                && !origin.equalsIgnoreCase(site.origin())
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.host());
    }

    /** A proxy on this machine appends the address that it saw to X-Forwarded-For; the rest of that header is hearsay. */
    static String client(Context request) {
        String peer = request.req().getRemoteAddr();
        String forwarded = request.header("X-Forwarded-For");
        return forwarded != null && Site.isLoopback(peer)
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : peer;
    }
}
