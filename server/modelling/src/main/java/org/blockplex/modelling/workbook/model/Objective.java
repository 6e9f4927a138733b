package org.blockplex.modelling.workbook.model;

import org.blockplex.modelling.workbook.value.Affine;

/**
 * The objective cell.
 *
 * @param target what it must equal if the goal is {@link Goal#VALUE_OF}
 */
public record Objective(Place place, Affine value, Goal goal, double target) {}
