package org.blockplex.modelling.workbook.evaluation;

import org.blockplex.modelling.workbook.value.Scalar;

/**
 * A cell's value.
 *
 * @param dependent whether a decision cell had a part in it
 */
public record Outcome(Scalar value, boolean dependent) {}
