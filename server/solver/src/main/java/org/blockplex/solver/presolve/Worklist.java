package org.blockplex.solver.presolve;

/** A first-in, first-out queue of rows or columns, which holds each at most once. */
final class Worklist {
    private final int[] ring;
    private final boolean[] waiting;
    private int head;
    private int tail;

    Worklist(int size) {
        ring = new int[size + 1];
        waiting = new boolean[size];
    }

    void add(int item) {
        if (!waiting[item]) {
            waiting[item] = true;
            ring[tail] = item;
            tail = after(tail);
        }
    }

    boolean isEmpty() {
        return head == tail;
    }

    int take() {
        int item = ring[head];
        head = after(head);
        waiting[item] = false;
        return item;
    }

    private int after(int place) {
        return place + 1 == ring.length ? 0 : place + 1;
    }
}
