package org.blockplex.workbench.http.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.Optional;
import org.blockplex.workbench.refusal.Refusal;
import org.junit.jupiter.api.Test;

class AttemptsTest {
    private Instant now = Instant.ofEpochSecond(1000);

    @Test
    void aClientThatGuessedWrongTooOftenMayTryAgainLater() {
        Attempts attempts = new Attempts(() -> now);
        for (int guess = 0; guess < Attempts.MAX_FAILURES; guess++) {
            assertEquals(Optional.of("right"), attempts.attempt("client", () -> Optional.of("right")));
            assertEquals(Optional.empty(), attempts.attempt("client", Optional::empty));
        }
        assertThrows(Refusal.class, () -> attempts.attempt("client", () -> Optional.of("right")));

        now = now.plus(Attempts.PERIOD);

        assertEquals(Optional.of("right"), attempts.attempt("client", () -> Optional.of("right")));
    }
}
