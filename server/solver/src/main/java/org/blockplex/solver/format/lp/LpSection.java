package org.blockplex.solver.format.lp;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections of a CPLEX LP file, with those of the extensions by Gurobi, Xpress and GLPK. */
public enum LpSection {
    /** The part before the first keyword. */
    START,
    PROBLEM,
    MINIMIZE,
    MAXIMIZE,
    ROWS,
    /** Rows that an integer solver adds when they are violated; they constrain the model like any other. */
    LAZY_ROWS,
    /** Rows that only tighten an integer model. */
    USER_CUTS,
    BOUNDS,
    FREE,
    GENERALS,
    BINARIES,
    SEMICONTINUOUS,
    SOS,
    GENERAL_CONSTRAINTS,
    PIECEWISE,
    END;

    /** The section that one word opens, or two with a space between them; otherwise null. */
    public static @Nullable LpSection of(String keyword) {
        return switch (keyword.toLowerCase(Locale.ROOT)) {
            case "problem" -> PROBLEM;
            case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
            case "subject to", "subjectto", "such that", "suchthat", "st", "st.", "s.t", "s.t.", "s. t." -> ROWS;
            case "lazy constraints" -> LAZY_ROWS;
            case "user cuts" -> USER_CUTS;
            case "bound", "bounds" -> BOUNDS;
            case "free" -> FREE;
            case "gen", "gens", "general", "generals", "int", "ints", "integer", "integers" -> GENERALS;
            case "bin", "bins", "binary", "binaries" -> BINARIES;
            case "semi", "semis", "semi-continuous", "semicontinuous", "semi continuous", "s.c." -> SEMICONTINUOUS;
            case "semi-integer", "semi integer", "s.i." -> SEMICONTINUOUS;
            case "sos", "sos1", "sos2" -> SOS;
            case "general constraints", "general constraint", "gen cons", "gencons", "g.c." -> GENERAL_CONSTRAINTS;
            case "pwl", "pwlobj" -> PIECEWISE;
            case "end" -> END;
            default -> null;
        };
    }

    boolean isObjective() {
        return this == MINIMIZE || this == MAXIMIZE;
    }

    /** Whether the section is one of those that open a file, in their order, after {@code current}. */
    boolean isDueAfter(LpSection current) {
        if (this == ROWS) {
            return current.compareTo(ROWS) < 0;
        }
        return this == PROBLEM ? current == START : isObjective() && current.compareTo(PROBLEM) <= 0;
    }
}
