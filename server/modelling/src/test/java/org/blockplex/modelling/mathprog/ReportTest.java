package org.blockplex.modelling.mathprog;

import static org.blockplex.modelling.mathprog.Models.assertContains;
import static org.blockplex.modelling.mathprog.Models.file;
import static org.blockplex.modelling.mathprog.Models.files;
import static org.blockplex.modelling.mathprog.Models.report;
import static org.blockplex.modelling.mathprog.Models.shown;
import static org.blockplex.modelling.mathprog.Models.translate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String MIX = """
            var x >= 0, <= 3; var y >= 0; var z >= 0; var idle >= 2;
            s.t. wood: x + y + z + 1 <= 5; s.t. hours: x + 3*y <= 9;
            maximize profit: 3*x + 2*y + z;
            printf "before\\n";
            solve;
            """;

    @Test
    void givesEverySuffix() {
        assertEquals(
                "before x.val = 3 x.dual = 1 x.status = 3 y.status = 1 z.dual = -1 z.status = 2 x.ub = 3 wood.val = 4"
                        + " wood.dual = 2 wood.ub = 4 wood.status = 3 hours.status = 1 profit.val = 11 idle.val = 0",
                shown(MIX + "display x, x.dual, x.status, y.status, z.dual, z.status, x.ub, wood, wood.dual, wood.ub,"
                        + " wood.status, hours.status, profit, idle.val;"));
    }

    @Test
    void displaysAVariableInTheOrderOfGlpsol() {
        assertEquals(
                "x[2].val = 2 x[1].val = 1",
                shown("var x{i in 1..3} >= i; minimize z: x[1] + x[2]; solve; display x;"));
    }

    @Test
    void warnsThatAnObjectiveIsShownWithoutItsConstant() {
        Report report = report("var x >= 1; minimize z: x + 7; solve; printf '%g', z;");
        assertEquals("1", report.printed());
        assertContains("z without its constant", report.notices().get(0));
    }

    @Test
    void keepsFilesInMemoryUnderSafeNames() {
        Report report = report(MIX + """
                printf "lost" > "out/a.txt"; printf{i in 1..2} "%d", i > "out/a.txt"; for{1..2} printf "+" >> "out/a.txt";
                printf "other" > "../a.txt"; printf "odd" > ".."; printf "seen" > "/dev/stdout"; printf "no" > "/dev/null";
                table t{i in {1, 'a"b'}} OUT "CSV" "C:\\t.csv": i, x / 9 ~ SHARE;
                """);
        assertEquals("before\nseen", report.printed());
        assertEquals(
                Map.of(
                        "a.txt",
                        "12++",
                        "2-a.txt",
                        "other",
                        "output",
                        "odd",
                        "t.csv",
                        "i,SHARE\n1,0.333333333333333\n\"a\"\"b\",0.333333333333333\n"),
                files(report));
    }

    @Test
    void readsBackATableThatTheModelWrote() {
        assertEquals("p[1] = 2", shown("""
                printf "K,p\\n1,2\\n" > "w.csv"; set S; param p{S}; table t IN "CSV" "w.csv": S <- [K], p; display p;
                """));
    }

    @Test
    void aFailureAfterSolveKeepsTheOutputSoFar() {
        Report report = report(MIX + "printf 'x = %g', x;\ncheck y > 1;\nprintf 'never';");
        assertEquals("before\nx = 3", report.printed());
        assertContains("test.mod, line 7: The check fails.", report.notices().get(0));
    }

    @Test
    void withoutAnOptimumOnlyTheOutputBeforeSolveIsGiven() {
        Report report = report("var x >= 0; s.t. c: x <= -1; printf 'before'; solve; printf 'after';");
        assertEquals("before", report.printed());
        assertContains("not run", report.notices().get(0));
    }

    @Test
    void eachReportStartsAfreshFromTheSolveStatement() {
        Translation translation = translate(MIX + """
                param twice := 2 * x; param each{i in 1..2} := i * x; set Big := {i in 1..5: i <= x}; set K; param v{K};
                table t IN "CSV" "k.csv": K <- [K], v;
                printf{1..1} "%g %g %g %g %g %g", twice, each[2], card(Big), x + 1, v[1], Uniform01() >> "log";
                """, file("k.csv", "K,v\n1,5\n"));
        Result first = Solver.solve(translation.model());
        Result second = Solver.solve(
                translation.model().toBuilder().columnBounds(0, 0, 2).build());
        assertEquals(
                "6 6 3 4 5 0.128312", files(translation.report(first, () -> {})).get("log"));
        assertEquals(
                "4 4 2 3 5 0.128312",
                files(translation.report(second, () -> {})).get("log"));
        assertThrows(
                CancellationException.class,
                () -> translation.report(first, () -> {
                    throw new CancellationException();
                }));
        Report again = translation.report(first, () -> {});
        assertEquals("6 6 3 4 5 0.128312", files(again).get("log"));
        assertEquals("before\n", again.printed());
    }
}
