package org.blockplex.modelling.mathprog.execution;

import java.util.Locale;
import org.blockplex.modelling.mathprog.value.Decimals;

/** A conversion specification such as {@code %-8.3f}, with the meaning that it has in C. */
record Conversion(String flags, int width, int precision, char letter) {
    static final int NO_PRECISION = -1;

    private static final int DEFAULT_DECIMALS = 6;

    boolean takesText() {
        return letter == 's';
    }

    String of(String text) {
        boolean cut = precision != NO_PRECISION && precision < length(text);
        return padded("", cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, false);
    }

    String of(double value) {
        if (letter == 'd' || letter == 'i') {
            return integer(Math.floor(value + 0.5));
        }
        double size = Math.abs(value);
        int digits = precision == NO_PRECISION ? DEFAULT_DECIMALS : precision;
        String body = switch (Character.toLowerCase(letter)) {
            case 'f' -> Decimals.fixed(size, digits, has('#'));
            case 'e' -> Decimals.scientific(size, digits, has('#'));
            default -> Decimals.general(size, digits, has('#'));
        };
        String cased = Character.isUpperCase(letter) ? body.toUpperCase(Locale.ROOT) : body;
        return padded(sign(Decimals.isNegative(value)), cased, has('0'));
    }

    private String integer(double value) {
        String digits = value == 0 && precision == 0 ? "" : Decimals.fixed(Math.abs(value), 0, false);
        String body = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        return padded(sign(value < 0), body, has('0') && precision == NO_PRECISION);
    }

    private String sign(boolean negative) {
        return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private String padded(String sign, String body, boolean withZeros) {
        int missing = Math.max(0, width - sign.length() - length(body));
        if (has('-')) {
            return sign + body + " ".repeat(missing);
        }
        return withZeros ? sign + "0".repeat(missing) + body : " ".repeat(missing) + sign + body;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
