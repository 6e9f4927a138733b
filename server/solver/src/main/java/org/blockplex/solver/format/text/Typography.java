package org.blockplex.solver.format.text;

/** Undoes what word processors and web pages do to a formula. */
final class Typography {
    private Typography() {}

    /** The text with plain spaces, minus signs, apostrophes and relations, and without invisible characters. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '−', '‐', '‑', '‒', '–', '—', '－' -> plain.append('-');
                case '≤', '≦', '⩽' -> plain.append("<=");
                case '≥', '≧', '⩾' -> plain.append(">=");
                case '‘', '’' -> plain.append('\'');
                case '\f', '\013', '\032', '\205' -> plain.append(' ');
                default -> {
                    if (Character.isSpaceChar(c)) {
                        plain.append(' ');
                    } else if (Character.getType(c) != Character.FORMAT) {
                        plain.append(c);
                    }
                }
            }
        }
        return plain.toString();
    }
}
