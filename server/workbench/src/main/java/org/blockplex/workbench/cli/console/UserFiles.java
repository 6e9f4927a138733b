package org.blockplex.workbench.cli.console;

import static org.blockplex.workbench.refusal.Refusal.Kind.DISK_FULL;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.format.text.Source;
import org.blockplex.workbench.refusal.Failures;
import org.blockplex.workbench.refusal.Refusal;

/** The files that a command line names. */
public final class UserFiles {
    private UserFiles() {}

    public interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    /** A pipe can be read only once, so its bytes are kept: one more than the limit, for the reader to refuse. */
    public static Source source(Path file, ReadLimits limits) {
        String name = Objects.toString(file.getFileName(), file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                return Source.of(in.readNBytes((int) Math.min(limits.fileBytes() + 1, Integer.MAX_VALUE - 8)), name);
            }
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
        return Source.of(file, name);
    }

    /** Writes beside the file and then renames, so that the file is either whole or as it was. */
    public static <T> T write(Path file, Content<T> content, FileAttribute<?>... attributes) {
        Path partial = file.resolveSibling(".blockplex-" + UUID.randomUUID());
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    return content.writeTo(device);
                }
            }
            T answer;
            try (FileChannel channel = FileChannel.open(
                    partial, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                answer = content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return answer;
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } finally {
            partial.toFile().delete();
        }
    }

    /** Removes an earlier run's answer, which a tool would take for this one's if this one fails. */
    public static void removeStale(Path file) {
        try {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Refuses an output that would replace the input. */
    public static void requireDistinct(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw INVALID.because(output + " is the file that is being read; write to another.");
        }
    }

    public static Refusal cannotRead(Path file, IOException cause) {
        return INVALID.because(file + " cannot be read: " + reason(file, cause, "there is no such file") + ".", cause);
    }

    public static Refusal cannotWrite(Path file, IOException cause) {
        return (Failures.isDiskFull(cause) ? DISK_FULL : INVALID)
                .because(file + " cannot be written: " + reason(file, cause, "its folder does not exist") + ".", cause);
    }

    private static String reason(Path file, IOException cause, String missing) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (cause instanceof NoSuchFileException) {
            return missing;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return cause instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : Failures.firstLine(cause);
    }
}
