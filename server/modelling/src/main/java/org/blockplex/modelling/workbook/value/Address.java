package org.blockplex.modelling.workbook.value;

import java.util.Comparator;
import org.blockplex.modelling.workbook.guard.Refusal;

/** A cell's place. Sheets, rows and columns count from 0. */
public record Address(int sheet, int row, int column) implements Comparable<Address> {
    public static final int ROWS = 1 << 20;
    public static final int COLUMNS = 1 << 14;

    private static final Comparator<Address> READING_ORDER = Comparator.comparingInt(Address::sheet)
            .thenComparingInt(Address::row)
            .thenComparingInt(Address::column);

    /** Reads {@code B4} as a file's attributes have it. */
    public static Address parse(int sheet, String text) {
        int letters = 0;
        int column = 0;
        for (; letters < Math.min(3, text.length()) && text.charAt(letters) >= 'A'; letters++) {
            column = 26 * column + Character.toUpperCase(text.charAt(letters)) - 'A' + 1;
        }
        return checked(sheet, Integer.parseInt(text, letters, text.length(), 10) - 1, column - 1);
    }

    public static Address checked(int sheet, int row, int column) {
        if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS) {
            throw Refusal.damaged("a cell lies outside its sheet");
        }
        return new Address(sheet, row, column);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** As in {@code $B$4}. */
    public String absolute() {
        return "$" + letters(column) + "$" + (row + 1);
    }

    @Override
    public int compareTo(Address other) {
        return READING_ORDER.compare(this, other);
    }

    /** As in {@code B4}. */
    @Override
    public String toString() {
        return letters(column) + (row + 1);
    }
}
