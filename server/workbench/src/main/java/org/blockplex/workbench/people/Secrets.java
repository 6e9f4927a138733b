package org.blockplex.workbench.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.blockplex.workbench.codec.Digests;

/** Cookies, tokens and invitations are 160 random bits, so a plain digest keeps them safe in the database. */
final class Secrets {
    private Secrets() {}

    static String digest(String secret) {
        try {
            return Digests.of(out -> out.write(secret.getBytes(UTF_8)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
