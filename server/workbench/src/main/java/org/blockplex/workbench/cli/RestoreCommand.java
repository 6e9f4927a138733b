package org.blockplex.workbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blockplex.workbench.backup.Restore;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fill an empty library from a backup.", sortOptions = false, abbreviateSynopsis = true)
final class RestoreCommand implements Action {
    @Parameters(index = "0", paramLabel = "FILE", description = "The backup to read.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Option(names = "--replace", description = "Drop the library that is there.")
    boolean replace;

    @Override
    public int run(Terminal terminal) {
        store.requireOne();
        try (InputStream in = Files.newInputStream(file)) {
            Restore restore = new Restore(in, file.toString());
            try (Database database = store.open()) {
                terminal.warn(
                        "Restored " + restore.into(database, replace).describe() + " into " + store.describe() + ".");
            }
        } catch (IOException e) {
            throw UserFiles.cannotRead(file, e);
        }
        return Main.DONE;
    }
}
