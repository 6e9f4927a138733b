package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.syntax.Characters;
import org.blockplex.modelling.mathprog.syntax.ModelError;

/** An expression whose value is a finite number. The language's {@code Infinity} is the largest double. */
public abstract non-sealed class Numeric extends Node {
    public abstract double number();

    static final class Constant extends Numeric {
        private final double value;

        Constant(double value) {
            this.value = value;
        }

        @Override
        public double number() {
            return value;
        }
    }

    /** A symbol taken as a number, which a string can be only if it is a numeral. */
    static final class OfSymbol extends Numeric {
        private final Symbolic symbol;
        private final Site site;

        OfSymbol(Symbolic symbol, Site site) {
            this.symbol = symbol;
            this.site = site;
            uses = symbol.uses;
        }

        @Override
        public double number() {
            int atom = symbol.atom();
            double number = symbol.symbols.number(atom);
            return Double.isNaN(number) ? parse(atom) : number;
        }

        private double parse(int atom) {
            double number = Characters.number(symbol.symbols.text(atom));
            if (!Double.isFinite(number)) {
                throw site.error(
                        "The symbol " + ModelError.brief(symbol.symbols.literal(atom)) + " is not a number",
                        "Calculate with numbers only; a parameter can give each symbol its number.");
            }
            return number;
        }
    }

    static final class Conditional extends Numeric {
        private final Logical condition;
        private final Numeric then;
        private final Numeric otherwise;

        Conditional(Logical condition, Numeric then, Numeric otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        public double number() {
            return condition.test() ? then.number() : otherwise.number();
        }
    }

    static final class Cardinality extends Numeric {
        private final SetNode set;

        Cardinality(SetNode set) {
            this.set = set;
        }

        @Override
        public double number() {
            return set.value().size();
        }
    }
}
