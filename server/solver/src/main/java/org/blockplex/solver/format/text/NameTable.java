package org.blockplex.solver.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Numbers names in their order of arrival, and finds them by their bytes without making a string. */
public final class NameTable {
    public static final int ABSENT = -1;

    /** Differs from run to run, so that no file's names always collide. Nothing else depends on it. */
    private final long multiplier = 0x9e3779b97f4a7c15L * System.nanoTime() | 0x8000000000000001L;

    /** Open addressing: the hash in the upper half, the index plus one in the lower, 0 for a free slot. */
    private long[] slots = new long[64];

    private byte[] pool = new byte[256];
    private int[] starts = new int[33];
    private int size;

    public int size() {
        return size;
    }

    long bytes() {
        return starts[size];
    }

    public String name(int index) {
        return new String(pool, starts[index], starts[index + 1] - starts[index], UTF_8);
    }

    public boolean matches(int index, byte[] text, int from, int to) {
        int start = starts[index];
        if (starts[index + 1] - start != to - from) {
            return false;
        }
        for (int at = to - from - 1; at >= 0; at--) {
            if (pool[start + at] != text[from + at]) {
                return false;
            }
        }
        return true;
    }

    public int find(byte[] text, int from, int to) {
        return (int) slots[slot(hash(text, from, to), text, from, to)] - 1;
    }

    public int find(String name) {
        byte[] text = name.getBytes(UTF_8);
        return find(text, 0, text.length);
    }

    /** False if the name is there already. */
    public boolean add(String name) {
        byte[] text = name.getBytes(UTF_8);
        int known = size;
        return intern(text, 0, text.length) == known;
    }

    /** The name's index, which is the former {@link #size} if the name is new. */
    public int intern(byte[] text, int from, int to) {
        int hash = hash(text, from, to);
        int slot = slot(hash, text, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        int start = starts[size];
        long end = (long) start + to - from;
        if (end > pool.length) {
            if (end > 1 << 30) {
                throw Refusal.outOfMemory();
            }
            pool = Arrays.copyOf(pool, (int) (end + end / 2));
        }
        System.arraycopy(text, from, pool, start, to - from);
        starts[++size] = (int) end;
        slots[slot] = (long) hash << 32 | size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    private int slot(int hash, byte[] text, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long held = slots[slot];
            if (held == 0 || ((int) (held >> 32) == hash && matches((int) held - 1, text, from, to))) {
                return slot;
            }
        }
    }

    private int hash(byte[] text, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash + text[at]) * multiplier;
        }
        return (int) (((hash ^ hash >>> 32) * 0x9e3779b97f4a7c15L) >>> 32);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        starts = Arrays.copyOf(starts, old.length + 1);
        int mask = slots.length - 1;
        for (long held : old) {
            if (held != 0) {
                int slot = (int) (held >> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = held;
            }
        }
    }
}
