package org.blockplex.modelling.mathprog.value;

/** The positions of a set's tuples, grouped by the values of some components and rising within each group. */
public final class SliceIndex {
    private final TupleTable keys;
    private final int[] starts;
    private final int[] positions;

    SliceIndex(TupleSet set, int components, Budget budget) {
        budget.charge(12L * set.size());
        keys = new TupleTable(Integer.bitCount(components), budget);
        int[] sliceOf = new int[set.size()];
        int[] key = new int[keys.arity];
        for (int position = 0; position < sliceOf.length; position++) {
            budget.tick();
            for (int rest = components, at = 0; rest != 0; rest &= rest - 1) {
                key[at++] = set.get(position, Integer.numberOfTrailingZeros(rest));
            }
            sliceOf[position] = keys.intern(key);
        }
        starts = new int[keys.size() + 1];
        for (int slice : sliceOf) {
            starts[slice]++;
        }
        for (int slice = 1; slice < starts.length; slice++) {
            starts[slice] += starts[slice - 1];
        }
        positions = new int[sliceOf.length];
        for (int position = sliceOf.length - 1; position >= 0; position--) {
            positions[--starts[sliceOf[position]]] = position;
        }
    }

    /** Selects the tuples that have these values in the indexed components. */
    public void select(int[] key, Selection selection) {
        int slice = keys.find(key, 0);
        selection.of(positions, slice < 0 ? 0 : starts[slice], slice < 0 ? 0 : starts[slice + 1]);
    }
}
