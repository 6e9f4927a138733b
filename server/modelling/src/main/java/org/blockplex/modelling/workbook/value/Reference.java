package org.blockplex.modelling.workbook.value;

import java.util.List;

/** Cells that are named but not yet read, so that nothing depends on them yet. */
public record Reference(List<Area> areas) implements Value {
    public Reference(Area area) {
        this(List.of(area));
    }
}
