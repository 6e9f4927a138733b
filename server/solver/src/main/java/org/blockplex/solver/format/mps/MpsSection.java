package org.blockplex.solver.format.mps;

import org.jspecify.annotations.Nullable;

/** The sections of an MPS file, with those of the extensions by CPLEX, Gurobi, Xpress, Mosek and SCIP. */
enum MpsSection {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    /** Rows that an integer solver adds when they are violated; they constrain the model like any other. */
    LAZYCONS,
    /** Rows that only tighten an integer model. */
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    ENDATA;

    /** The section that a keyword opens, or null. */
    static @Nullable MpsSection of(String keyword) {
        return switch (keyword) {
            case "NAME" -> NAME;
            case "OBJSENSE", "OBJSENS" -> OBJSENSE;
            case "OBJNAME" -> OBJNAME;
            case "ROWS" -> ROWS;
            case "LAZYCONS", "DELAYEDROWS" -> LAZYCONS;
            case "USERCUTS", "MODELCUTS" -> USERCUTS;
            case "COLUMNS" -> COLUMNS;
            case "RHS" -> RHS;
            case "RANGES" -> RANGES;
            case "BOUNDS" -> BOUNDS;
            case "ENDATA", "ENDDATA" -> ENDATA;
            default -> null;
        };
    }

    /** What a section that no linear program has would bring, or null. */
    static @Nullable String nonlinearFeature(String keyword) {
        return switch (keyword) {
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "QUADS", "HESSIAN", "DMATRIX" -> "quadratic terms";
            case "CSECTION" -> "cone constraints";
            case "SOS", "SETS" -> "special ordered sets (SOS)";
            case "INDICATORS" -> "indicator constraints";
            case "GENCONS" -> "general constraints";
            case "PWLOBJ", "PWLNAM", "PWLCON" -> "piecewise-linear functions";
            default -> null;
        };
    }

    /** Whether the section's lines begin with a type, as {@code L} or {@code UP}. */
    boolean isTyped() {
        return this == ROWS || this == LAZYCONS || this == USERCUTS || this == BOUNDS;
    }
}
