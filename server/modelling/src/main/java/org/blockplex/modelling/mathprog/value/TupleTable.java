package org.blockplex.modelling.mathprog.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tuples in one flat array, in the order of their arrival, and a hash table over them with linear probing. */
public final class TupleTable extends TupleSet {
    private static final int[] NONE = {};
    private static final int[] NO_BUCKETS = {0};
    private static final int OVERHEAD = 96;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    /** Unknown to the author of the data, who could otherwise make them all collide. No order depends on it. */
    private static final long SALT = System.nanoTime();

    private final Budget budget;
    private int[] atoms = NONE;
    private int size;
    /** A tuple's position plus one, or zero where empty; no array at all while hashing is put off. */
    private int[] buckets = NO_BUCKETS;

    private @Nullable Map<Integer, SliceIndex> slices;
    private long charged;
    private boolean retained;

    public TupleTable(int arity, Budget budget) {
        super(arity);
        this.budget = budget;
        charge(OVERHEAD);
    }

    /** A table that is hashed only once a tuple is sought. One that is merely built and scanned never is. */
    public static TupleTable forScanning(int arity, Budget budget) {
        TupleTable table = new TupleTable(arity, budget);
        table.buckets = NONE;
        return table;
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
        if (buckets.length == 0) {
            rehash();
        }
        return buckets[bucketOf(tuple, offset)] - 1;
    }

    /** Adds a tuple that is known to be new, and returns its position. */
    public int append(int[] tuple) {
        if ((size + 1) * arity > atoms.length) {
            atoms = Arrays.copyOf(atoms, resize(atoms.length, Math.max(4L * arity, 2L * atoms.length)));
        }
        System.arraycopy(tuple, 0, atoms, size++ * arity, arity);
        if (2 * size <= buckets.length) {
            place(size - 1);
        } else if (buckets.length > 0) {
            rehash();
        }
        return size - 1;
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
        while (size > newSize && buckets.length > 0) {
            buckets[bucketOf(atoms, --size * arity)] = 0;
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

    private void rehash() {
        buckets = new int[resize(buckets.length, Math.max(8, 4L * Integer.highestOneBit(size)))];
        for (int position = 0; position < size; position++) {
            place(position);
        }
    }

    private void place(int position) {
        int mask = buckets.length - 1;
        int bucket = hash(atoms, position * arity) & mask;
        while (buckets[bucket] != 0) {
            bucket = (bucket + 1) & mask;
        }
        buckets[bucket] = position + 1;
    }

    /** The bucket that holds the tuple, or the empty one that would. */
    private int bucketOf(int[] tuple, int offset) {
        int mask = buckets.length - 1;
        int bucket = hash(tuple, offset) & mask;
        while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, tuple, offset)) {
            bucket = (bucket + 1) & mask;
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
        long hash = SALT;
        for (int component = 0; component < arity; component++) {
            hash = (Long.rotateLeft(hash, 23) + tuple[offset + component]) * GOLDEN_RATIO;
        }
        return (int) (((hash ^ (hash >>> 32)) * GOLDEN_RATIO) >>> 32);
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
