package org.blockplex.solver.plan;

/** Says when a route is given up for the next. */
interface Budget {
    Budget UNLIMITED = spending -> true;

    boolean allows(Spending spending);

    /** The operations spent so far. */
    interface Spending {
        double byRoute();

        /** Leaves out the first factorisation, which is spent whatever follows. */
        double sinceFirstPivot();

        /** By this route and those before it that began from nothing. */
        double byPlan();

        DualProgress dual();
    }
}
