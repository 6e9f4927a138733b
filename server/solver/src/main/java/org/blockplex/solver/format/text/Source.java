package org.blockplex.solver.format.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Named bytes that can be read more than once. */
public abstract class Source {
    public final String name;

    public Source(String name) {
        this.name = name;
    }

    public abstract InputStream open() throws IOException;

    /** The fault behind a refusal of this source's text, if there is a deeper one. */
    public Refusal rootCause(Refusal refusal) throws IOException {
        return refusal;
    }

    public final byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    public static Source of(byte[] bytes, String name) {
        return new Source(name) {
            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
    }

    /** A regular file, by its own name. */
    public static Source of(Path file) {
        return of(file, Objects.toString(file.getFileName(), file.toString()));
    }

    public static Source of(Path file, String name) {
        return new Source(name) {
            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(file);
            }
        };
    }
}
