package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Set;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;
import org.blockplex.workbench.refusal.Refusal;

/** A change as a user asks for it, such as "every {@code demand[*]} up 10%". */
public record Adjustment(NamedNumber number, Way way, double amount) {
    private static final int LONGEST_NUMBER = 400;

    /** How an amount acts on a number. */
    public enum Way {
        /** NaN lifts a limit. */
        TO,
        PLUS,
        /** Adds so many hundredths of the number. */
        PERCENT
    }

    public Adjustment {
        boolean isLimit =
                !Set.of(Quantity.COST, Quantity.COEFFICIENT, Quantity.INPUT).contains(number.quantity());
        if (!Double.isFinite(amount) && !(isLimit && way == Way.TO)) {
            String what = number.isInput() ? "value" : isLimit ? "change" : Words.of(number.quantity());
            throw INVALID.because("The " + what + " of “" + number.of() + "” must be a finite number.");
        }
    }

    /**
     * Reads {@code 5}, {@code -5}, {@code +5}, {@code +10%}, {@code -10%} or {@code none}. Numbers may be negative, so a
     * minus sign alone makes no change: that is written {@code +-5}.
     *
     * @param field where the text stands, for a refusal
     */
    public static Adjustment parse(NamedNumber number, String text, String field) {
        if (text.endsWith("%")) {
            // Without a sign, 90% might mean a tenth less or nine tenths more.
            if ("+-−".indexOf(text.charAt(0)) < 0) {
                throw INVALID.because(
                        "“" + text + "” in “" + field + "” needs a sign: +10% is a tenth more, and -10% a tenth less.");
            }
            return new Adjustment(
                    number,
                    Way.PERCENT,
                    parseNumber(field, text.substring(0, text.length() - 1).strip()));
        } else if (text.startsWith("+")) {
            return new Adjustment(
                    number, Way.PLUS, parseNumber(field, text.substring(1).strip()));
        }
        return new Adjustment(number, Way.TO, text.equalsIgnoreCase("none") ? Double.NaN : parseNumber(field, text));
    }

    /** Takes the minus sign that the pages print, too. */
    public static double parseNumber(String field, String text) {
        try {
            return new BigDecimal(text.length() > LONGEST_NUMBER ? "" : text.replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw INVALID.because(
                    "“" + text + "” in “" + field + "” is not a number. Write it as in 1250.5, without commas.", e);
        }
    }

    /** The refusal of one among several, which says which. */
    public static Refusal numbered(Refusal refusal, int place, int count) {
        return count == 1
                ? refusal
                : refusal.kind().because("Change " + (place + 1) + ": " + refusal.getMessage(), refusal);
    }

    public double appliedTo(double now) {
        return switch (way) {
            case TO -> amount;
            case PLUS -> now + amount;
            case PERCENT -> now * (100 + amount) / 100;
        };
    }

    /** The inverse of {@link #parse}. */
    public String amountText() {
        if (!Double.isFinite(amount)) {
            return "none";
        }
        String digits = Numbers.text(amount);
        return switch (way) {
            case TO -> digits;
            case PLUS -> "+" + digits;
            case PERCENT -> (amount < 0 ? "" : "+") + digits + "%";
        };
    }

    /** As in {@code canal = 500} or {@code demand[*] +10%}. */
    public String text() {
        return number.title() + (way == Way.TO ? " = " : " ") + amountText();
    }

    void write(JsonOutput json) throws IOException {
        number.write(json);
        json.field("way", way);
        json.field("amount", amount);
    }

    static Adjustment read(JsonNode json) {
        return new Adjustment(
                NamedNumber.read(json),
                Words.parse(Way.class, json.path("way").asText()),
                JsonCodec.number(json, "amount"));
    }
}
