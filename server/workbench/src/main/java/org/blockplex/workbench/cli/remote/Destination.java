package org.blockplex.workbench.cli.remote;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import org.blockplex.workbench.cli.console.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * A server to solve on, and what to leave there.
 *
 * @param url without a last slash
 * @param name of the problem whose version the model becomes
 */
public record Destination(String url, Optional<String> token, Optional<String> name, boolean isKept) {
    /** What is not given is taken from its variable. Empty for a solve in this process. */
    public static Optional<Destination> of(
            Terminal terminal, @Nullable String server, @Nullable String name, @Nullable String keep) {
        Optional<String> url = Optional.ofNullable(server)
                .or(() -> terminal.variable("BLOCKPLEX_SERVER"))
                .filter(text -> !text.isBlank());
        Optional<String> token = terminal.variable("BLOCKPLEX_TOKEN");
        if (url.isPresent() && !token.orElse("").matches("[ -~]*")) {
            throw INVALID.because("BLOCKPLEX_TOKEN holds a character that no token has.");
        }
        return url.map(text -> new Destination(
                checked(text),
                token,
                Optional.ofNullable(name).or(() -> terminal.variable("BLOCKPLEX_NAME")),
                Optional.ofNullable(keep)
                        .or(() -> terminal.variable("BLOCKPLEX_KEEP"))
                        .map(Destination::isTrue)
                        .orElse(true)));
    }

    private static String checked(String url) {
        try {
            URI parsed = new URI(url);
            if (url.matches("(?i)https?://[^?#@]*") && parsed.getHost() != null && parsed.getPort() < 1 << 16) {
                return url.replaceFirst("/+$", "");
            }
        } catch (URISyntaxException e) {
            // It gets the same advice.
        }
        throw INVALID.because(
                "The server's address must be like https://plans.example.org, with any token in BLOCKPLEX_TOKEN.");
    }

    private static boolean isTrue(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw INVALID.because("keep is “" + word + "”; give true or false.");
        };
    }

    /** Without the token. */
    @Override
    public String toString() {
        return url;
    }
}
