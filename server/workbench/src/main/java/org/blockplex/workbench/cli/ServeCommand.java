package org.blockplex.workbench.cli;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.Workbench;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.http.Site;
import org.blockplex.workbench.http.access.AccessToken;
import org.blockplex.workbench.jobs.JitWarmUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Serve the workbench and its API.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer =
                "%nEach option is also a variable, such as BLOCKPLEX_PUBLIC_URL. BLOCKPLEX_TOKEN sets the access token.")
final class ServeCommand implements Action {
    private static final int SAFE_TOKEN_LENGTH = 16;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Listen on this port (default: 7070; 0 takes a free one).")
    int port = 7070;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "Listen on this address (default: 127.0.0.1). Any but loopback turns on the access token.")
    String host = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The address that a proxy serves it under. Turns on the access token.")
    @Nullable
    String publicUrl;

    @Mixin
    SignOnOptions signOn = new SignOnOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    @Mixin
    WorkerOptions workers = new WorkerOptions();

    @Option(names = "--max-queue", paramLabel = "N", description = "Let this many solves wait (default: 200).")
    int maxQueue = 200;

    @Option(names = "--max-upload", paramLabel = "MB", description = "Take files up to this size (default: 256).")
    int maxUpload = (int) (ReadLimits.defaults().fileBytes() >> 20);

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Override
    public int run(Terminal terminal) {
        Site site = new Site(host, port, publicUrl);
        String given =
                terminal.environment().getOrDefault("BLOCKPLEX_TOKEN", "").strip();
        String secret = site.needsToken() && given.isEmpty() ? store.folder().accessToken() : given;
        Workbench.Settings settings = new Workbench.Settings(
                site,
                site.needsToken() ? new AccessToken(secret) : null,
                signOn.settings(site, terminal),
                workers.settings(0),
                Usage.within(1, 1_000_000, "--max-queue", maxQueue),
                limits.limits().withFileBytes((long) Usage.within(1, 1024, "--max-upload", maxUpload) << 20));
        try (Lifetime lifetime = new Lifetime();
                Database database = store.open();
                Workbench workbench = new Workbench(database, settings);
                JitWarmUp warmUp = new JitWarmUp()) {
            terminal.print("Blockplex " + Release.version() + " is serving at " + workbench.url());
            if (site.publicUrl() != null) {
                terminal.print("Public address: " + site.publicUrl());
            }
            terminal.print("Library: " + store.describe());
            if (site.needsToken()) {
                terminal.print("Access token: " + (given.isEmpty() ? secret : "as set in BLOCKPLEX_TOKEN"));
                if (secret.length() < SAFE_TOKEN_LENGTH) {
                    terminal.warn("The access token is short enough to be guessed; use " + SAFE_TOKEN_LENGTH
                            + " characters or more.");
                }
            } else if (!given.isEmpty()) {
                terminal.warn("BLOCKPLEX_TOKEN is not used: on loopback, without --public-url, there is no login.");
            }
            if (settings.workers().count() == 0 && database.isEmbedded()) {
                terminal.warn(
                        "With --workers 0 on the embedded database, solves will wait until a start with workers.");
            }
            warmUp.start();
            lifetime.awaitSignal();
            terminal.print("Stopping. Unfinished solves stay in the queue.");
        }
        return Main.DONE;
    }
}
