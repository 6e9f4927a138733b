package org.blockplex.modelling.mathprog.execution;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.evaluation.Site;
import org.blockplex.solver.format.text.Refusal;

/** A format control string, cut into its conversions and the literal texts before, between and after them. */
final class PrintfFormat {
    private static final int WIDEST = 1000;

    final String source;
    final List<String> literals = new ArrayList<>();
    final List<Conversion> conversions = new ArrayList<>();

    private final Site site;
    private int at;

    PrintfFormat(String source, Site site) {
        this.source = source;
        this.site = site;
        StringBuilder literal = new StringBuilder();
        while (at < source.length()) {
            char next = source.charAt(at++);
            if (next == '\\') {
                literal.append(escaped());
            } else if (next != '%' || accept('%')) {
                literal.append(next);
            } else {
                literals.add(literal.toString());
                literal.setLength(0);
                conversions.add(conversion());
            }
        }
        literals.add(literal.toString());
    }

    private char escaped() {
        if (at == source.length()) {
            throw site.error("The format ends with a backslash", "Write \\\\ for a backslash, and \"\" for a quote.");
        }
        char next = source.charAt(at++);
        return next == 'n' ? '\n' : next == 't' ? '\t' : next;
    }

    private Conversion conversion() {
        int start = at;
        while (atAnyOf("-+ #0")) {
            at++;
        }
        String flags = source.substring(start, at);
        int width = number();
        int precision = accept('.') ? number() : Conversion.NO_PRECISION;
        if (!atAnyOf("difFeEgGs")) {
            throw site.error(
                    "printf does not know "
                            + Refusal.quote(source.substring(start - 1, Math.min(at + 1, source.length()))),
                    "Use %d, %i, %f, %e, %g or %s, and %% for a percent sign.");
        }
        return new Conversion(flags, width, precision, source.charAt(at++));
    }

    private int number() {
        int value = 0;
        while (atAnyOf("0123456789")) {
            value = 10 * value + source.charAt(at++) - '0';
            if (value > WIDEST) {
                throw site.error(
                        "The format asks for more than " + WIDEST + " places", "Use a smaller width or precision.");
            }
        }
        return value;
    }

    private boolean accept(char wanted) {
        boolean found = at < source.length() && source.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean atAnyOf(String characters) {
        return at < source.length() && characters.indexOf(source.charAt(at)) >= 0;
    }
}
