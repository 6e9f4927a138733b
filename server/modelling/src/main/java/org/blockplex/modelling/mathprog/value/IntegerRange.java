package org.blockplex.modelling.mathprog.value;

/** An arithmetic progression of integers that are their own atoms. It takes no memory. */
public final class IntegerRange extends TupleSet {
    private final int first;
    private final int step;
    private final int size;

    public IntegerRange(int first, int step, int size) {
        super(1);
        this.first = first;
        this.step = step;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int get(int position, int component) {
        return first + position * step;
    }

    @Override
    public int find(int[] atoms, int offset) {
        long distance = (long) atoms[offset] - first;
        long position = step == 1 ? distance : distance % step == 0 ? distance / step : -1;
        return position >= 0 && position < size ? (int) position : -1;
    }

    @Override
    public SliceIndex slices(int components) {
        throw new IllegalArgumentException("A set of single members has no slices; use find.");
    }
}
