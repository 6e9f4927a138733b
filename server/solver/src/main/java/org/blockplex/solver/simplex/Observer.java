package org.blockplex.solver.simplex;

/** Watches the simplex method on the thread that started it, and may stop it by throwing. */
public interface Observer {
    Observer NONE = new Observer() {};

    default void entered(PhaseName phase) {}

    default void beforePivot() {}

    /** After a pivot or a bound flip, which {@link Iterate#lastMove} describes. */
    default void moved(Iterate iterate) {}

    /** After pivots that had no iterate were added to the tally, while this many numbers were held in factors. */
    default void advanced(long heldEntries) {}
}
