package org.blockplex.modelling.workbook.model;

/** What a constraint demands, in the order of Solver's codes, which start at 1. */
public enum Relation {
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    INTEGER("int"),
    BINARY("bin"),
    ALL_DIFFERENT("dif");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** As in Solver's dialog. */
    public String symbol() {
        return symbol;
    }

    boolean comparesSides() {
        return this == AT_MOST || this == EQUAL || this == AT_LEAST;
    }
}
