package org.blockplex.solver.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.junit.jupiter.api.Test;

class RangingTest {
    private static Sensitivity threeBoxes() {
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        for (int box = 0; box < 3; box++) {
            builder.addEntry(builder.addRow("r" + box, 0, 4), builder.addColumn("x" + box, 1, 0, 9), 1);
        }
        Model model = builder.build();
        return Sensitivity.of(model, Solver.solve(model));
    }

    @Test
    void aRangeThatWasNotReachedIsAbsentAndSaidToBe() {
        Ranging hurried = Ranging.of(threeBoxes(), Duration.ZERO);
        assertEquals(Optional.of(new Range(0, 9)), hurried.rhsRange(0));
        assertEquals(Optional.empty(), hurried.costRange(1));
        assertTrue(hurried.warnings().toString().contains("after the first 1 have no range"));
        assertEquals(List.of(), Ranging.of(threeBoxes(), Duration.ofHours(1)).warnings());
    }

    @Test
    void anInterruptEndsIt() {
        Sensitivity sensitivity = threeBoxes();
        Thread.currentThread().interrupt();
        int end = Ranging.of(sensitivity, 1, 3, Duration.ofHours(1)).end();
        assertTrue(Thread.interrupted());
        assertEquals(2, end);
    }
}
