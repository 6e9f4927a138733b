package org.blockplex.workbench.http.access;

import static org.blockplex.workbench.refusal.Refusal.Kind.BUSY;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Limits how often each client may guess wrong. A client that is past the limit has no guess looked at, even a right one. */
public final class Attempts {
    static final int MAX_FAILURES = 10;
    public static final Duration PERIOD = Duration.ofMinutes(1);
    public static final String TOO_MANY =
            "There were too many wrong tokens or passwords from your address. Wait a minute, then try again.";

    private static final int MAX_CLIENTS = 10_000;

    private record Failures(int count, Instant until) {}

    private final Map<String, Failures> byClient = new LinkedHashMap<>();
    private final InstantSource clock;

    public Attempts(InstantSource clock) {
        this.clock = clock;
    }

    /**
     * What a guess finds. It is looked at outside the lock, since that may be slow, and counts as wrong meanwhile.
     *
     * @throws Refusal if the client is past the limit
     */
    public <T> Optional<T> attempt(Context request, Supplier<Optional<T>> guess) {
        return attempt(Origins.client(request), guess);
    }

    <T> Optional<T> attempt(String client, Supplier<Optional<T>> guess) {
        count(client, 1);
        Optional<T> found = guess.get();
        if (found.isPresent()) {
            count(client, -1);
        }
        return found;
    }

    /** The same for a guess that has been looked at already, as is quick for a token. A right one is never counted. */
    synchronized void note(String client, boolean wasRight) {
        count(client, 1);
        if (wasRight) {
            count(client, -1);
        }
    }

    private synchronized void count(String client, int wrongGuesses) {
        Instant now = clock.instant();
        Failures failures = byClient.get(client);
        if (failures == null || !now.isBefore(failures.until)) {
            failures = new Failures(0, now.plus(PERIOD));
        }
        if (wrongGuesses > 0 && failures.count >= MAX_FAILURES) {
            throw BUSY.because(TOO_MANY);
        }
        byClient.remove(client);
        if (failures.count + wrongGuesses > 0) {
            byClient.put(client, new Failures(failures.count + wrongGuesses, failures.until));
        }
        if (byClient.size() > MAX_CLIENTS) {
            byClient.remove(byClient.keySet().iterator().next());
        }
    }
}
