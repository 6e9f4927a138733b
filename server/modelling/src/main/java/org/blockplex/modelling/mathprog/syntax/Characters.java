package org.blockplex.modelling.mathprog.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.blockplex.solver.format.text.Numbers;

/** The classes of characters in valid UTF-8: blanks, comments, parts of names, and numerals. */
public final class Characters {
    private static final byte END_OF_DOS_FILE = 0x1a;

    private Characters() {}

    /** The value of a decimal numeral with an optional sign; NaN for any other text. */
    public static double number(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return number(bytes, 0, bytes.length);
    }

    static double number(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            // The solver's parser also takes 1d3 and inf, which are symbols here.
            if (bytes[at] > '9' && (bytes[at] | 0x20) != 'e') {
                return Double.NaN;
            }
        }
        return Numbers.parse(bytes, start, end);
    }

    static boolean is(byte[] bytes, int at, int character) {
        return at < bytes.length && bytes[at] == character;
    }

    static boolean isNamePart(byte[] bytes, int at) {
        if (at >= bytes.length) {
            return false;
        }
        int b = bytes[at];
        if (b < 0) {
            int character = codePoint(bytes, at);
            int type = Character.getType(character);
            return Character.isLetterOrDigit(character)
                    || type == Character.NON_SPACING_MARK
                    || type == Character.COMBINING_SPACING_MARK;
        }
        return ((b | 0x20) >= 'a' && (b | 0x20) <= 'z') || (b >= '0' && b <= '9') || b == '_';
    }

    /** The offset of the character after the one at {@code at}. */
    static int next(byte[] bytes, int at) {
        return at + (bytes[at] >= 0 ? 1 : Integer.numberOfLeadingZeros(~bytes[at]) - 24);
    }

    /** The first offset from {@code from} on that is neither blank nor in a comment. */
    static int skipBlanks(SourceText source, int from) {
        byte[] bytes = source.bytes;
        int at = from;
        while (at < bytes.length) {
            if (isBlank(bytes, at)) {
                at = next(bytes, at);
            } else if (bytes[at] == '#') {
                while (at < bytes.length && bytes[at] != '\n') {
                    at++;
                }
            } else if (bytes[at] == '/' && is(bytes, at + 1, '*')) {
                at = commentEnd(source, at);
            } else {
                break;
            }
        }
        return at;
    }

    static ModelError stray(SourceText source, int at) {
        int character = codePoint(source.bytes, at);
        Span span = new Span(source, at, next(source.bytes, at));
        if (Character.isISOControl(character)) {
            return span.error(
                    "The file holds the control character with code " + character + ".",
                    "Check that it is the right file, and save it as plain text.");
        }
        return span.error(
                "The character " + span.text() + " has no meaning in MathProg.",
                character < 0x80
                        ? "Remove it, or put the symbol that holds it in quotes; a comment starts with #."
                        : "Type signs and quotes in plain ASCII, as in <= - and ', and put other symbols in quotes.");
    }

    private static boolean isBlank(byte[] bytes, int at) {
        byte b = bytes[at];
        if (b >= 0) {
            return b == ' ' || (b >= '\t' && b <= '\r') || b == END_OF_DOS_FILE;
        }
        int character = codePoint(bytes, at);
        return Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT;
    }

    private static int commentEnd(SourceText source, int start) {
        for (int at = start + 2; at < source.bytes.length; at++) {
            if (source.bytes[at] == '*' && is(source.bytes, at + 1, '/')) {
                return at + 2;
            }
        }
        throw new Span(source, start, start + 2).error("The comment is never closed.", "End it with */.");
    }

    private static int codePoint(byte[] bytes, int at) {
        return new String(bytes, at, next(bytes, at) - at, UTF_8).codePointAt(0);
    }
}
