package org.blockplex.solver.export.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * A table whose lines are made as they are written, in order. A cell is a string or a number, and NaN is an empty one.
 * Names from the model stand in the first column.
 */
public record Sheet(String title, List<String> headings, int lineCount, IntFunction<List<Object>> line) {
    public static final double EMPTY = Double.NaN;

    public static Sheet of(String title, List<String> headings, List<List<Object>> lines) {
        return new Sheet(title, headings, lines.size(), lines::get);
    }

    /** {@code AT_LOWER} is {@code at-lower}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
