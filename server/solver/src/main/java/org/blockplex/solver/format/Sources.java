package org.blockplex.solver.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.format.text.Source;

/** A user's file as a {@link Source}, if it is within the limit on size. */
final class Sources {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private Sources() {}

    static Source of(Path file, ReadLimits limits) throws IOException, FormatException {
        return of(file, Objects.toString(file.getFileName(), file.toString()), limits);
    }

    static Source of(Path file, String name, ReadLimits limits) throws IOException, FormatException {
        if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return of(pipe, name, limits);
            }
        }
        requireSize(Files.size(file), name, limits);
        return Source.of(file, name);
    }

    static Source of(InputStream in, String name, ReadLimits limits) throws IOException, FormatException {
        try {
            byte[] bytes = in.readNBytes((int) Math.min(limits.fileBytes(), LARGEST_ARRAY) + 1);
            return of(bytes, name, limits.withFileBytes(Math.min(limits.fileBytes(), LARGEST_ARRAY)));
        } catch (OutOfMemoryError full) {
            throw new FormatException(name, Refusal.outOfMemory(), List.of());
        }
    }

    static Source of(byte[] bytes, String name, ReadLimits limits) throws FormatException {
        requireSize(bytes.length, name, limits);
        return Source.of(bytes, name);
    }

    private static void requireSize(long size, String name, ReadLimits limits) throws FormatException {
        if (size > limits.fileBytes()) {
            Refusal refusal = Refusal.tooLarge(
                    "The file is larger than the limit of " + Refusal.size(limits.fileBytes()) + ".",
                    "Compress it with gzip or xz, or raise the limit.");
            throw new FormatException(name, refusal, List.of());
        }
    }
}
