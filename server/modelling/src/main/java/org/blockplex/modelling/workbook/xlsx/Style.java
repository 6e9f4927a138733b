package org.blockplex.modelling.workbook.xlsx;

/**
 * A cell's format in a sheet that Blockplex writes.
 *
 * @param ink with {@code fill}, a colour as {@code RRGGBB}; empty for none
 * @param numberFormat the number of one of Excel's built-in formats
 */
public record Style(
        boolean bold, String ink, String fill, Rule above, Rule below, Alignment alignment, int numberFormat) {
    public static final Style PLAIN = new Style(false, "", "", Rule.NONE, Rule.NONE, Alignment.GENERAL, 0);

    private static final int GROUPED_WHOLE_NUMBER = 3;

    public enum Rule {
        NONE,
        THIN,
        MEDIUM
    }

    public enum Alignment {
        GENERAL,
        CENTER,
        RIGHT
    }

    public Style inBold() {
        return new Style(true, ink, fill, above, below, alignment, numberFormat);
    }

    public Style inked(String colour) {
        return new Style(bold, colour, fill, above, below, alignment, numberFormat);
    }

    public Style filled(String colour) {
        return new Style(bold, ink, colour, above, below, alignment, numberFormat);
    }

    public Style ruled(Rule top, Rule bottom) {
        return new Style(bold, ink, fill, top, bottom, alignment, numberFormat);
    }

    public Style aligned(Alignment side) {
        return new Style(bold, ink, fill, above, below, side, numberFormat);
    }

    /** Shows 1234.5 as 1,235. */
    public Style grouped() {
        return new Style(bold, ink, fill, above, below, alignment, GROUPED_WHOLE_NUMBER);
    }
}
