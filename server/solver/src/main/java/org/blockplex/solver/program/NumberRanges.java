package org.blockplex.solver.program;

import java.util.List;

/** The sizes of a program's numbers, by kind. */
public record NumberRanges(Magnitudes entries, Magnitudes costs, Magnitudes bounds, Magnitudes rowLimits) {
    /** Entries or costs this far apart leave a double only half its digits for the smallest. */
    public static final double RISKY_SPREAD = 1e8;
    /** Next to a bound or limit this large, a double cannot hold a value to the feasibility tolerance. */
    public static final double RISKY_LIMIT = 1e9;

    public static NumberRanges of(Program program) {
        return new NumberRanges(
                Magnitudes.of(program.matrix.value, 0, program.matrix.nonzeros()),
                Magnitudes.of(program.cost, 0, program.columns()),
                limits(program, 0, program.columns()),
                limits(program, program.columns(), program.variables()));
    }

    private static Magnitudes limits(Program program, int from, int to) {
        Magnitudes sizes = Magnitudes.of(program.lower, from, to);
        for (int variable = from; variable < to; variable++) {
            sizes.add(program.upper[variable]);
        }
        return sizes;
    }

    /** The greatest ratio of two numbers of one kind, or of a number to 1. */
    public double widestSpread() {
        double widest = 0;
        for (Magnitudes kind : List.of(entries, costs, bounds, rowLimits)) {
            widest = Math.max(widest, Math.max(1, kind.most()) / Math.min(1, kind.least()));
        }
        return widest;
    }

    public boolean areExtreme() {
        return Math.max(entries.spread(), costs.spread()) >= RISKY_SPREAD
                || Math.max(bounds.most(), rowLimits.most()) >= RISKY_LIMIT;
    }
}
