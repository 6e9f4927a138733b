package org.blockplex.modelling.workbook.model;

/**
 * A cell that Solver may change. Its place among the others is its column in the model.
 *
 * @param original its saved value, with anything but a number taken as 0
 */
public record DecisionCell(Place place, double original, Domain domain) {
    public enum Domain {
        CONTINUOUS,
        INTEGER,
        BINARY
    }
}
