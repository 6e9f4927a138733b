package org.blockplex.workbench.http.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import org.blockplex.workbench.http.Site;
import org.jspecify.annotations.Nullable;

/** The way to the login page, and back from it. All paths are those of the routes, without the site's root. */
public final class ReturnPaths {
    private ReturnPaths() {}

    /** A browser reads both {@code //host} and {@code /\host} as another site. */
    public static String local(@Nullable String next) {
        return next != null && next.matches("/(?!/)[!-~&&[^\\\\]]{0,1500}") ? next : "/";
    }

    /** The address of a login page that goes on to what this request asked for. */
    static String loginBefore(Context request) {
        String query = request.queryString();
        return loginBefore(request.path() + (query == null ? "" : "?" + query));
    }

    /** The same for a form or a part of a page, from that page's whole address. */
    static String loginBefore(Site site, @Nullable String page) {
        return loginBefore(local(page == null ? null : site.withoutRoot(page.replaceFirst("^https?://[^/]*", ""))));
    }

    private static String loginBefore(String next) {
        return next.equals("/") ? "/login" : "/login?next=" + URLEncoder.encode(next, UTF_8);
    }
}
