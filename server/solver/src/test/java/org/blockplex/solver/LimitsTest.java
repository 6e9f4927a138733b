package org.blockplex.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest {
    private static final Model MODEL = Factories.of(120, 3, 1).model();
    /** Large enough for a Lagrangian crash. */
    private static final Model MANY_BLOCKS = Factories.of(1000, 3, 1).model();

    @ParameterizedTest
    @EnumSource(names = {"PAPER", "FULL", "SPARSE"})
    void anIterationLimitIsMetExactlyAndKeepsTheStatistics(Method method) {
        Result result =
                Solver.solve(MODEL, Options.defaults().withMethod(method).withIterationLimit(25));
        assertEquals(Status.ITERATION_LIMIT, result.status());
        assertEquals(25, result.statistics().pivots());
        assertFalse(result.statistics().samples().isEmpty());
        assertTrue(result.objective().isEmpty());
        assertEquals(0, result.values().length);
    }

    @Test
    void aLimitThatIsJustEnoughIsNoLimit() {
        Options paper = Options.defaults().withMethod(Method.PAPER);
        long needed = Solver.solve(MODEL, paper).statistics().pivots();
        assertEquals(
                Status.OPTIMAL,
                Solver.solve(MODEL, paper.withIterationLimit(needed)).status());
    }

    @Test
    void anIterationLimitStopsBlocksSolvedAlone() {
        for (Model model : List.of(MANY_BLOCKS, Factories.of(20, 3, 1).model())) {
            Result result = Solver.solve(model, Options.defaults().withIterationLimit(3));
            assertEquals(Status.ITERATION_LIMIT, result.status());
        }
    }

    @Test
    void noTimeGivesNoVerdict() {
        assertEquals(
                Status.TIME_LIMIT,
                Solver.solve(MODEL, Options.defaults().withTimeLimit(Duration.ZERO))
                        .status());
    }

    @ParameterizedTest
    @CsvSource({
        "DETECTION,AUTO",
        "PRESOLVE,AUTO",
        "BLOCKS,AUTO",
        "DUAL_PHASE_2,SPARSE",
        "PRIMAL_PHASE_2,PAPER",
        "BARRIER,BARRIER",
        "CROSSOVER,BARRIER"
    })
    void aCancelledSolveEndsInThePhaseThatItWasIn(Phase phase, Method method) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Options options = Options.defaults()
                .withMethod(method)
                .withListener(progress -> cancelled.compareAndSet(false, progress.phase() == phase))
                .withCancellation(cancelled::get);
        Result result = Solver.solve(MANY_BLOCKS, options);
        assertEquals(Status.CANCELLED, result.status());
        assertEquals(0, result.statistics().pivotsByPhase().get(phase));
        assertTrue(result.statistics().pivotsByPhase().keySet().stream().allMatch(seen -> seen.compareTo(phase) <= 0));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        Status status = Solver.solve(MODEL).status();
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, status);
    }

    @Test
    void denseFactorsThatCannotFitAreRefused() {
        Result full =
                Solver.solve(MODEL, Options.defaults().withMethod(Method.FULL).withMemoryLimit(1_500_000));
        assertEquals(Status.REFUSED, full.status());
        assertTrue(full.error().orElseThrow().contains("133,225 numbers"), full.error()::toString);
        Result paper =
                Solver.solve(MODEL, Options.defaults().withMethod(Method.PAPER).withMemoryLimit(1_500_000));
        assertEquals(Status.OPTIMAL, paper.status());
    }

    @Test
    void runningOutOfMemoryOnAnyThreadFailsOnlyThatSolve() {
        AtomicBoolean inBlocks = new AtomicBoolean();
        Options options = Options.defaults()
                .withListener(progress -> inBlocks.set(progress.phase() == Phase.BLOCKS))
                .withCancellation(() -> {
                    if (inBlocks.get()) {
                        throw new OutOfMemoryError();
                    }
                    return false;
                });
        Result result = Solver.solve(MANY_BLOCKS, options);
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.error().orElseThrow().contains("out of memory"));
        assertEquals(Status.OPTIMAL, Solver.solve(MODEL).status());
    }

    @Test
    void aStartOrBlocksOfAnotherModelAreRefused() {
        Options start = Options.defaults().withStart(new Vertex(List.of(), List.of()));
        Options blocks =
                Options.defaults().withDecomposition(Factories.of(3, 1, 1).blocks());
        assertThrows(IllegalArgumentException.class, () -> Solver.solve(MODEL, start));
        assertThrows(IllegalArgumentException.class, () -> Solver.solve(MODEL, blocks));
    }
}
