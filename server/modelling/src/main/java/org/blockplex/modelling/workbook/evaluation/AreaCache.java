package org.blockplex.modelling.workbook.evaluation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.jspecify.annotations.Nullable;

/** The areas that were read last, so that a table that thousands of formulas consult is gathered and indexed once. */
final class AreaCache {
    /** With an index over the values. */
    private static final int BYTES_PER_VALUE = 130;

    private static final int SHARE_OF_MEMORY = 8;

    /** Enough for one formula's tables. To gather those anew for each formula would be worse than to run out of memory. */
    private static final int ALWAYS_KEPT = 12;

    /** Fewer cells are gathered again as fast as they are found here. */
    private static final int SMALL = 16;

    record Entry(Grid values, boolean dependent, @Nullable Fault obstacle) {
        long bytes() {
            return (long) BYTES_PER_VALUE * (values.entries() + 2);
        }
    }

    private final Map<Area, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Budget budget;
    private long bytes;

    AreaCache(Budget budget) {
        this.budget = budget;
    }

    @Nullable
    Entry get(Area area) {
        return area.size() < SMALL ? null : entries.get(area);
    }

    void put(Area area, Entry entry) {
        if (area.size() < SMALL) {
            return;
        }
        long room = budget.limits().heapBytes() / SHARE_OF_MEMORY - entry.bytes();
        for (Iterator<Entry> oldest = entries.values().iterator();
                bytes > room && entries.size() >= ALWAYS_KEPT;
                oldest.remove()) {
            long freed = oldest.next().bytes();
            bytes -= freed;
            budget.release(freed);
        }
        entries.put(area, entry);
        bytes += entry.bytes();
        budget.hold(entry.bytes());
    }
}
