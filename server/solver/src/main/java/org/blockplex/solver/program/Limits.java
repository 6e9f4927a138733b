package org.blockplex.solver.program;

import org.blockplex.solver.format.text.Numbers;

/** A bound or a row's limit as the solver takes it. The readers apply the same rule; a model built in Java meets it here. */
public final class Limits {
    private Limits() {}

    public static double lower(double limit) {
        return limit <= -Numbers.INFINITE ? Double.NEGATIVE_INFINITY : limit;
    }

    public static double upper(double limit) {
        return limit >= Numbers.INFINITE ? Double.POSITIVE_INFINITY : limit;
    }
}
