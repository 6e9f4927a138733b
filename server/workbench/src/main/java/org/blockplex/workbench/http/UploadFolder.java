package org.blockplex.workbench.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where one server keeps uploads while they arrive. It locks the folder, so one without a lock is a dead server's. */
final class UploadFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(UploadFolder.class);
    private static final String PREFIX = "blockplex-uploads-";
    private static final String LOCK = "lock";

    /** A process loses its lock on a file by closing any channel to it, so it must not try its own. */
    private static final Set<Path> OF_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    /** Makes a folder in the parent, and clears away those of dead servers. */
    UploadFolder(Path parent) {
        try {
            path = Files.createTempDirectory(parent, PREFIX);
            OF_THIS_PROCESS.add(path);
            // Others look for the lock by its name, which it gets once it is held.
            Path unnamed = path.resolve("new");
            lock = FileChannel.open(unnamed, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
            Files.move(unnamed, path.resolve(LOCK));
            try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
                folders.forEach(this::clearIfAbandoned);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("No folder for uploads can be made in " + parent + ".", e);
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            lock.close();
            remove(path);
        } catch (IOException e) {
            LOG.debug("The folder for uploads stays until the next start", e);
        }
        OF_THIS_PROCESS.remove(path);
    }

    private void clearIfAbandoned(Path folder) {
        try {
            if (!OF_THIS_PROCESS.contains(folder)
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(folder).equals(Files.getOwner(path))
                    && isUnlocked(folder)) {
                remove(folder);
            }
        } catch (IOException e) {
            LOG.debug("{} was not cleared", folder, e);
        }
    }

    private static boolean isUnlocked(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    private static void remove(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
