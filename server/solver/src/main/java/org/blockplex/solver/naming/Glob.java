package org.blockplex.solver.naming;

/** A pattern for whole names, in which {@code *} stands for any text and {@code ?} for one character. */
public final class Glob {
    private Glob() {}

    public static boolean hasWildcard(String pattern) {
        return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0;
    }

    /** On a mismatch only the last star takes more text, so the work is at most the product of the two lengths. */
    public static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int inName = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (inName < name.length()) {
            int wanted = inPattern < pattern.length() ? pattern.codePointAt(inPattern) : -1;
            int found = name.codePointAt(inName);
            if (wanted == '*') {
                afterStar = ++inPattern;
                starEnd = inName;
            } else if (wanted == '?' || wanted == found) {
                inPattern += Character.charCount(wanted);
                inName += Character.charCount(found);
            } else if (afterStar >= 0) {
                starEnd += Character.charCount(name.codePointAt(starEnd));
                inPattern = afterStar;
                inName = starEnd;
            } else {
                return false;
            }
        }
        while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
            inPattern++;
        }
        return inPattern == pattern.length();
    }
}
