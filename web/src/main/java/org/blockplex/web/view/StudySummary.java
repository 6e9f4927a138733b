package org.blockplex.web.view;

import java.time.Instant;
import org.blockplex.web.wording.Numbers;

/** A study as a history lists it. */
public record StudySummary(
        String id, String name, State state, int done, int total, Instant createdAt, boolean shared) {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED
    }

    public boolean isPending() {
        return state == State.QUEUED || state == State.RUNNING;
    }

    public String label() {
        return switch (state) {
            case QUEUED -> "Queued";
            case RUNNING -> Numbers.count(done) + " of " + Numbers.count(total, "case");
            case DONE -> Numbers.count(total, "case");
            case CANCELLED -> "Cancelled after " + Numbers.count(done) + " of " + Numbers.count(total, "case");
        };
    }

    /** The CSS class that colours it. */
    public String mood() {
        return isPending() ? "busy" : state == State.DONE ? "good" : "quiet";
    }
}
