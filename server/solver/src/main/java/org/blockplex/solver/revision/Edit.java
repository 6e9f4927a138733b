package org.blockplex.solver.revision;

/**
 * One way in which a later model differs from an earlier one.
 *
 * @param name of the row or the column; empty where the objective as a whole is meant
 * @param row for a coefficient, whose {@code name} is its column's; else empty
 * @param before with {@code after}, NaN where the edit is no change of a number
 */
public record Edit(Kind kind, String name, String row, double before, double after) {
    public enum Kind {
        /** The numbers are 1 to minimise and −1 to maximise. */
        SENSE,
        OFFSET,
        ROW_ADDED,
        ROW_REMOVED,
        ROW_LOWER,
        ROW_UPPER,
        COLUMN_ADDED,
        COLUMN_REMOVED,
        COST,
        COLUMN_LOWER,
        COLUMN_UPPER,
        /** The numbers are 1 for a column that is marked as integer, and else 0. */
        INTEGER,
        COEFFICIENT
    }
}
