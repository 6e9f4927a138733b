package org.blockplex.modelling.workbook.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Table;
import org.blockplex.modelling.workbook.value.Area;

/** Reads where the tables lie and what their columns are called. */
final class TableReader {
    private static final int BYTES_PER_COLUMN = 64;

    private TableReader() {}

    /** The tables of all sheets, by a name that ignores case. */
    static Map<String, Table> readAll(XlsxFile file, Budget budget) {
        Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int number = 0; number < file.sheetNames().size(); number++) {
            int sheet = number;
            for (Parts.Link link :
                    file.sheetPart(sheet).map(file.parts::linksFrom).orElse(List.of())) {
                if (link.is("table")) {
                    file.parts.read(link.part(), xml -> {
                        Table table = read(xml, sheet, budget);
                        tables.put(table.name(), table);
                    });
                }
            }
        }
        return tables;
    }

    private static Table read(XmlReader xml, int sheet, Budget budget) throws XMLStreamException {
        String name = xml.attribute("displayName");
        Area area = Area.parse(sheet, xml.attribute("ref"));
        int headerRows = xml.number("headerRowCount", 1);
        int totalsRows = xml.number("totalsRowCount", 0);
        List<String> columns = new ArrayList<>();
        while (xml.nextChild("tableColumns")) {
            while (xml.nextChild("tableColumn")) {
                String column = Escapes.decode(xml.attribute("name"));
                budget.hold(BYTES_PER_COLUMN + 2L * column.length());
                columns.add(column);
                xml.skip();
            }
        }
        return new Table(name, area, headerRows, totalsRows, columns);
    }
}
