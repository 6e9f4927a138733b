package org.blockplex.modelling.workbook.model;

/** What is asked of the objective cell, in the order of Solver's codes, which start at 1. */
public enum Goal {
    MAXIMUM,
    MINIMUM,
    VALUE_OF
}
