package org.blockplex.modelling.mathprog.evaluation;

import java.util.Locale;

/** What may be asked of a variable, a constraint or an objective. */
public enum Suffix {
    LB,
    UB,
    VAL,
    DUAL,
    STATUS;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean needsSolution() {
        return this != LB && this != UB;
    }
}
