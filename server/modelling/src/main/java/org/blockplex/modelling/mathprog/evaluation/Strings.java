package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Lexer;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.Decimals;
import org.blockplex.solver.format.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The operator and the functions that take or give strings. */
final class Strings {
    private Strings() {}

    /** A string that is interned only if it is used as a subscript or compared. */
    abstract static class Computed extends Symbolic {
        final Site site;
        private final Budget budget;

        Computed(Environment environment, Site site) {
            super(environment.symbols);
            this.site = site;
            budget = environment.budget;
        }

        @Override
        public final int atom() {
            return symbols.atom(text());
        }

        @Override
        public abstract String text();

        final void requireLength(int length) {
            budget.tick(length >> 4);
            if (length > Lexer.LONGEST_SYMBOL) {
                throw site.error(
                        "The string grows beyond " + Lexer.LONGEST_SYMBOL + " characters",
                        "Print a long text in several pieces.");
            }
        }
    }

    static final class Concatenation extends Computed {
        private final List<Symbolic> parts;

        Concatenation(List<Symbolic> parts, Environment environment, Site site) {
            super(environment, site);
            this.parts = parts;
        }

        @Override
        public String text() {
            StringBuilder text = new StringBuilder();
            for (Symbolic part : parts) {
                requireLength(text.append(part.text()).length());
            }
            return text.toString();
        }
    }

    static final class Substring extends Computed {
        private final Symbolic string;
        private final Numeric from;
        private final @Nullable Numeric length;

        Substring(Symbolic string, Numeric from, @Nullable Numeric length, Environment environment, Site site) {
            super(environment, site);
            this.string = string;
            this.from = from;
            this.length = length;
        }

        @Override
        public String text() {
            String text = string.text();
            requireLength(text.length());
            int size = text.codePointCount(0, text.length());
            double skipped = from.number() - 1;
            double taken = length == null ? size - skipped : length.number();
            if (skipped != (int) skipped
                    || taken != (int) taken
                    || skipped < 0
                    || taken < 0
                    || skipped + taken > size) {
                throw site.error(
                        Refusal.quote(text) + " has no substring of length " + Decimals.text(taken) + " at position "
                                + Decimals.text(skipped + 1),
                        "Count whole positions from 1, and stay within the string's length.");
            }
            int start = text.offsetByCodePoints(0, (int) skipped);
            return text.substring(start, text.offsetByCodePoints(start, (int) taken));
        }
    }

    static final class TimeToString extends Computed {
        private final Numeric time;
        private final Symbolic format;

        TimeToString(Numeric time, Symbolic format, Environment environment, Site site) {
            super(environment, site);
            this.time = time;
            this.format = format;
        }

        @Override
        public String text() {
            String text = TimeFormatter.format(time.number(), format.text(), site);
            requireLength(text.length());
            return text;
        }
    }

    static final class StringToTime extends Numeric {
        private final Symbolic string;
        private final Symbolic format;
        private final Site site;

        StringToTime(Symbolic string, Symbolic format, Site site) {
            this.string = string;
            this.format = format;
            this.site = site;
        }

        @Override
        public double number() {
            return (double) TimeParser.parse(string.text(), format.text(), site);
        }
    }

    static final class Length extends Numeric {
        private final Symbolic string;

        Length(Symbolic string) {
            this.string = string;
        }

        @Override
        public double number() {
            String text = string.text();
            return text.codePointCount(0, text.length());
        }
    }
}
