package org.blockplex.modelling.workbook.model;

import org.blockplex.modelling.workbook.value.Affine;

/**
 * A constraint on one cell. Solver's constraint on a range is one of these for each cell.
 *
 * @param rightText the right side as Solver's reports give it: a cell, a number or a formula
 * @param row its row in the model, or {@link #BOUND}
 */
public record Constraint(Place place, Affine left, Relation relation, String rightText, Affine right, int row) {
    /** A constant limit placed directly on a decision cell is a bound of its column, as in Solver. */
    public static final int BOUND = -1;
}
