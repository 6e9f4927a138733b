package org.blockplex.modelling.mathprog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;

/**
 * How the statements of a file begin, from one forgiving pass over its first bytes. Every MathProg file that does anything
 * has a statement such as {@code var x >= 0} or {@code set S;}, and no matrix format starts one so outside its comments.
 */
final class Outline {
    private static final Set<String> DECLARATIONS = Set.of("set", "param", "var");
    /** What may follow a declared name. The three declarations are here for a missing semicolon. */
    private static final Set<String> AFTER_NAME = Set.of(
            ";",
            "{",
            "[",
            "(",
            ",",
            ":",
            "<",
            ">",
            "=",
            "\"",
            "integer",
            "binary",
            "symbolic",
            "dimen",
            "within",
            "in",
            "default",
            "set",
            "param",
            "var");

    private static final Set<String> MATRIX_HEADERS = Set.of("NAME", "ROWS", "OBJSENSE", "TIME", "STOCH");

    private final String text;
    private int at;
    private boolean lineStart = true;
    private boolean declares;
    private boolean opensWithData;
    private boolean opensWithBlock;
    private boolean onlyBlocks = true;

    Outline(byte[] head) {
        // Without its zero bytes, UTF-16 or UTF-32 is close enough to ASCII.
        text = new String(head, ISO_8859_1).replace("\0", "").replace("\302\240", " ");
        while (at < text.length() && text.charAt(at) >= 0x80) {
            at++;
        }
        String first = next();
        if (MATRIX_HEADERS.contains(first)) {
            return;
        }
        opensWithBlock = first.equals("set") || first.equals("param");
        for (boolean opening = true; !first.isEmpty() && !first.equals("end"); opening = false) {
            statement(first, opening);
            first = declares && (opensWithData || !onlyBlocks) ? "" : next();
        }
    }

    boolean isMathProg() {
        return declares;
    }

    boolean isData() {
        return opensWithData || (opensWithBlock && onlyBlocks);
    }

    /** Whether the file starts as a data section does, whatever mistakes follow. */
    boolean startsLikeData() {
        return opensWithData || (opensWithBlock && declares);
    }

    /** Reads one statement, up to and with its semicolon. */
    private void statement(String first, boolean opening) {
        String second = first.equals(";") ? ";" : next();
        String third = second.equals(";") ? ";" : next();
        boolean isDataKeyword = first.equals("data") && second.equals(";");
        opensWithData |= opening && isDataKeyword;
        onlyBlocks &= first.equals("set") || first.equals("param") || first.equals(";");
        declares |= isDataKeyword
                || (DECLARATIONS.contains(first) && isName(second) && AFTER_NAME.contains(third))
                || (first.equals("param")
                        && (second.equals("default") || (second.equals(":") && isName(third) && opening)))
                || (first.equals("printf") && (second.equals("\"") || second.equals("{") || third.equals("\"")))
                || (first.equals("for") && second.equals("{"))
                || (first.equals("display") && !second.isEmpty() && opening);
        for (String token = third; !token.isEmpty() && !token.equals(";"); token = next()) {
            onlyBlocks &= !token.equals("{");
        }
    }

    /** A word, a single sign, or {@code "} for a whole string; empty at the end. */
    private String next() {
        skipBlanksAndComments();
        lineStart = false;
        if (at == text.length()) {
            return "";
        }
        int start = at;
        char first = text.charAt(at++);
        if (first == '"' || first == '\'') {
            while (at < text.length() && !isLineEnd(text.charAt(at))) {
                if (text.charAt(at++) == first) {
                    break;
                }
            }
            return "\"";
        }
        while (isWordPart(first) && at < text.length() && isWordPart(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Skips the comments of the matrix formats too, since those may quote MathProg. */
    private void skipBlanksAndComments() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c <= ' ') {
                lineStart |= isLineEnd(c);
                at++;
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 2;
            } else if (c == '#'
                    || c == '\\'
                    || text.startsWith("//", at)
                    || (!declares && (c == '!' || (c == '*' && lineStart)))) {
                while (at < text.length() && !isLineEnd(text.charAt(at))) {
                    at++;
                }
            } else {
                return;
            }
        }
    }

    private static boolean isName(String token) {
        return !token.isEmpty() && isWordPart(token.charAt(0)) && !Character.isDigit(token.charAt(0));
    }

    private static boolean isWordPart(char c) {
        return c >= 0x80 || c == '_' || Character.isLetterOrDigit(c);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
