package org.blockplex.modelling.workbook.xlsx;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;

/** Copies a sheet's XML with some cells changed, adding the rows and cells that the file leaves out as blank. */
final class SheetPatch {
    private final XmlReader xml;
    private final XmlWriter out;
    private final int sheet;
    private final NavigableMap<Address, CellEdit> edits;
    private final CellCursor cursor;
    private final String prefix;

    /** A cell that is left out has its row's format, or else its column's. An added one must say so itself. */
    private final int[] columnStyles = new int[Address.COLUMNS];

    private int rowStyle;

    SheetPatch(XmlReader xml, XmlWriter out, int sheet, Map<Address, CellEdit> edits) {
        this.xml = xml;
        this.out = out;
        this.sheet = sheet;
        this.edits = new TreeMap<>(edits);
        cursor = new CellCursor(sheet);
        prefix = xml.prefix();
    }

    void copy() throws XMLStreamException {
        xml.copyStart(out);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "dimension" -> copyDimension();
                case "cols" -> copyColumns();
                case "sheetData" -> copyRows();
                default -> xml.copy(out);
            }
        }
        out.end();
    }

    private void copyDimension() throws XMLStreamException {
        Area used = edits.keySet().stream().map(Area::of).reduce(Area.parse(sheet, xml.attribute("ref")), Area::span);
        out.start(prefix + "dimension").attribute("ref", used).end();
        xml.skip();
    }

    private void copyColumns() throws XMLStreamException {
        xml.copyStart(out);
        while (xml.nextChild("col")) {
            Arrays.fill(
                    columnStyles,
                    xml.number("min", 1) - 1,
                    Math.min(xml.number("max", 1), Address.COLUMNS),
                    xml.number("style", 0));
            xml.copy(out);
        }
        out.end();
    }

    private void copyRows() throws XMLStreamException {
        xml.copyStart(out);
        while (xml.nextChild("row")) {
            int row = cursor.enterRow(xml);
            addRowsBefore(row);
            rowStyle = xml.flag("customFormat") ? xml.number("s", 0) : 0;
            xml.copyStart(out, "r", "spans");
            out.attribute("r", row + 1);
            while (xml.nextChild("c")) {
                copyCell(cursor.enterCell(xml));
            }
            addCellsBefore(new Address(sheet, row + 1, 0));
            out.end();
        }
        addRowsBefore(Address.ROWS);
        out.end();
    }

    private void copyCell(Address address) throws XMLStreamException {
        addCellsBefore(address);
        CellEdit edit = edits.remove(address);
        if (edit == null) {
            xml.copy(out);
            return;
        }
        xml.copyStart(out, "t", "vm");
        edit.writeType(out);
        edit.writeFormula(out, prefix);
        while (xml.nextChild("f")) {
            if (edit.formula() == null) {
                xml.copy(out);
            } else {
                xml.skip();
            }
        }
        edit.writeValue(out, prefix);
        out.end();
    }

    private void addRowsBefore(int end) {
        rowStyle = 0;
        while (!edits.isEmpty() && edits.firstKey().row() < end) {
            int row = edits.firstKey().row();
            out.start(prefix + "row").attribute("r", row + 1);
            addCellsBefore(new Address(sheet, row + 1, 0));
            out.end();
        }
    }

    private void addCellsBefore(Address end) {
        Map<Address, CellEdit> added = edits.headMap(end);
        added.forEach((address, edit) -> {
            out.start(prefix + "c")
                    .attribute("r", address)
                    .attribute("s", rowStyle != 0 ? rowStyle : columnStyles[address.column()]);
            edit.writeType(out);
            edit.writeValue(out, prefix);
            out.end();
        });
        added.clear();
    }
}
