package org.blockplex.modelling.workbook.sheet;

import java.util.List;
import org.blockplex.modelling.workbook.value.Area;

/** A table, whose area includes its header and totals rows. */
public record Table(String name, Area area, int headerRows, int totalsRows, List<String> columns) {}
