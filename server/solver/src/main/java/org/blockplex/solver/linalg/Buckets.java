package org.blockplex.solver.linalg;

import java.util.Arrays;

/** Rows or columns, filed in doubly linked lists by their number of entries. */
final class Buckets {
    static final int NONE = -1;

    private int[] first = new int[0];
    private int[] next = new int[0];
    /** The member before, or for the first of a list the complement of its count. */
    private int[] previous = new int[0];

    void clear(int members, int largestCount) {
        if (next.length < members) {
            next = new int[members];
            previous = new int[members];
        }
        if (first.length <= largestCount) {
            first = new int[largestCount + 1];
        }
        Arrays.fill(first, 0, largestCount + 1, NONE);
    }

    int first(int count) {
        return first[count];
    }

    int next(int member) {
        return next[member];
    }

    void add(int member, int count) {
        int following = first[count];
        next[member] = following;
        previous[member] = ~count;
        first[count] = member;
        if (following != NONE) {
            previous[following] = member;
        }
    }

    void remove(int member) {
        int before = previous[member];
        int following = next[member];
        if (before < 0) {
            first[~before] = following;
        } else {
            next[before] = following;
        }
        if (following != NONE) {
            previous[following] = before;
        }
    }
}
