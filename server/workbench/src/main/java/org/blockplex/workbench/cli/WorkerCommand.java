package org.blockplex.workbench.cli;

import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.database.Release;
import org.blockplex.workbench.http.pages.Pages;
import org.blockplex.workbench.jobs.Practice;
import org.blockplex.workbench.jobs.Workers;
import org.blockplex.workbench.library.Library;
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
                Workers workers = new Workers(
                        database,
                        new Library(database, ReadLimits.defaults(), new Pages()),
                        settings,
                        (status, took) -> {});
                Practice practice = new Practice()) {
            workers.start();
            terminal.print(
                    "Blockplex " + Release.version() + " is working on the queue, " + settings.count() + " at a time");
            practice.start();
            lifetime.awaitSignal();
            terminal.print("Stopping. Unfinished solves stay in the queue.");
        }
        return Main.DONE;
    }
}
