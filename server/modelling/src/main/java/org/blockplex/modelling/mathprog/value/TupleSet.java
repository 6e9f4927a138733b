package org.blockplex.modelling.mathprog.value;

/** An ordered set of tuples of atoms, all of one arity. A tuple is known by its position. */
public abstract sealed class TupleSet permits TupleTable, IntegerRange {
    public final int arity;

    TupleSet(int arity) {
        this.arity = arity;
    }

    public abstract int size();

    public abstract int get(int position, int component);

    /** The position of the tuple that starts at {@code atoms[offset]}, or −1. */
    public abstract int find(int[] atoms, int offset);

    /** The tuples grouped by the components whose bits are set. It is built once, on first use. */
    public abstract SliceIndex slices(int components);

    /** Takes the set's memory off the count, unless it is {@link #retain retained}. The set stays valid. */
    public void release() {}

    /** Makes {@link #release} do nothing, because a second owner holds the set for good. */
    public void retain() {}

    /** Copies a tuple into an array of the set's arity, and returns that. */
    public final int[] copy(int position, int[] into) {
        for (int component = 0; component < arity; component++) {
            into[component] = get(position, component);
        }
        return into;
    }

    public final int[] tuple(int position) {
        return copy(position, new int[arity]);
    }
}
