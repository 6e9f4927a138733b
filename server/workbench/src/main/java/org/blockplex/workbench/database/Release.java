package org.blockplex.workbench.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Which release this is. */
public final class Release {
    /** The number of the last migration in db-migrations. */
    public static final int SCHEMA = 11;

    private Release() {}

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("/blockplex-version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
