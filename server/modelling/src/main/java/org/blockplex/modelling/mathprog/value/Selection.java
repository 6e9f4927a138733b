package org.blockplex.modelling.mathprog.value;

import org.jspecify.annotations.Nullable;

/** A reusable iterator over positions in a set: a run of them, or part of a list. */
public final class Selection {
    private int @Nullable [] list;
    private int next;
    private int end;
    private int[] scratch = {};

    public void ofRun(int from, int to) {
        list = null;
        next = from;
        end = to;
    }

    public void of(int[] positions, int from, int to) {
        list = positions;
        next = from;
        end = to;
    }

    /** An array of at least this length, which the caller may fill and pass to {@link #of}. */
    public int[] scratch(int length) {
        if (scratch.length < length) {
            scratch = new int[length];
        }
        return scratch;
    }

    public int remaining() {
        return end - next;
    }

    public int next() {
        return list == null ? next++ : list[next++];
    }
}
