package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.syntax.Token;

/** The six comparisons, of numbers or of symbols. */
abstract class Comparison extends Logical {
    final Token relation;

    Comparison(Token relation) {
        this.relation = relation;
    }

    static boolean holds(double left, Token relation, double right) {
        return switch (relation) {
            case BELOW -> left < right;
            case AT_MOST -> left <= right;
            case EQUAL -> left == right;
            case AT_LEAST -> left >= right;
            case ABOVE -> left > right;
            case UNEQUAL -> left != right;
            default -> throw new IllegalArgumentException(relation + " is not a comparison.");
        };
    }

    /** The relation that holds with the sides exchanged. */
    static Token mirrored(Token relation) {
        return switch (relation) {
            case BELOW -> Token.ABOVE;
            case AT_MOST -> Token.AT_LEAST;
            case AT_LEAST -> Token.AT_MOST;
            case ABOVE -> Token.BELOW;
            default -> relation;
        };
    }

    static final class OfNumbers extends Comparison {
        final Numeric left;
        final Numeric right;

        OfNumbers(Numeric left, Token relation, Numeric right) {
            super(relation);
            this.left = left;
            this.right = right;
            uses = left.uses | right.uses;
        }

        @Override
        public boolean test() {
            return holds(left.number(), relation, right.number());
        }
    }

    /** Every number is less than every string. A side that is a number is not interned. */
    static final class OfSymbols extends Comparison {
        final Symbolic left;
        final Symbolic right;

        OfSymbols(Symbolic left, Token relation, Symbolic right) {
            super(relation);
            this.left = left;
            this.right = right;
        }

        @Override
        public boolean test() {
            if (right instanceof Symbolic.OfNumber number) {
                return holds(rank(left), relation, number.value.number());
            } else if (left instanceof Symbolic.OfNumber number) {
                return holds(number.value.number(), relation, rank(right));
            } else if (relation == Token.EQUAL || relation == Token.UNEQUAL) {
                return holds(left.atom(), relation, right.atom());
            }
            return holds(left.symbols.compare(left.atom(), right.atom()), relation, 0);
        }

        private static double rank(Symbolic side) {
            double number = side.symbols.number(side.atom());
            return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
        }
    }
}
