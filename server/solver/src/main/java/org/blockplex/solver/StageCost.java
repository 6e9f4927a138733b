package org.blockplex.solver;

/**
 * What one stage of a solve took, whether it reached its end or not.
 *
 * @param operations as in {@link Statistics}
 */
public record StageCost(Stage stage, long pivots, long operations, double seconds) {}
