package org.blockplex.web.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers as people read them, with commas between thousands, the same on every page and in every locale. */
public final class Numbers {
    /** What stands where there is no number. */
    public static final String NONE = "–";

    private static final int OBJECTIVE_DIGITS = 12;
    private static final int VALUE_DIGITS = 7;

    /** A double keeps so many digits of any decimal, and two doubles differ within {@link #ROUND_TRIP_DIGITS}. */
    private static final int DECIMAL_DIGITS = 15;

    private static final int ROUND_TRIP_DIGITS = 17;
    private static final double NOISE = 1e-9;
    private static final double RELATIVE_NOISE = 1e-12;
    private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB", "EB");

    private Numbers() {}

    /** 105,127. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 row" or "2,048 rows", for a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** An optimum, with enough digits to hold against another solver's. */
    public static String objective(double objective) {
        return significant(objective, OBJECTIVE_DIGITS);
    }

    /** A value, a price or a limit. */
    public static String value(double value) {
        return significant(value, VALUE_DIGITS);
    }

    /** One of a model's numbers before or after a change, with digits enough to show the change as a {@link #value}. */
    public static String beside(double number, double other) {
        double lostDigits = Math.log10(Math.max(Math.abs(number), Math.abs(other)) / Math.abs(number - other));
        if (!Double.isFinite(lostDigits)) {
            return value(number);
        }
        int digits = Math.min(DECIMAL_DIGITS, VALUE_DIGITS + Math.max(0, (int) lostDigits));
        return significant(
                number, significant(number, digits).equals(significant(other, digits)) ? ROUND_TRIP_DIGITS : digits);
    }

    /** Sets to 0 each entry that is tiny both in itself and beside the largest: what rounding leaves of a 0. */
    public static double[] withoutNoise(double[] vector) {
        double noise = Math.min(
                NOISE,
                RELATIVE_NOISE * Arrays.stream(vector).map(Math::abs).max().orElse(0));
        return Arrays.stream(vector)
                .map(entry -> Math.abs(entry) <= noise ? 0 : entry)
                .toArray();
    }

    /** A change: +2.5, −1 or 0. */
    public static String signed(double change) {
        return (change > 0 ? "+" : "") + value(change);
    }

    /** How far a number lies above another, where rounding alone counts for nothing. */
    public static String difference(double number, double other) {
        double change = number - other;
        return Double.isNaN(change)
                ? NONE
                : Math.abs(change) <= 1e-9 * Math.max(1, Math.abs(other)) ? "±0" : signed(change);
    }

    /** Rounds to significant digits, but never within the whole part; very large and small numbers get an exponent. */
    public static String significant(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? NONE : number > 0 ? "∞" : "−∞";
        }
        double size = Math.abs(number);
        BigDecimal exact = new BigDecimal(number);
        if (size == 0 || (size >= 1e-4 && size < 1e15)) {
            int wholeDigits = exact.precision() - exact.scale();
            return plain(exact.round(new MathContext(Math.max(digits, wholeDigits))));
        }
        BigDecimal rounded = exact.round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return plain(rounded.movePointLeft(exponent)) + "e" + plain(BigDecimal.valueOf(exponent));
    }

    public static String seconds(double seconds) {
        if (seconds >= 120) {
            long whole = Math.round(seconds);
            return whole / 60 + " min " + whole % 60 + " s";
        }
        return seconds >= 0.9995
                ? significant(seconds, 3) + " s"
                : significant(Math.round(seconds * 1e5) / 100.0, 3) + " ms";
    }

    /** In decimal units. */
    public static String bytes(double bytes) {
        int unit = 0;
        double scaled = bytes;
        for (; scaled >= 999.5 && unit + 1 < BYTE_UNITS.size(); unit++) {
            scaled /= 1000;
        }
        return significant(scaled, 3) + " " + BYTE_UNITS.get(unit);
    }

    /** The bytes that so many doubles take. */
    public static String bytesOfEntries(long entries) {
        return bytes((double) entries * Double.BYTES);
    }

    public static String percent(double part, double whole) {
        if (whole == 0) {
            return NONE;
        }
        double percent = 100 * part / whole;
        return percent > 0 && percent < 0.001 ? "<0.001%" : significant(percent, 2) + "%";
    }

    /** A relative gap as a percentage of two digits. It is rounded up, since it is a promise. */
    public static String gap(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        BigDecimal percent = new BigDecimal(100 * share, new MathContext(OBJECTIVE_DIGITS))
                .round(new MathContext(2, RoundingMode.UP));
        return plain(share == 0 ? percent : percent.max(new BigDecimal("0.0001"))) + "%";
    }

    /** 2.4 or 1,530: how many times one amount is another. */
    public static String ratio(double larger, double smaller) {
        double ratio = larger / smaller;
        return Double.isFinite(ratio) && ratio >= 100
                ? count(Math.round(ratio))
                : significant(ratio, ratio < 1.1 ? 3 : 2);
    }

    private static String plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, shortest.scale()) + "f", shortest)
                .replace('-', '−');
    }
}
