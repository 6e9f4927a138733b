package org.blockplex.modelling.workbook.model;

/** What a constraint demands, in the order of Solver's codes, which start at 1. */
public enum Relation {
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    INTEGER("=Integer"),
    BINARY("=Binary"),
    ALL_DIFFERENT("=AllDifferent");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** As in Solver's reports. */
    public String symbol() {
        return symbol;
    }

    boolean comparesSides() {
        return this == AT_MOST || this == EQUAL || this == AT_LEAST;
    }
}
