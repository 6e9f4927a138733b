package org.blockplex.modelling.mathprog.evaluation;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.blockplex.modelling.mathprog.value.Decimals;

/** {@code time2str}: seconds since 1970 to text, in UTC and in English. */
final class TimeFormatter {
    private static final double YEAR_1 = -62135596800.0;
    private static final double END_OF_YEAR_4000 = 64092211199.0;

    private TimeFormatter() {}

    static String format(double seconds, String format, Site site) {
        if (seconds < YEAR_1 || seconds > END_OF_YEAR_4000) {
            throw site.error(
                    "The time " + Decimals.text(seconds) + " is outside the years 1 to 4000",
                    "Give time2str the seconds since the start of 1970.");
        }
        return format(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), format, site);
    }

    private static String format(LocalDateTime time, String format, Site site) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            if (format.charAt(at) == '%') {
                text.append(field(time, ++at < format.length() ? format.charAt(at) : ' ', site));
            } else {
                text.append(format.charAt(at));
            }
        }
        return text.toString();
    }

    private static String field(LocalDateTime time, char specifier, Site site) {
        int weekday = time.getDayOfWeek().getValue();
        int clockHour = (time.getHour() + 11) % 12 + 1;
        return switch (specifier) {
            case 'a' -> title(time.getDayOfWeek()).substring(0, 3);
            case 'A' -> title(time.getDayOfWeek());
            case 'b', 'h' -> title(time.getMonth()).substring(0, 3);
            case 'B' -> title(time.getMonth());
            case 'C' -> padded(time.getYear() / 100, "00");
            case 'd' -> padded(time.getDayOfMonth(), "00");
            case 'D' -> format(time, "%m/%d/%y", site);
            case 'e' -> padded(time.getDayOfMonth(), "  ");
            case 'F' -> format(time, "%Y-%m-%d", site);
            case 'g' -> padded(time.get(IsoFields.WEEK_BASED_YEAR) % 100, "00");
            case 'G' -> padded(time.get(IsoFields.WEEK_BASED_YEAR), "0000");
            case 'H' -> padded(time.getHour(), "00");
            case 'I' -> padded(clockHour, "00");
            case 'j' -> padded(time.getDayOfYear(), "000");
            case 'k' -> padded(time.getHour(), "  ");
            case 'l' -> padded(clockHour, "  ");
            case 'm' -> padded(time.getMonthValue(), "00");
            case 'M' -> padded(time.getMinute(), "00");
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'R' -> format(time, "%H:%M", site);
            case 'S' -> padded(time.getSecond(), "00");
            case 'T' -> format(time, "%H:%M:%S", site);
            case 'u' -> Integer.toString(weekday);
            case 'U' -> padded((time.getDayOfYear() + 6 - weekday % 7) / 7, "00");
            case 'V' -> padded(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), "00");
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> padded((time.getDayOfYear() + 7 - weekday) / 7, "00");
            case 'y' -> padded(time.getYear() % 100, "00");
            case 'Y' -> padded(time.getYear(), "0000");
            case '%' -> "%";
            default ->
                throw site.error(
                        "time2str does not know \"%" + specifier + "\"", "Use specifiers such as %Y-%m-%d %H:%M:%S.");
        };
    }

    private static String title(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static String padded(int value, String padding) {
        String digits = Integer.toString(value);
        return padding.substring(digits.length()) + digits;
    }
}
