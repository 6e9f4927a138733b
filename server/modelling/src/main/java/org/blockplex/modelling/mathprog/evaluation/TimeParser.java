package org.blockplex.modelling.mathprog.evaluation;

import java.time.LocalDate;
import java.time.Month;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.solver.format.text.Refusal;

/** {@code str2time}: text to seconds since 1970. What the format leaves out is as at the start of 1970. */
final class TimeParser {
    private final String text;
    private final String format;
    private final Site site;
    private int at;

    private int year = 1970;
    private int month = 1;
    private int day = 1;
    private int hour;
    private int minute;
    private int second;
    private int zoneMinutes;

    private TimeParser(String text, String format, Site site) {
        this.text = text;
        this.format = format;
        this.site = site;
    }

    static long parse(String text, String format, Site site) {
        return new TimeParser(text, format, site).seconds();
    }

    private long seconds() {
        for (int next = 0; next < format.length(); next++) {
            char wanted = format.charAt(next);
            if (wanted == '%') {
                field(++next < format.length() ? format.charAt(next) : ' ');
            } else if (wanted != ' ') {
                skipSpaces();
                require(accept(wanted));
            }
        }
        require(day <= LocalDate.of(year, month, 1).lengthOfMonth());
        long days = LocalDate.of(year, month, day).toEpochDay();
        return ((days * 24 + hour) * 60 + minute - zoneMinutes) * 60 + second;
    }

    private void field(char specifier) {
        skipSpaces();
        switch (specifier) {
            case 'b', 'h' -> month = monthName();
            case 'd' -> day = number(2, 1, 31);
            case 'H' -> hour = number(2, 0, 23);
            case 'm' -> month = number(2, 1, 12);
            case 'M' -> minute = number(2, 0, 59);
            case 'S' -> second = number(2, 0, 60);
            case 'y' -> year = 1969 + (number(2, 0, 99) + 31) % 100;
            case 'Y' -> year = number(4, 1, 4000);
            case 'z' -> zoneMinutes = zone();
            case '%' -> require(accept('%'));
            default ->
                throw site.error(
                        "str2time does not know \"%" + specifier + "\"", "Use %b %d %H %m %M %S %y %Y and %z.");
        }
    }

    private int monthName() {
        for (Month candidate : Month.values()) {
            String name = candidate.name();
            for (int length = name.length(); length >= 3; length--) {
                if (text.regionMatches(true, at, name, 0, length)) {
                    at += length;
                    return candidate.getValue();
                }
            }
        }
        throw mismatch();
    }

    private int zone() {
        if (accept('Z')) {
            return 0;
        }
        int sign = accept('-') ? -1 : 1;
        require(sign < 0 || accept('+'));
        int hours = number(2, 0, 23);
        return sign * (60 * hours + (accept(':') || atDigit() ? number(2, 0, 59) : 0));
    }

    private int number(int mostDigits, int least, int greatest) {
        require(atDigit());
        int value = 0;
        for (int digits = 0; digits < mostDigits && atDigit(); digits++) {
            value = 10 * value + text.charAt(at++) - '0';
        }
        require(value >= least && value <= greatest);
        return value;
    }

    private boolean atDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean accept(char wanted) {
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
    }

    private void require(boolean holds) {
        if (!holds) {
            throw mismatch();
        }
    }

    private ModelError mismatch() {
        return site.error(
                Refusal.quote(text) + " is no time of the form " + Refusal.quote(format),
                "Correct the date, or the format given to str2time.");
    }
}
