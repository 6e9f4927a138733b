package org.blockplex.solver.format.lp;

import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.text.LineReader;

/** Where the names and numbers of an LP file end. Neither needs a space after it: {@code 2e1x-4eggs} is 20·x − 4·eggs. */
public final class LpWords {
    private static final String CPLEX_PUNCTUATION = "!\"#$%&()/,.;?@_`'{}|~";
    private static final String LP_SOLVE_PUNCTUATION = "_[]{}/.&#$%~'@^";

    private static final String LINDO_PUNCTUATION = "_.#$%&'@";
    private static final String TEXTBOOK_PUNCTUATION = "_'{}";
    /** Legal inside a name, but at its start a sign of {@code 4,5}, {@code 1/2} or {@code 2(x + y)}. */
    public static final String NEVER_FIRST = "0123456789.,/;()[]^";

    private static final int LONGEST_INDEX = 255;

    private final LineReader lines;
    private final boolean cplex;
    private final boolean[] inName = new boolean[256];

    LpWords(LineReader lines, Format format) {
        this.lines = lines;
        cplex = format == Format.CPLEX_LP;
        String punctuation = switch (format) {
            case LP_SOLVE -> LP_SOLVE_PUNCTUATION;
            case LINDO -> LINDO_PUNCTUATION;
            case TEXTBOOK -> TEXTBOOK_PUNCTUATION;
            default -> CPLEX_PUNCTUATION;
        };
        for (int c = 0; c < inName.length; c++) {
            inName[c] = c >= 0x80 || Character.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0;
        }
    }

    boolean startsName(int at) {
        return isInName(at) && NEVER_FIRST.indexOf(lines.text[at]) < 0;
    }

    boolean startsNumber(int at) {
        return isDigit(at) || (at < lines.end && lines.text[at] == '.' && isDigit(at + 1));
    }

    int numberEnd(int from) {
        int at = digitsEnd(from);
        if (at < lines.end && lines.text[at] == '.') {
            at = digitsEnd(at + 1);
        }
        if (at + 1 < lines.end && (lines.text[at] | 0x20) == 'e') {
            int digit = lines.text[at + 1] == '+' || lines.text[at + 1] == '-' ? at + 2 : at + 1;
            return isDigit(digit) ? digitsEnd(digit) : at;
        }
        return at;
    }

    /** A name takes in an index in brackets, whatever that holds, as {@code x[a-b, -1]} does. */
    int nameEnd(int from) {
        byte[] text = lines.text;
        int semicolons = 0;
        int at = from;
        while (at < lines.end) {
            int index = text[at] == '[' || text[at] == '(' ? indexEnd(at) : at;
            if (index > at) {
                at = index;
            } else if (isInName(at)) {
                semicolons += text[at++] == ';' ? 1 : 0;
            } else {
                break;
            }
        }
        // ZIMPL writes x_;1; for x[1], but a lone semicolon at the end closes a statement.
        return text[at - 1] == ',' || (text[at - 1] == ';' && semicolons == 1) ? at - 1 : at;
    }

    /** Where a row's label ends that is no legal name, such as {@code 2nd} or {@code cap-1}; else {@code from}. */
    int looseLabelEnd(int from) {
        int at = from;
        while (at < lines.end && (isInName(at) || (at > from && "-*,".indexOf(lines.text[at]) >= 0))) {
            at++;
        }
        return lines.startsWith(":", at) ? at : from;
    }

    private boolean isInName(int at) {
        return switch (lines.text[at]) {
            case '/' -> cplex || !(lines.startsWith("/*", at) || lines.startsWith("//", at));
            case '!' -> cplex && !lines.startsWith("!=", at);
            default -> inName[lines.text[at] & 0xff];
        };
    }

    /** The position after the bracket that closes the one at {@code open}, or {@code open} if there is none near. */
    private int indexEnd(int open) {
        byte[] text = lines.text;
        int depth = 0;
        for (int at = open; at < Math.min(lines.end, open + LONGEST_INDEX); at++) {
            byte c = text[at];
            if (c == '[' || c == '(') {
                depth++;
            } else if ((c == ']' || c == ')') && --depth == 0) {
                return at + 1;
            } else if (LineReader.isBlank(c) ? !continuesIndex(at) : c == '<' || c == '>' || c == '\\') {
                break;
            }
        }
        return open;
    }

    /** An index may hold spaces, unless a detached sign or relation shows that it is algebra. */
    private boolean continuesIndex(int space) {
        return space + 2 >= lines.end
                || "+-*^=/".indexOf(lines.text[space + 1]) < 0
                || !LineReader.isBlank(lines.text[space + 2]);
    }

    private int digitsEnd(int from) {
        int at = from;
        while (isDigit(at)) {
            at++;
        }
        return at;
    }

    private boolean isDigit(int at) {
        return at < lines.end && lines.text[at] >= '0' && lines.text[at] <= '9';
    }
}
