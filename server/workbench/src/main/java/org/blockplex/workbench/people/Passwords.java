package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules for a password, and its hash: Argon2id with 19 MiB and two passes, as OWASP advises. */
final class Passwords {
    static final int SHORTEST = 15;
    static final int LONGEST = 256;
    private static final int FEWEST_DIFFERENT_CHARACTERS = 6;
    private static final int SECONDS_TO_WAIT = 10;
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(19_456, 2, 1, 32, Argon2.ID);
    private static final List<String> KEYBOARD_RUNS =
            List.of("01234567890123456789", "abcdefghijklmnopqrstuvwxyz", "1234567890qwertyuiopasdfghjklzxcvbnm");

    /** A flood of guesses must leave memory and a core for the others. */
    private static final Semaphore HASHERS = new Semaphore(1, true);

    private Passwords() {}

    static String hashOfNew(String given, String personName) {
        String password = normalised(given);
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw INVALID.because("A password needs " + SHORTEST + " to " + LONGEST
                    + " characters. A few words in a row make a good one.");
        }
        String plain = password.toLowerCase(Locale.ROOT);
        String rest = plain.replace(personName.toLowerCase(Locale.ROOT), "").replaceAll("password|blockplex", "");
        if (rest.codePoints().distinct().count() < FEWEST_DIFFERENT_CHARACTERS
                || KEYBOARD_RUNS.stream().anyMatch(run -> run.contains(rest))) {
            throw INVALID.because(
                    "That password is easy to guess. Take a few words that have nothing to do with your name.");
        }
        return inTurn(() -> hash(password));
    }

    /** Without a hash it takes as long, so the time does not tell whether a person exists. */
    static boolean matches(String guess, @Nullable String hash) {
        if (guess.length() > 4 * LONGEST || guess.isEmpty()) {
            return false;
        }
        return inTurn(() -> hash == null
                ? hash(guess).isEmpty()
                : Password.check(normalised(guess), hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    private static String hash(String password) {
        return Password.hash(password).addRandomSalt(16).with(ARGON2).getResult();
    }

    private static String normalised(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        try {
            if (!HASHERS.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
                throw BUSY.because("Many people are signing in. Try again in a moment.");
            }
        } catch (InterruptedException e) {
            throw BUSY.because("The server is stopping.", e);
        }
        try {
            return work.get();
        } finally {
            HASHERS.release();
        }
    }
}
