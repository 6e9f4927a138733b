package org.blockplex.modelling.mathprog.evaluation;

import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.modelling.mathprog.value.Symbols;

/** An expression whose value is a number or a string. */
public abstract non-sealed class Symbolic extends Node {
    final Symbols symbols;

    Symbolic(Symbols symbols) {
        this.symbols = symbols;
    }

    public abstract int atom();

    /** The value as text. A node that computes its value overrides this, so that printing it interns nothing. */
    public String text() {
        return symbols.text(atom());
    }

    static final class Constant extends Symbolic {
        private final int atom;

        Constant(int atom, Symbols symbols) {
            super(symbols);
            this.atom = atom;
        }

        @Override
        public int atom() {
            return atom;
        }
    }

    static final class OfNumber extends Symbolic {
        final Numeric value;

        OfNumber(Numeric value, Symbols symbols) {
            super(symbols);
            this.value = value;
            uses = value.uses;
        }

        @Override
        public int atom() {
            return symbols.atom(value.number());
        }

        @Override
        public String text() {
            return Decimals.text(value.number());
        }
    }

    static final class Conditional extends Symbolic {
        private final Logical condition;
        private final Symbolic then;
        private final Symbolic otherwise;

        Conditional(Logical condition, Symbolic then, Symbolic otherwise) {
            super(then.symbols);
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        public int atom() {
            return condition.test() ? then.atom() : otherwise.atom();
        }

        @Override
        public String text() {
            return condition.test() ? then.text() : otherwise.text();
        }
    }
}
