package org.blockplex.workbench.library;

import java.security.SecureRandom;

/** Random names, so that libraries and processes never need to agree on a counter. */
public final class Ids {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

    private Ids() {}

    /** 60 bits. An id is not a secret. */
    public static String next() {
        return letters(12);
    }

    /** 160 bits. */
    public static String secret() {
        return letters(32);
    }

    private static String letters(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        StringBuilder letters = new StringBuilder();
        for (byte random : bytes) {
            letters.append(ALPHABET.charAt(random & 31));
        }
        return letters.toString();
    }
}
