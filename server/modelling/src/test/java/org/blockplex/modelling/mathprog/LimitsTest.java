package org.blockplex.modelling.mathprog;

import static org.blockplex.modelling.mathprog.Models.assertContains;
import static org.blockplex.modelling.mathprog.Models.file;
import static org.blockplex.modelling.mathprog.Models.refusal;
import static org.blockplex.modelling.mathprog.Models.report;
import static org.blockplex.modelling.mathprog.Models.shown;
import static org.blockplex.modelling.mathprog.Models.translate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ReadLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String ENDLESS = "param p;\ncheck sum{i in 1..1e5, j in 1..1e5, k in 1..1e5} (i + j + k) > 0;";
    private static final TranslationLimits SMALL = limits(Duration.ofMinutes(1), () -> {});

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
        set S := 1..1e12;                                        → too many members
        param n := 1e12; check card(1..n);                       → too many members
        check card(1..1e4 cross 1..1e4 cross 1..1e4);            → of memory
        check card({1..1e4, 1..1e4});                            → of memory
        check card(setof{i in 1..1e5} (i & 'x'));                → of memory
        var x{1..1e4, 1..1e4}; s.t. c: sum{i in 1..1e4, j in 1..1e4} x[i,j] = 1; → of memory
        var x{1..200}; s.t. c{1..200}: sum{i in 1..200} x[i] = 1; → 10000 nonzeros
        param f{i in 1..1e5} := if i = 1 then 1 else f[i-1]; check f[1e5]; → nested too deeply
        for{1..1e4, 1..1e4} printf "spam";                       → prints and writes more
        for{i in 1..1e4} printf "" > i;                          → more than 1000 files
        """)
    void refusesWhatPassesALimit(String model, String problem) {
        FormatException refusal = refusal(SMALL, "\n" + model);
        assertContains(problem, refusal.problem());
        assertTrue(refusal.tooLarge());
        assertEquals(2, refusal.line());
    }

    @Test
    void refundsTheMemoryOfSetsThatItHasDropped() throws FormatException {
        String model = "printf '%d', sum{i in 1..3000} card({j in 1..600: j <> i});";
        Translation translation = MathProg.translate(file("m", model), List.of(), SMALL);
        assertEquals(
                "1799400",
                translation.report(Solver.solve(translation.model()), () -> {}).printed());
    }

    @Test
    void stopsWhenTimeIsUp() {
        assertContains(
                "longer than the limit",
                refusal(limits(Duration.ofMillis(20), () -> {}), ENDLESS).problem());
    }

    @Test
    void passesOnWhatTheCheckpointThrows() {
        AtomicInteger polls = new AtomicInteger();
        TranslationLimits cancelling = limits(Duration.ofMinutes(1), () -> {
            if (polls.incrementAndGet() == 50) {
                throw new CancellationException();
            }
        });
        assertThrows(CancellationException.class, () -> MathProg.translate(file("m", ENDLESS), List.of(), cancelling));
    }

    @Test
    void showsTheCallersInterruptionToTheCheckpoint() {
        TranslationLimits watching = limits(Duration.ofMinutes(1), () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        });
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> MathProg.translate(file("m", ENDLESS), List.of(), watching));
        assertTrue(Thread.interrupted());
    }

    @Test
    void boundsStrings() {
        String doubling = "param s{i in 0..60} symbolic := if i = 0 then 'x' else s[i-1] & s[i-1]; display s[60];";
        assertContains("beyond 10000 characters (in s[14])", refusal(doubling).problem());
        assertContains(
                "more than 1000 places", refusal("printf '%999999999999d', 1;").problem());
    }

    @Test
    void cutsTheOutputAfterSolveWithANotice() {
        Report report = report("solve; for{1..1e4} printf '%1000d', 1;");
        assertEquals(1_048_000, report.printed().length());
        assertContains("prints and writes more", report.notices().get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "not ", "{", "abs(", "2^", "if 1 then ", "sum{1..1} ", "p["})
    void refusesEndlessNesting(String opening) {
        assertContains(
                "nested more than",
                refusal("display " + opening.repeat(50_000) + "1;").problem());
    }

    @Test
    void takesLongSumsLongChoicesAndDeepRecursion() {
        assertEquals(
                30_001,
                translate("var x; minimize z: x" + " + x".repeat(30_000) + ";")
                        .model()
                        .cost(0));
        assertEquals("7", shown("display " + "if 0 then 1 else ".repeat(900) + "7;"));
        assertEquals(
                "f[30000] = 30000", shown("param f{i in 1..3e4} := if i = 1 then 1 else f[i-1] + 1; display f[3e4];"));
    }

    private static TranslationLimits limits(Duration time, Runnable checkpoint) {
        return new TranslationLimits(ReadLimits.defaults().withNonzeros(10_000), time, 4 << 20, 1 << 16, checkpoint);
    }
}
