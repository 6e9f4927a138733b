package org.blockplex.modelling.workbook.xlsx;

import org.blockplex.modelling.workbook.value.Address;

/** The place of the row or cell that a sheet's XML has come to. Either may leave its place out, to mean the next. */
final class CellCursor {
    private final int sheet;
    private int row = -1;
    private int column = -1;

    CellCursor(int sheet) {
        this.sheet = sheet;
    }

    int enterRow(XmlReader xml) {
        row = Address.checked(sheet, xml.number("r", row + 2) - 1, 0).row();
        column = -1;
        return row;
    }

    Address enterCell(XmlReader xml) {
        String place = xml.attribute("r");
        Address address = place.isEmpty() ? Address.checked(sheet, row, column + 1) : Address.parse(sheet, place);
        column = address.column();
        return address;
    }
}
