package org.blockplex.modelling.workbook.xlsx;

import java.util.List;

/** A sheet to add to a workbook. */
public interface NewSheet {
    /** The widths of the first columns, in characters. */
    List<Integer> columnWidths();

    void write(SheetWriter sheet);
}
