package org.blockplex.solver.format.text;

import java.util.ArrayList;
import java.util.List;

/** Counts the things that one notice is about, and keeps the first few to name them. */
public final class Examples {
    private static final int NAMED = 3;

    private final List<String> first = new ArrayList<>();
    private int count;

    public void add(String example) {
        if (count++ < NAMED) {
            first.add(example.length() > 200 ? Refusal.quote(example) : example);
        }
    }

    /** Adds the notice "{@code sentence}: a, b, c and 4 more." unless there is no example. */
    public void report(List<String> notices, String sentence) {
        if (count > 0) {
            notices.add(sentence + ": " + this + ".");
        }
    }

    @Override
    public String toString() {
        return String.join(", ", first) + (count > NAMED ? " and " + (count - NAMED) + " more" : "");
    }
}
