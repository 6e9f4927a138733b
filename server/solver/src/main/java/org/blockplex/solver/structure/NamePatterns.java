package org.blockplex.solver.structure;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Glob;
import org.blockplex.solver.naming.Names;

/** Picks rows by a list of name patterns, in which {@code *} stands for any text and {@code ?} for one character. */
final class NamePatterns {
    private static final int MOST_CHARACTERS = 2000;

    private NamePatterns() {}

    /** Per row, whether a pattern matches its name. Every pattern must match a row, so a slip is not lost. */
    static boolean[] matchingRows(Model model, String list) {
        if (list.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("The patterns have " + list.length() + " characters and the limit is "
                    + MOST_CHARACTERS + "; use * to shorten them, or list the rows in a .dec file.");
        }
        List<String> patterns = split(list);
        if (patterns.isEmpty()) {
            throw new IllegalArgumentException("No pattern was given; name the linking rows, as in: cap_*, water?");
        }
        boolean[] matching = new boolean[model.rowCount()];
        for (String pattern : patterns) {
            boolean used = false;
            for (int row = 0; row < matching.length; row++) {
                if (Glob.matches(pattern, model.rowName(row))) {
                    matching[row] = true;
                    used = true;
                }
            }
            if (!used) {
                throw new IllegalArgumentException("No row's name matches \"" + pattern
                        + "\". A pattern must match the whole name, in the same letter case; * stands for any text"
                        + " and ? for one character." + example(model, pattern));
            }
        }
        return matching;
    }

    /** Splits at commas and white space, but not inside brackets, where names such as cap[1,2] have them. */
    private static List<String> split(String list) {
        List<String> patterns = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= list.length(); at++) {
            char letter = at < list.length() ? list.charAt(at) : ',';
            int bracket = "([{".indexOf(letter);
            if (bracket >= 0) {
                at = Math.max(at, closing(list, at, ")]}".charAt(bracket)));
            } else if (letter == ',' || Character.isWhitespace(letter) || Character.isSpaceChar(letter)) {
                if (at > start) {
                    patterns.add(list.substring(start, at));
                }
                start = at + 1;
            }
        }
        return patterns;
    }

    /** Where the bracket that opens here is closed, or -1. */
    private static int closing(String list, int opening, char closer) {
        int depth = 0;
        for (int at = opening; at < list.length(); at++) {
            if (list.charAt(at) == list.charAt(opening)) {
                depth++;
            } else if (list.charAt(at) == closer && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static String example(Model model, String pattern) {
        if (model.rowCount() == 0) {
            return " The model has no rows.";
        }
        String guess = Names.ofRows(model).didYouMean(pattern);
        return guess.isEmpty() ? " The first row is \"" + model.rowName(0) + "\"." : guess;
    }
}
