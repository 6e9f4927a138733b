package org.blockplex.workbench.http;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import io.javalin.http.Context;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens, and where its users find it.
 *
 * @param port 0 for any free one
 * @param publicUrl the address that a proxy serves it under, as a browser would write it, without a last slash
 */
public record Site(String host, int port, @Nullable String publicUrl) {
    /** Matched as text: a name that merely resolves to this machine may belong to anybody. */
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?", Pattern.CASE_INSENSITIVE);

    /** Under one of these, {@link #withoutRoot} could not tell whether a proxy has taken the root away already. */
    private static final Pattern OWN_PATHS = Pattern.compile(
            "/(api|assets|webjars|s|f|problems|solves|studies|comparisons|examples|shares|bin|method|editor|people|account|login|logout"
                    + "|invitations|selection|health|metrics)");

    public Site {
        if (port < 0 || port > 65_535) {
            throw INVALID.because("The port is " + port + "; give one from 1 to 65535, or 0 for any free one.");
        }
        publicUrl = publicUrl == null ? null : normalised(publicUrl);
    }

    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /** Whether other machines may reach the server, so that it asks for the access token. */
    public boolean needsToken() {
        return publicUrl != null || !isLoopback(host);
    }

    /** The path under which users find it; empty at a host's root. */
    public String root() {
        return publicUrl == null ? "" : URI.create(publicUrl).getRawPath();
    }

    /** The public URL's scheme, host and port. */
    public @Nullable String origin() {
        return publicUrl == null ? null : publicUrl.substring(0, publicUrl.length() - root().length());
    }

    /** A path as the routes know it, which is the same with and without the {@link #root}. */
    public String withoutRoot(String path) {
        String root = root();
        return path.equals(root) ? "/" : path.startsWith(root + "/") ? path.substring(root.length()) : path;
    }

    /** The link to a path that can be sent to someone else. */
    public String absolute(Context request, String path) {
        return (publicUrl != null ? publicUrl : (isSecure(request) ? "https://" : "http://") + request.host()) + path;
    }

    /** Whether the user's side of the connection is https. The server itself speaks plain HTTP. */
    public boolean isSecure(Context request) {
        return publicUrl != null
                ? publicUrl.startsWith("https:")
                : "https".equalsIgnoreCase(request.header("X-Forwarded-Proto"));
    }

    /** The address to open on this machine, once the port is known. */
    public String localUrl(int boundPort) {
        String name = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        return "http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + boundPort;
    }

    private static String normalised(String url) {
        String complaint = "The public URL '" + url
                + "' should be a scheme, a host and perhaps a plain path, as in https://plans.example.org or https://example.org/plans.";
        try {
            URI uri = new URI(url.replaceFirst("/$", ""));
            String origin = (uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort()))
                    .toLowerCase(Locale.ROOT);
            String path = String.valueOf(uri.getRawPath());
            if (!origin.matches("https?:.*")
                    || !(origin + path).equalsIgnoreCase(uri.toString())
                    || !path.matches("(/[\\w~-][\\w.~-]*)*")) {
                throw INVALID.because(complaint);
            } else if (OWN_PATHS.matcher(path).matches()) {
                throw INVALID.because("The public URL '" + url
                        + "' has a path that Blockplex uses itself; choose another, such as /blockplex.");
            }
            return origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", "") + path;
        } catch (URISyntaxException e) {
            throw INVALID.because(complaint, e);
        }
    }
}
