package org.blockplex.solver;

/**
 * The residuals of a verdict, measured on the model as given, beyond what rounding to doubles explains. Each is 0 where
 * the verdict has no such part, or was proved in exact fractions.
 *
 * @param primalResidual the most by which the point breaks a bound or a row, or the ray leaves one
 * @param dualResidual the most by which a reduced cost has the wrong sign, or a Farkas weight as a share of its terms
 * @param dualityGap the distance between the objective and the bound that the duals prove, as a share of the objective
 * @param margin by what share of its terms the Farkas vector proves infeasibility, or the ray improves the objective
 */
public record Verification(double primalResidual, double dualResidual, double dualityGap, double margin) {}
