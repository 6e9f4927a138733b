package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.Components;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.http.pages.Pages;
import org.blockplex.workbench.jobs.JitWarmUp;
import org.blockplex.workbench.jobs.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run the solves of a library in PostgreSQL, and serve nothing.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class WorkerCommand implements Action {
    @Option(names = "--database", paramLabel = "JDBC_URL", description = "The database that the servers use.")
    String url = "";

    @Mixin
    WorkerOptions options = new WorkerOptions();

    @Override
    public int run(Terminal terminal) {
        if (url.isEmpty()) {
            throw INVALID.because(
                    "A worker needs --database with the servers' PostgreSQL URL: the embedded database serves one process only.");
        }
        Workers.Settings settings = options.settings(1);
        try (Lifetime lifetime = new Lifetime();
                Database database = Database.shared(url);
                Workers workers = Components.on(database, ReadLimits.defaults(), new Pages())
                        .workers(settings, (status, took) -> {});
                JitWarmUp warmUp = new JitWarmUp()) {
            workers.start();
            terminal.print(
                    "Blockplex " + Release.version() + " is working on the queue, " + settings.count() + " at a time");
            warmUp.start();
            lifetime.awaitSignal();
            terminal.print("Stopping. Unfinished solves stay in the queue.");
        }
        return Main.DONE;
    }
}
