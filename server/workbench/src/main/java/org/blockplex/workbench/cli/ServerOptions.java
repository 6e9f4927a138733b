package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.Optional;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.remote.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a solve to a server. */
final class ServerOptions {
    @Option(
            names = "--server",
            paramLabel = "URL",
            description =
                    "Solve on this server, with the token in BLOCKPLEX_TOKEN (default: BLOCKPLEX_SERVER; '' to solve here).")
    @Nullable
    String server;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Keep the model there as a version of the problem with this name.")
    @Nullable
    String name;

    @Option(names = "--keep", paramLabel = "B", description = "With false, leave nothing there.")
    @Nullable
    String keep;

    Optional<Destination> destination(Terminal terminal) {
        Optional<Destination> destination = Destination.of(terminal, server, name, keep);
        if (destination.isEmpty() && (name != null || keep != null)) {
            throw INVALID.because("--name and --keep go with a server; add --server URL.");
        }
        return destination;
    }
}
