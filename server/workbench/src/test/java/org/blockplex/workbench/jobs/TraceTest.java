package org.blockplex.workbench.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.blockplex.solver.Phase;
import org.blockplex.solver.Progress;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void aLongSolveLeavesAnEvenBoundedSampleThatEndsWithTheLatestMoment() {
        Trace trace = new Trace();
        for (int pivots = 0; pivots < 10_000; pivots++) {
            trace.add(new Progress(Phase.PRIMAL_PHASE_2, pivots, 0, 0, 0, 0));
        }
        List<Progress> samples = trace.takeIfChanged().orElseThrow().samples();

        assertTrue(samples.size() >= Trace.CAPACITY / 2 && samples.size() <= Trace.CAPACITY);
        for (int i = 0; i < samples.size() - 1; i++) {
            assertEquals(64L * i, samples.get(i).pivots());
        }
        assertEquals(9_999, samples.get(samples.size() - 1).pivots());
        assertEquals(Optional.empty(), trace.takeIfChanged());
    }
}
