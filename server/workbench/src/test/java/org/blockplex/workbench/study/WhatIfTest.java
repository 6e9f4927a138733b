package org.blockplex.workbench.study;

import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.testing.LibraryFixture.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Names;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.Adjustment.Way;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Change.Target;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    @Test
    void manyChangesOfEveryNumberAddUpAndNamesAreFoundAmongThem() {
        Model model = Models.unconstrained(20_000);
        WhatIf asked = new WhatIf(model).set(cost("*", Way.TO, 1));
        for (int column = 0; column < 200; column++) {
            asked.set(cost("*", Way.PLUS, 1)).set(cost("x" + column, Way.PLUS, column));
        }

        assertEquals(
                IntStream.range(0, 20_000)
                        .mapToObj(column -> new Change(Target.COST, column, column < 200 ? 201 + column : 201))
                        .toList(),
                asked.changes());
    }

    @Test
    void theNamesAreReadOnceForAPatternAndOnceForAllExactNames() {
        AtomicLong read = new AtomicLong();
        NameMatches matches = new NameMatches(new Names(1000, index -> {
            read.incrementAndGet();
            return "x" + index;
        }));
        for (int index = 0; index < 1000; index++) {
            assertEquals(111, matches.of("x1*").cardinality());
            assertEquals(index, matches.of("x" + index).nextSetBit(0));
        }
        assertTrue(read.get() < 4000, read::toString);
    }

    @Test
    void patternsPastTheLimitAreRefused() {
        NameMatches matches = new NameMatches(new Names(1_000_000, index -> "x"));
        IntStream.range(0, 50).forEach(pattern -> matches.of(pattern + "*"));
        assertRefused(INVALID, "50 different patterns", () -> matches.of("y*"));
    }

    private static Adjustment cost(String name, Way way, double amount) {
        return new Adjustment(new NamedNumber(Quantity.COST, name, ""), way, amount);
    }
}
