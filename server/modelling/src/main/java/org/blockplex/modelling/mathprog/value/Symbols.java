package org.blockplex.modelling.mathprog.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Interns numbers and strings as <em>atoms</em>: ints that are equal just when the symbols are. An integer of less than
 * 2³⁰ in size is its own atom, so that {@code x[t-1]} needs no table. Any other symbol is an entry of this table, and its
 * atom is {@code Integer.MIN_VALUE} plus its position.
 */
public final class Symbols {
    private static final int SMALL = 1 << 30;
    private static final int BYTES_PER_ENTRY = 128;

    private final Budget budget;
    private final Map<Object, Integer> atoms = new HashMap<>();
    /** NaN for a string. */
    private double[] numbers = new double[0];

    private String[] texts = new String[0];
    private @Nullable String[] literals = new String[0];

    public Symbols(Budget budget) {
        this.budget = budget;
    }

    public static boolean isOwnAtom(double number) {
        return number == (int) number && Math.abs(number) < SMALL;
    }

    public int atom(double number) {
        if (isOwnAtom(number)) {
            return (int) number;
        }
        Integer known = atoms.get(number);
        return known != null ? known : add(number, number, Decimals.text(number));
    }

    public int atom(String text) {
        Integer known = atoms.get(text);
        return known != null ? known : add(text, Double.NaN, text);
    }

    /** The value of a number; NaN for a string, even one of digits. */
    public double number(int atom) {
        return atom > -SMALL ? atom : numbers[atom - Integer.MIN_VALUE];
    }

    public boolean isString(int atom) {
        return Double.isNaN(number(atom));
    }

    /** The symbol as {@code printf} and {@code &} take it. */
    public String text(int atom) {
        return atom > -SMALL ? Integer.toString(atom) : texts[atom - Integer.MIN_VALUE];
    }

    /** The symbol as a subscript shows it: a string is in quotes unless it looks like a name. */
    public String literal(int atom) {
        if (!isString(atom)) {
            return text(atom);
        }
        int entry = atom - Integer.MIN_VALUE;
        String literal = literals[entry];
        if (literal == null) {
            literal = literal(texts[entry]);
            literals[entry] = literal;
        }
        return literal;
    }

    public void appendLiteral(int atom, StringBuilder text) {
        if (atom > -SMALL) {
            text.append(atom);
        } else {
            text.append(literal(atom));
        }
    }

    /** {@code a}, or {@code (a,3)} for more components than one. */
    public String tuple(int[] tuple) {
        return tuple.length == 1 ? literal(tuple[0]) : join("(", tuple, ")");
    }

    /** {@code ship[Riga,3]}, or the name alone if there are no subscripts. */
    public String member(String name, int[] subscripts) {
        return subscripts.length == 0 ? name : join(name + "[", subscripts, "]");
    }

    /** Numbers by size, then strings by their characters. */
    public int compare(int left, int right) {
        if (isString(left)) {
            return isString(right) ? text(left).compareTo(text(right)) : 1;
        }
        return isString(right) ? -1 : Double.compare(number(left), number(right));
    }

    private String join(String opening, int[] tuple, String closing) {
        StringJoiner joined = new StringJoiner(",", opening, closing);
        for (int atom : tuple) {
            joined.add(literal(atom));
        }
        return joined.toString();
    }

    private static String literal(String text) {
        boolean plain = !text.isEmpty();
        for (int at = 0; plain && at < text.length(); at++) {
            char c = text.charAt(at);
            boolean letter = c == '_' || (c < 0x80 && Character.isLetter(c));
            plain = letter || (at > 0 && "0123456789+-.".indexOf(c) >= 0);
        }
        return plain ? text : "'" + text.replace("'", "''") + "'";
    }

    private int add(Object key, double number, String text) {
        budget.charge(BYTES_PER_ENTRY + 2L * text.length());
        int entry = atoms.size();
        if (entry == numbers.length) {
            int capacity = budget.grow(entry, 16);
            numbers = Arrays.copyOf(numbers, capacity);
            texts = Arrays.copyOf(texts, capacity);
            literals = Arrays.copyOf(literals, capacity);
        }
        numbers[entry] = number;
        texts[entry] = text;
        atoms.put(key, Integer.MIN_VALUE + entry);
        return Integer.MIN_VALUE + entry;
    }
}
