package org.blockplex.modelling.mathprog.syntax;

import org.jspecify.annotations.Nullable;

/** The hierarchy of operations, loosest first. */
enum Precedence {
    DISJUNCTION,
    CONJUNCTION,
    NEGATION,
    RELATION,
    UNION,
    INTERSECTION,
    CROSS,
    RANGE,
    CONCATENATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER;

    private static final Precedence[] LEVELS = values();

    /** The precedence of a token that stands between two operands; null if it cannot. */
    static @Nullable Precedence ofInfix(Token token) {
        return switch (token) {
            case OR -> DISJUNCTION;
            case AND -> CONJUNCTION;
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL, IN, WITHIN, NOT -> RELATION;
            case UNION, DIFF, SYMDIFF -> UNION;
            case INTER -> INTERSECTION;
            case CROSS -> CROSS;
            case DOTS -> RANGE;
            case AMPERSAND -> CONCATENATION;
            case PLUS, MINUS, LESS -> SUM;
            case TIMES, SLASH, DIV, MOD -> PRODUCT;
            case POWER -> POWER;
            default -> null;
        };
    }

    /** The loosest operator that the integrand of an iterated operator holds; null if the word is none. */
    static @Nullable Precedence ofIntegrand(String word) {
        return switch (word) {
            case "sum", "prod", "min", "max" -> PRODUCT;
            case "setof" -> CONCATENATION;
            case "forall", "exists" -> CONJUNCTION;
            default -> null;
        };
    }

    @SuppressWarnings("EnumOrdinal")
    Precedence tighter() {
        return LEVELS[ordinal() + 1];
    }
}
