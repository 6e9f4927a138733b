package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.Words;

/**
 * A number of a model as a user names it, or several by a pattern.
 *
 * @param in a coefficient's row; else empty
 */
public record NamedNumber(Quantity quantity, String of, String in) {
    private static final int LONGEST_NAME = 1000;
    private static final Pattern WITH_QUANTITY = Pattern.compile(
            Stream.of(Quantity.values()).map(Words::of).collect(Collectors.joining("|", "(?is)(", ")[:\\s]\\s*(.+)")));

    public NamedNumber {
        if (of.length() > LONGEST_NAME || in.length() > LONGEST_NAME) {
            throw INVALID.because("A name or a pattern can have 1,000 characters at most.");
        } else if (in.isEmpty() == (quantity == Quantity.COEFFICIENT)) {
            throw INVALID.because(
                    in.isEmpty()
                            ? "A coefficient needs its row as well as its column."
                            : "Only a coefficient has a row as well as a name; leave “" + in + "” out.");
        }
    }

    public static NamedNumber input(String name) {
        return new NamedNumber(Quantity.INPUT, name, "");
    }

    /** The inverse of {@link #title}. */
    public static NamedNumber parse(String title) {
        Matcher parts = WITH_QUANTITY.matcher(title);
        if (!parts.matches()) {
            return input(title);
        }
        Quantity quantity = Quantity.named(parts.group(1));
        String[] names = parts.group(2).split(" in ", quantity == Quantity.COEFFICIENT ? 2 : 1);
        return new NamedNumber(quantity, names[0].strip(), names.length > 1 ? names[1].strip() : "");
    }

    public boolean isInput() {
        return quantity == Quantity.INPUT;
    }

    /** As in {@code demand[Riga]}, {@code rhs water} or {@code coefficient rice in water}. */
    public String title() {
        return (isInput() ? "" : Words.of(quantity) + " ") + of + (in.isEmpty() ? "" : " in " + in);
    }

    public void write(JsonOutput json) throws IOException {
        json.field("set", quantity);
        json.field("of", of);
        if (!in.isEmpty()) {
            json.field("in", in);
        }
    }

    static NamedNumber read(JsonNode json) {
        return new NamedNumber(
                Quantity.named(json.path("set").asText()),
                json.path("of").asText(),
                json.path("in").asText(""));
    }
}
