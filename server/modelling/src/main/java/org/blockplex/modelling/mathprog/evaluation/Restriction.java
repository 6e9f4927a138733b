package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.blockplex.modelling.mathprog.value.Decimals;

/** An attribute that limits a parameter's values. It is asked with the parameter's declaration open. */
interface Restriction {
    boolean admits(double value);

    /** What a value must be, as in "is not integer". */
    String describe();

    boolean isInvariant();

    record Whole(boolean binary) implements Restriction {
        @Override
        public boolean admits(double value) {
            return binary ? value == 0 || value == 1 : value == Math.rint(value);
        }

        @Override
        public String describe() {
            return binary ? "binary" : "integer";
        }

        @Override
        public boolean isInvariant() {
            return true;
        }
    }

    /** @param bound {@link Symbolic} if the parameter is, and otherwise {@link Numeric} */
    record Bound(Token relation, Node bound) implements Restriction {
        @Override
        public boolean admits(double value) {
            return bound instanceof Symbolic symbol
                    ? Comparison.holds(symbol.symbols.compare((int) value, symbol.atom()), relation, 0)
                    : Comparison.holds(value, relation, ((Numeric) bound).number());
        }

        @Override
        public String describe() {
            return relation.spelling + " "
                    + (bound instanceof Symbolic symbol
                            ? ModelError.brief(symbol.symbols.literal(symbol.atom()))
                            : Decimals.text(((Numeric) bound).number()));
        }

        @Override
        public boolean isInvariant() {
            return bound.isInvariant();
        }
    }

    record InSet(SetNode set, Span span, Parameter parameter) implements Restriction {
        @Override
        public boolean admits(double value) {
            int atom = parameter.symbolic ? (int) value : parameter.environment.symbols.atom(value);
            return set.contains(new int[] {atom}, 0);
        }

        @Override
        public String describe() {
            return "in " + span.brief();
        }

        @Override
        public boolean isInvariant() {
            return set.isInvariant();
        }
    }
}
