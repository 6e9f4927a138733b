package org.blockplex.solver.naming;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.blockplex.solver.model.Model;

/** The names of a model's rows, or of its columns. */
public record Names(int count, IntFunction<String> name) {
    public static final int ABSENT = -1;

    private static final int MOST_SLIPS = 3;
    private static final int LONGEST_GUESS = 200;

    public static Names ofRows(Model model) {
        return new Names(model.rowCount(), model::rowName);
    }

    public static Names ofColumns(Model model) {
        return new Names(model.columnCount(), model::columnName);
    }

    public String get(int index) {
        return name.apply(index);
    }

    /** The first with this name, or {@link #ABSENT}. */
    public int indexOf(String sought) {
        return where(sought::equals).findFirst().orElse(ABSENT);
    }

    /** The one with this very name, or else all that match it as a {@link Glob}. */
    public int[] matching(String pattern) {
        int exact = indexOf(pattern);
        return exact == ABSENT ? where(each -> Glob.matches(pattern, each)).toArray() : new int[] {exact};
    }

    /** What a search box finds, in any letter case: the names that hold the text, or that match it if it is a {@link Glob}. */
    public IntStream search(String text) {
        String sought = text.toLowerCase(Locale.ROOT);
        boolean isPattern = Glob.hasWildcard(sought);
        return sought.isEmpty()
                ? IntStream.range(0, count)
                : where(each -> {
                    String lower = each.toLowerCase(Locale.ROOT);
                    return lower.contains(sought) || (isPattern && Glob.matches(sought, lower));
                });
    }

    /** The name that the fewest slips of the hand turn into this text, if they are few for its length. Letter case is free. */
    public Optional<String> nearest(String text) {
        String typed = text.toLowerCase(Locale.ROOT);
        int allowed = typed.length() > LONGEST_GUESS ? -1 : Math.min(MOST_SLIPS, (typed.length() + 1) / 3);
        String best = null;
        for (int index = 0; index < count && allowed >= 0; index++) {
            String each = get(index);
            if (Math.abs(each.length() - typed.length()) <= allowed) {
                int slips = new LevenshteinDistance(allowed).apply(typed, each.toLowerCase(Locale.ROOT));
                if (slips >= 0) {
                    best = each;
                    allowed = slips - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A question to end a message with, or nothing. */
    public String didYouMean(String text) {
        return nearest(text).map(near -> " Did you mean “" + near + "”?").orElse("");
    }

    /** For each of these, the index of its namesake among the others, or {@link #ABSENT}. Repeated names pair off in order. */
    public int[] namesakesIn(Names others) {
        Map<String, Integer> first = new HashMap<>();
        int[] next = new int[others.count];
        for (int index = others.count - 1; index >= 0; index--) {
            next[index] = Objects.requireNonNullElse(first.put(others.get(index), index), ABSENT);
        }
        int[] namesakes = new int[count];
        for (int index = 0; index < count; index++) {
            namesakes[index] = first.getOrDefault(get(index), ABSENT);
            if (namesakes[index] != ABSENT) {
                first.put(get(index), next[namesakes[index]]);
            }
        }
        return namesakes;
    }

    private IntStream where(Predicate<String> test) {
        return IntStream.range(0, count).filter(index -> test.test(get(index)));
    }
}
