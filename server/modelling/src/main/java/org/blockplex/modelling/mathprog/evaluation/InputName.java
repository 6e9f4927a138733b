package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import java.util.regex.Pattern;
import org.blockplex.modelling.mathprog.value.Symbols;

/** A parameter's member as a user writes it: {@code demand[Riga, 3]} or {@code demand['New York',3]}. */
record InputName(String parameter, List<String> subscripts) {
    private static final Pattern SUBSCRIPT =
            Pattern.compile("\\s*+('(?:[^']|'')*+'|\"(?:[^\"]|\"\")*+\"|[^,]++)\\s*+(,|$)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    static InputName parse(String text) {
        int bracket = text.indexOf('[');
        if (bracket < 0 || !text.endsWith("]")) {
            return new InputName(text, List.of());
        }
        List<String> subscripts = SUBSCRIPT
                .matcher(text.substring(bracket + 1, text.length() - 1))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        return new InputName(text.substring(0, bracket).strip(), subscripts);
    }

    int[] atoms(Symbols symbols) {
        return subscripts.stream().mapToInt(written -> atom(written, symbols)).toArray();
    }

    private static int atom(String written, Symbols symbols) {
        for (String quote : List.of("'", "\"")) {
            if (written.length() > 1 && written.startsWith(quote) && written.endsWith(quote)) {
                return symbols.atom(written.substring(1, written.length() - 1).replace(quote + quote, quote));
            }
        }
        return NUMBER.matcher(written).matches() ? symbols.atom(Double.parseDouble(written)) : symbols.atom(written);
    }
}
