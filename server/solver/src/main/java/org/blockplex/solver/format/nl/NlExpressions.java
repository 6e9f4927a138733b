package org.blockplex.solver.format.nl;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.blockplex.solver.format.text.Refusal;

/**
 * Reads expression trees, which come in prefix order. In a linear model they are mostly constants, but defined variables bring
 * sums and multiples.
 */
final class NlExpressions {
    private static final int DEEPEST = 500;
    private static final int PLUS = 0;
    private static final int MINUS = 1;
    private static final int TIMES = 2;
    private static final int DIVIDED = 3;
    private static final int NEGATED = 16;
    private static final int SUM = 54;

    /** constant + Σ terms[j]·x[j]. */
    static final class Affine {
        final Map<Integer, Double> terms = new LinkedHashMap<>();
        double constant;
    }

    private final NlInput in;
    private final int columns;
    private final Map<Integer, Affine> defined = new HashMap<>();

    /** Defined variables may repeat each other's terms without end, so the copying is limited. */
    private long termsLeft;

    NlExpressions(NlInput in, int columns, long mostTerms) {
        this.in = in;
        this.columns = columns;
        termsLeft = mostTerms;
    }

    /** @param place names the constraint or the objective, for a refusal */
    Affine read(Supplier<String> place) throws IOException {
        return read(place, 0);
    }

    /** The rest of a V segment: some linear terms, and an expression. */
    void define() throws IOException {
        int variable = in.integer();
        int linearTerms = in.count();
        in.integer(); // where it is used
        Affine sum = new Affine();
        for (int term = 0; term < linearTerms; term++) {
            in.requireRecord();
            add(sum, variable(in.integer()), in.finiteNumber());
        }
        add(sum, read(() -> "a defined variable"), 1);
        if (variable < columns || defined.put(variable, sum) != null) {
            throw in.refuse("The variable " + variable + " is defined twice.");
        }
    }

    private Affine read(Supplier<String> place, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw Refusal.tooLarge(
                    "An expression in " + place.get() + " is nested more than " + DEEPEST + " deep.",
                    "Write it as one sum.");
        }
        in.requireRecord();
        Affine value = new Affine();
        switch (in.letter()) {
            case 'n' -> value.constant = in.finiteNumber();
            case 'l' -> value.constant = in.integer();
            case 's' -> value.constant = in.shortInteger();
            case 'v' -> add(value, variable(in.integer()), 1);
            case 'o' -> operate(in.integer(), value, place, depth + 1);
            case 'f' -> throw notLinear("a call of an imported function", place);
            default -> throw in.refuse("An expression belongs here.");
        }
        return value;
    }

    private void operate(int operator, Affine value, Supplier<String> place, int depth) throws IOException {
        switch (operator) {
            case PLUS, MINUS -> {
                add(value, read(place, depth), 1);
                add(value, read(place, depth), operator == PLUS ? 1 : -1);
            }
            case NEGATED -> add(value, read(place, depth), -1);
            case SUM -> {
                in.requireRecord();
                for (int left = in.count(); left > 0; left--) {
                    add(value, read(place, depth), 1);
                }
            }
            case TIMES, DIVIDED -> {
                Affine first = read(place, depth);
                Affine second = read(place, depth);
                if (second.terms.isEmpty()) {
                    add(value, first, operator == TIMES ? second.constant : 1 / second.constant);
                } else if (operator == TIMES && first.terms.isEmpty()) {
                    add(value, second, first.constant);
                } else {
                    throw notLinear(operator == TIMES ? "a product of variables" : "a division by a variable", place);
                }
            }
            default -> throw notLinear(nameOf(operator), place);
        }
    }

    private Affine variable(int index) {
        if (index >= 0 && index < columns) {
            Affine column = new Affine();
            column.terms.put(index, 1.0);
            return column;
        }
        Affine sum = defined.get(index);
        if (sum == null) {
            throw in.refuse("The variable " + index + " is neither counted in the header nor defined above.");
        }
        return sum;
    }

    private void add(Affine sum, Affine part, double factor) {
        termsLeft -= part.terms.size();
        if (termsLeft < 0) {
            throw Refusal.tooLarge(
                    "The expressions and defined variables expand to too many terms.",
                    "Make the defined variables ordinary ones, each with an equation.");
        }
        sum.constant = finite(sum.constant + factor * part.constant);
        part.terms.forEach((column, value) -> finite(sum.terms.merge(column, factor * value, Double::sum)));
    }

    private double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new Refusal(in.line(), "An expression divides by zero, or overflows.", "Check the model's data.");
        }
        return value;
    }

    private Refusal notLinear(String feature, Supplier<String> place) {
        return Refusal.notLinear(in.line(), "nonlinear terms, such as " + feature + " in " + place.get());
    }

    private static String nameOf(int operator) {
        return switch (operator) {
            case 5, 76, 77, 78 -> "a power";
            case 11 -> "min";
            case 12 -> "max";
            case 13 -> "floor";
            case 14 -> "ceil";
            case 15 -> "abs";
            case 35 -> "if-then-else";
            case 38 -> "tan";
            case 39 -> "sqrt";
            case 41 -> "sin";
            case 42, 43 -> "log";
            case 44 -> "exp";
            case 46 -> "cos";
            case 64 -> "a piecewise-linear term";
            default -> "the operator o" + operator;
        };
    }
}
