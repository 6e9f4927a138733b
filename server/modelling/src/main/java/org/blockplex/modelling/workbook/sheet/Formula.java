package org.blockplex.modelling.workbook.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.jspecify.annotations.Nullable;

/** A formula's text, without its equals sign. The cells of a shared or an array formula hold the same instance. */
public final class Formula {
    /** The text that stands for a what-if table, whose cells have no formula in the file. */
    public static final String DATA_TABLE = "TABLE()";

    /** Quoted text, sheet names and table columns, which stay, or else a cell, whole columns or whole rows. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+\\]|(?<![\\p{L}\\d_.$])"
                    + "(\\$?[A-Z]{1,3}\\$?\\d{1,7}|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7})(?![\\p{L}\\d_.(!\\[])");

    private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Z]+)|(\\d+))");

    private final String text;
    private final Address anchor;
    private final @Nullable Area array;

    /**
     * @param anchor the cell for which the text is written; relative references move with a cell's distance from it
     * @param array the cells that an array formula fills
     */
    public Formula(String text, Address anchor, @Nullable Area array) {
        this.text = text;
        this.anchor = anchor;
        this.array = array;
    }

    public String text() {
        return text;
    }

    public Address anchor() {
        return anchor;
    }

    public @Nullable Area array() {
        return array;
    }

    /** The text that Excel shows in one of the formula's cells. */
    public String textAt(Address cell) {
        if (array != null || cell.equals(anchor)) {
            return text;
        }
        return TOKEN.matcher(text)
                .replaceAll(token ->
                        Matcher.quoteReplacement(token.group(1) == null ? token.group() : moved(token.group(), cell)));
    }

    private String moved(String reference, Address cell) {
        return COORDINATE.matcher(reference).replaceAll(coordinate -> {
            if (!coordinate.group(1).isEmpty()) {
                return Matcher.quoteReplacement(coordinate.group());
            } else if (coordinate.group(2) == null) {
                return String.valueOf(Integer.parseInt(coordinate.group(3)) + cell.row() - anchor.row());
            }
            int column = CellReference.convertColStringToIndex(coordinate.group(2)) + cell.column() - anchor.column();
            return Address.letters(Math.floorMod(column, Address.COLUMNS));
        });
    }
}
