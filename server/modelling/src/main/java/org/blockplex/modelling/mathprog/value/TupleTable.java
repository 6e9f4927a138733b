package org.blockplex.modelling.mathprog.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tuples in one flat array, in the order of their arrival. The hash table over them, with linear probing, catches up
 * only when a tuple is sought, so a set that is merely built and scanned is never hashed.
 */
public final class TupleTable extends TupleSet {
    private static final int[] NONE = {};
    private static final int OVERHEAD = 96;

    private final Budget budget;
    private int[] atoms = NONE;
    private int size;
    /** A tuple's position plus one; zero where empty. */
    private int[] buckets = NONE;

    private int hashed;
    private @Nullable Map<Integer, SliceIndex> slices;
    private long charged;
    private boolean retained;

    public TupleTable(int arity, Budget budget) {
        super(arity);
        this.budget = budget;
        charge(OVERHEAD);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int get(int position, int component) {
        return atoms[position * arity + component];
    }

    @Override
    public int find(int[] tuple, int offset) {
        if (hashed < size) {
            catchUp();
        }
        return size == 0 ? -1 : buckets[bucketOf(tuple, offset)] - 1;
    }

    /** Adds a tuple that is known to be new, and returns its position. */
    public int append(int[] tuple) {
        if ((size + 1) * arity > atoms.length) {
            atoms = Arrays.copyOf(atoms, resize(atoms.length, Math.max(4L * arity, 2L * atoms.length)));
        }
        System.arraycopy(tuple, 0, atoms, size * arity, arity);
        return size++;
    }

    /** The position of a tuple, which is added if it is new. */
    public int intern(int[] tuple) {
        int position = find(tuple, 0);
        return position >= 0 ? position : append(tuple);
    }

    /** Adds a tuple unless it is there already. */
    public boolean add(int[] tuple) {
        int before = size;
        return intern(tuple) == before;
    }

    /** Removes the latest tuples. Undoing insertions in reverse leaves every probe sequence as it was. */
    public void truncate(int newSize) {
        while (hashed > newSize) {
            buckets[bucketOf(atoms, --hashed * arity)] = 0;
        }
        size = newSize;
    }

    @Override
    public SliceIndex slices(int components) {
        if (slices == null) {
            slices = new HashMap<>();
        }
        SliceIndex index = slices.get(components);
        if (index == null) {
            long before = budget.held();
            index = new SliceIndex(this, components, budget);
            charged += budget.held() - before;
            slices.put(components, index);
        }
        return index;
    }

    @Override
    public void release() {
        if (!retained) {
            budget.refund(charged);
            charged = 0;
        }
    }

    @Override
    public void retain() {
        retained = true;
    }

    private void catchUp() {
        if (2L * size > buckets.length) {
            buckets = new int[resize(buckets.length, 4L * Integer.highestOneBit(size))];
            hashed = 0;
        }
        int mask = buckets.length - 1;
        while (hashed < size) {
            int bucket = hash(atoms, hashed * arity) & mask;
            while (buckets[bucket] != 0) {
                bucket = (bucket + 1) & mask;
            }
            buckets[bucket] = ++hashed;
        }
    }

    /** The bucket that holds the tuple, or the empty one that would. */
    private int bucketOf(int[] tuple, int offset) {
        int mask = buckets.length - 1;
        int bucket = hash(tuple, offset) & mask;
        while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, tuple, offset)) {
            bucket = (bucket + 1) & mask;
            // Data that are made to collide must not outrun the clock.
            budget.tick();
        }
        return bucket;
    }

    private boolean matches(int position, int[] tuple, int offset) {
        int start = position * arity;
        for (int component = arity - 1; component >= 0; component--) {
            if (atoms[start + component] != tuple[offset + component]) {
                return false;
            }
        }
        return true;
    }

    private int hash(int[] tuple, int offset) {
        long hash = 0;
        for (int component = 0; component < arity; component++) {
            hash = (Long.rotateLeft(hash, 23) + tuple[offset + component]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    private int resize(int length, long newLength) {
        if (newLength > 1 << 30) {
            throw budget.outOfMemory();
        }
        charge(4 * (newLength - length));
        return (int) newLength;
    }

    private void charge(long bytes) {
        budget.charge(bytes);
        charged += bytes;
    }
}
