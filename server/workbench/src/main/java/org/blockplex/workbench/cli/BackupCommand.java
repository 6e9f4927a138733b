package org.blockplex.workbench.cli;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import org.blockplex.workbench.backup.Backup;
import org.blockplex.workbench.backup.Manifest;
import org.blockplex.workbench.cli.console.Terminal;
import org.blockplex.workbench.cli.console.UserFiles;
import org.blockplex.workbench.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the whole library to one file. A running server offers the same at /api/backup.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BackupCommand implements Action {
    @Parameters(index = "0", paramLabel = "FILE", description = "The backup to write.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Option(names = "--replace", description = "Write over a file that exists.")
    boolean replace;

    @Override
    public int run(Terminal terminal) throws IOException {
        store.requireOne();
        if (store.url == null && !store.folder().holdsLibrary()) {
            throw NOT_FOUND.because("There is no library in " + store.describe() + "; name its folder with --data.");
        }
        if (store.url == null && store.folder().isInUse()) {
            throw CONFLICT.because("The data folder " + store.describe()
                    + " is in use by a running Blockplex; download the backup from its /api/backup, or stop it first.");
        }
        if (!replace && Files.isRegularFile(file) && Files.size(file) > 0) {
            throw CONFLICT.because(file + " exists; choose another name, or add --replace.");
        }
        try (Database database = store.open()) {
            Manifest written = UserFiles.write(file, out -> Backup.write(database, out), ownerOnly());
            terminal.warn("Saved " + written.describe() + " from " + store.describe() + " in " + file + ".");
        }
        return Main.DONE;
    }

    /** A backup holds every model and every share link. */
    private FileAttribute<?>[] ownerOnly() {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
    }
}
