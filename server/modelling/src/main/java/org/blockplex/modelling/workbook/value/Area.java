package org.blockplex.modelling.workbook.value;

import java.util.Optional;
import java.util.stream.LongStream;

/** A rectangle of cells on one sheet, edges included. */
public record Area(int sheet, int top, int left, int bottom, int right) {
    public static Area of(Address cell) {
        return between(cell, cell);
    }

    /** The rectangle with these opposite corners, on the first one's sheet. */
    public static Area between(Address one, Address other) {
        return new Area(
                one.sheet(),
                Math.min(one.row(), other.row()),
                Math.min(one.column(), other.column()),
                Math.max(one.row(), other.row()),
                Math.max(one.column(), other.column()));
    }

    /** Reads {@code B4:D9} or {@code B4} as a file's attributes have them. */
    public static Area parse(int sheet, String text) {
        int colon = text.indexOf(':');
        Address last = Address.parse(sheet, text.substring(colon + 1));
        return between(colon < 0 ? last : Address.parse(sheet, text.substring(0, colon)), last);
    }

    public int rows() {
        return bottom - top + 1;
    }

    public int columns() {
        return right - left + 1;
    }

    public long size() {
        return (long) rows() * columns();
    }

    public Address first() {
        return cell(0, 0);
    }

    /** The cell so many rows and columns from the first. */
    public Address cell(int row, int column) {
        return new Address(sheet, top + row, left + column);
    }

    /** The cells, row by row. */
    public Iterable<Address> cells() {
        return () -> LongStream.range(0, size())
                .mapToObj(index -> cell((int) (index / columns()), (int) (index % columns())))
                .iterator();
    }

    /** The rectangle of this size that starts so many rows and columns from the first cell. */
    public Area part(int row, int column, int rows, int columns) {
        return new Area(sheet, top + row, left + column, top + row + rows - 1, left + column + columns - 1);
    }

    /** The smallest rectangle that holds both. */
    public Area span(Area other) {
        return new Area(
                sheet,
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public Optional<Area> intersection(Area other) {
        Area common = new Area(
                sheet,
                Math.max(top, other.top),
                Math.max(left, other.left),
                Math.min(bottom, other.bottom),
                Math.min(right, other.right));
        return sheet == other.sheet && common.rows() > 0 && common.columns() > 0
                ? Optional.of(common)
                : Optional.empty();
    }

    @Override
    public String toString() {
        return size() == 1 ? first().toString() : first() + ":" + new Address(sheet, bottom, right);
    }
}
