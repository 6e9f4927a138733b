package org.blockplex.modelling.workbook.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.solver.format.ReadLimits;
import org.junit.jupiter.api.Test;

class AreaCacheTest {
    @Test
    void keepsOneFormulasTablesBeyondItsShareOfMemoryAndDropsTheOldest() {
        Budget budget =
                new Budget(new TranslationLimits(ReadLimits.defaults(), Duration.ofMinutes(10), 2 << 20, 1, () -> {}));
        AreaCache cache = new AreaCache(budget);
        AreaCache.Entry column =
                new AreaCache.Entry(Grid.dense(1000, 1, budget, (row, across) -> Numeric.ONE), false, null);
        List<Area> areas = IntStream.range(0, 100)
                .mapToObj(left -> new Area(0, 0, left, 999, left))
                .toList();
        areas.forEach(area -> cache.put(area, column));
        assertEquals(
                areas.subList(88, 100),
                areas.stream().filter(area -> cache.get(area) != null).toList());
    }
}
