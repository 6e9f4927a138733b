package org.blockplex.solver.plan;

/** Where a route's starting basis comes from. */
enum Opening {
    LOGICAL_COLUMNS,
    GIVEN_BASIS,
    BLOCKS_ALONE,
    LAGRANGIAN_PRICES,
    /** The barrier method, and crossover. */
    BARRIER
}
