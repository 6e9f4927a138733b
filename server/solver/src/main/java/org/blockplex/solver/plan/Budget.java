package org.blockplex.solver.plan;

/** Says when a route is given up for the next. */
interface Budget {
    Budget UNLIMITED = (spent, dual) -> true;

    /** Whether a route may go on, after so many operations and with its dual pivots faring so. */
    boolean allows(double spent, DualProgress dual);
}
