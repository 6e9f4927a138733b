package org.blockplex.modelling.mathprog.data;

/** A slice such as {@code [a,*,1,*]}: a tuple whose asterisks each data record fills in. */
final class SlicePattern {
    private final int[] tuple;
    private int open;

    /** All asterisks. */
    SlicePattern(int arity) {
        tuple = new int[arity];
        open = (1 << arity) - 1;
    }

    /** Replaces an asterisk for good. A component beyond the arity is ignored, for the caller to report. */
    void fix(int component, int atom) {
        if (component < tuple.length) {
            tuple[component] = atom;
            open &= ~(1 << component);
        }
    }

    int asterisks() {
        return Integer.bitCount(open);
    }

    void set(int asterisk, int atom) {
        int rest = open;
        for (int skipped = 0; skipped < asterisk; skipped++) {
            rest &= rest - 1;
        }
        tuple[Integer.numberOfTrailingZeros(rest)] = atom;
    }

    /** Fills the two asterisks with the labels of a table's cell. */
    void setCell(int row, int column, boolean transposed) {
        set(0, transposed ? column : row);
        set(1, transposed ? row : column);
    }

    int[] tuple() {
        return tuple;
    }
}
