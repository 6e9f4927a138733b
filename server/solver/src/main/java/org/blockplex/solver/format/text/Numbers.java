package org.blockplex.solver.format.text;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Decimal text to the nearest double, and back. */
public final class Numbers {
    /** A limit of this size or more is no limit. */
    public static final double INFINITE = 1e20;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** The value of {@code text[from..to)}, with an exponent after E or D, or a word for infinity; otherwise NaN. */
    public static double parse(byte[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int first = negative || (from < to && text[from] == '+') ? from + 1 : from;
        long digits = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digitCount = at - first - (point < 0 ? 0 : 1);
        double size;
        if (digitCount == 0) {
            size = isInfinity(new String(text, first, to - first, ISO_8859_1)) ? POSITIVE_INFINITY : Double.NaN;
        } else {
            double exponent = at == to ? 0 : exponent(text, at, to);
            if (Double.isNaN(exponent)) {
                return Double.NaN;
            }
            size = digitCount > 18 ? Double.NaN : scaled(digits, (int) exponent - (point < 0 ? 0 : at - point - 1));
            if (Double.isNaN(size)) {
                size = Double.parseDouble(new String(text, first, to - first, ISO_8859_1)
                        .replace('d', 'e')
                        .replace('D', 'e'));
            }
        }
        return negative ? 0 - size : size;
    }

    public static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** What to do about a word that is not a number. */
    public static String remedy(String word) {
        return word.contains(",")
                ? "Write numbers with a decimal point and no thousands separator, as in 1234.5."
                : "Put a number such as 4.5 or -1e3 here; NaN often comes from a gap in the model's data.";
    }

    /** The value as a limit of a row or column. */
    public static double limit(double value) {
        return Math.abs(value) >= INFINITE ? Math.copySign(POSITIVE_INFINITY, value) : value;
    }

    /** Short text that reads back to the same double; an infinite one is written as 1e30. */
    public static String text(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "1e30" : "-1e30";
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }

    /** digits · 10^power where both factors are exact doubles, so that one operation rounds once; otherwise NaN. */
    private static double scaled(long digits, int power) {
        long significand = digits;
        int scale = power;
        while (significand > 1L << 53 && significand % 10 == 0) {
            significand /= 10;
            scale++;
        }
        if (significand > 1L << 53 || Math.abs(scale) >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        return scale < 0 ? significand / POWERS_OF_TEN[-scale] : significand * POWERS_OF_TEN[scale];
    }

    private static double exponent(byte[] text, int from, int to) {
        int letter = text[from] | 0x20;
        int at = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        if ((letter != 'e' && letter != 'd') || at == to) {
            return Double.NaN;
        }
        int size = 0;
        for (; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Double.NaN;
            }
            size = Math.min(10 * size + text[at] - '0', 100_000);
        }
        return text[from + 1] == '-' ? -size : size;
    }
}
