package org.blockplex.modelling.workbook.xlsx;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.blockplex.modelling.workbook.value.Address;

/** Which cells show their numbers as percentages. */
public final class PercentCells {
    private static final Set<Integer> BUILT_IN_FORMATS = Set.of(9, 10);

    private PercentCells() {}

    public static Set<Address> of(XlsxFile file, int sheet) {
        BitSet styles = new BitSet();
        file.link("styles").ifPresent(link -> file.parts.read(link.part(), xml -> readStyles(xml, styles)));
        Set<Address> cells = new HashSet<>();
        CellCursor cursor = new CellCursor(sheet);
        file.sheetPart(sheet)
                .ifPresent(part -> file.parts.read(part, xml -> {
                    while (xml.nextChild("sheetData")) {
                        while (xml.nextChild("row")) {
                            cursor.enterRow(xml);
                            for (; xml.nextChild("c"); xml.skip()) {
                                Address cell = cursor.enterCell(xml);
                                if (styles.get(Math.max(0, xml.number("s", 0)))) {
                                    cells.add(cell);
                                }
                            }
                        }
                    }
                }));
        return cells;
    }

    private static void readStyles(XmlReader xml, BitSet styles) throws XMLStreamException {
        Set<Integer> formats = new HashSet<>(BUILT_IN_FORMATS);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "numFmts" -> {
                    for (; xml.nextChild("numFmt"); xml.skip()) {
                        if (xml.attribute("formatCode").contains("%")) {
                            formats.add(xml.number("numFmtId", -1));
                        }
                    }
                }
                case "cellXfs" -> {
                    for (int style = 0; xml.nextChild("xf"); style++, xml.skip()) {
                        styles.set(style, formats.contains(xml.number("numFmtId", 0)));
                    }
                }
                default -> xml.skip();
            }
        }
    }
}
