package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.jspecify.annotations.Nullable;

/** An expression whose value is an affine function of the variables. */
abstract non-sealed class Linear extends Node {
    /** Appends the terms to the form, and returns the constant. */
    abstract double addTo(LinearForm form);

    static final class Constant extends Linear {
        private final Numeric value;

        Constant(Numeric value) {
            this.value = value;
        }

        @Override
        double addTo(LinearForm form) {
            return value.number();
        }
    }

    /**
     * Operands joined by + and −. They are evaluated from the last to the first, as in glpsol, since a display lists a
     * variable's members in the order of their first mention. Their terms and constants are added up as written.
     */
    static final class Sum extends Linear {
        private final Linear[] operands;
        private final Token[] operators;
        private final double[] constants;

        Sum(List<Linear> operands, List<Token> operators) {
            this.operands = operands.toArray(new Linear[0]);
            this.operators = operators.toArray(new Token[0]);
            constants = new double[operands.size()];
        }

        @Override
        double addTo(LinearForm form) {
            int start = form.size();
            for (int at = operands.length - 1; at >= 0; at--) {
                int from = form.size();
                double sign = at > 0 && operators[at - 1] == Token.MINUS ? -1 : 1;
                constants[at] = sign * operands[at].addTo(form);
                form.scale(from, sign);
                form.reverse(from);
            }
            form.reverse(start);
            double sum = 0;
            for (double constant : constants) {
                sum += constant;
            }
            return sum;
        }
    }

    /** The left side of a constraint less its right side. */
    static final class Difference extends Linear {
        private final Linear left;
        private final Linear right;

        Difference(Linear left, Linear right) {
            this.left = left;
            this.right = right;
        }

        @Override
        double addTo(LinearForm form) {
            double constant = left.addTo(form);
            int start = form.size();
            constant -= right.addTo(form);
            form.scale(start, -1);
            return constant;
        }
    }

    /**
     * A form between numeric factors. They are applied one by one, and a divisor as its reciprocal, which rounds as glpsol
     * does: terms that cancel there cancel here.
     */
    static final class Product extends Linear {
        private final @Nullable Numeric leading;
        private final Linear operand;
        private final Numeric[] trailing;
        private final Token[] operators;
        private final Site site;

        Product(@Nullable Numeric leading, Linear operand, List<Token> operators, List<Numeric> trailing, Site site) {
            this.leading = leading;
            this.operand = operand;
            this.trailing = trailing.toArray(new Numeric[0]);
            this.operators = operators.toArray(new Token[0]);
            this.site = site;
        }

        @Override
        double addTo(LinearForm form) {
            int start = form.size();
            double constant = operand.addTo(form);
            double factor = leading == null ? 1 : leading.number();
            form.scale(start, factor);
            constant *= factor;
            for (int at = 0; at < trailing.length; at++) {
                double value = trailing[at].number();
                factor = operators[at] == Token.SLASH ? site.finite(1 / value, 1, "/", value) : value;
                form.scale(start, factor);
                constant *= factor;
            }
            return constant;
        }
    }

    static final class IteratedSum extends Linear {
        private final Domain domain;
        private final Linear integrand;

        IteratedSum(Domain domain, Linear integrand) {
            this.domain = domain;
            this.integrand = integrand;
        }

        @Override
        double addTo(LinearForm form) {
            double constant = 0;
            for (Cursor cursor = domain.open(); cursor.next(); ) {
                constant += integrand.addTo(form);
            }
            return constant;
        }
    }

    static final class Conditional extends Linear {
        private final Logical condition;
        private final Linear then;
        private final Linear otherwise;

        Conditional(Logical condition, Linear then, Linear otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        double addTo(LinearForm form) {
            return condition.test() ? then.addTo(form) : otherwise.addTo(form);
        }
    }
}
