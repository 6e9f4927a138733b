package org.blockplex.modelling.mathprog.evaluation;

/** A compiled expression. Its class gives its type, and each type has one method that evaluates it without boxing. */
public abstract sealed class Node permits Numeric, Symbolic, Logical, SetNode, Linear {
    static final int MOST_DUMMIES = 60;
    static final long DUMMIES = (1L << MOST_DUMMIES) - 1;
    /** The expression calls a function that gives a new value each time, so it must not be hoisted. */
    static final long VOLATILE = 1L << MOST_DUMMIES;
    /** Evaluating it may draw random numbers, if only through a parameter, so it must not be reordered. */
    static final long ORDERED = VOLATILE << 1;

    /** What the value depends on: the {@link Dummy#bit bits} of the free dummy indices, and the two flags above. */
    long uses;

    /** The node itself, or the one that it caches. */
    Node unhoisted() {
        return this;
    }

    /** Whether the value is the same at every index. */
    final boolean isInvariant() {
        return (uses & (DUMMIES | VOLATILE)) == 0;
    }
}
