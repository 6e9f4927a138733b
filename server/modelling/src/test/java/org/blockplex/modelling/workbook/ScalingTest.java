package org.blockplex.modelling.workbook;

import static org.blockplex.modelling.workbook.Expectations.assertObjective;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.solver.format.FormatException;
import org.junit.jupiter.api.Test;

/** Work is counted in checkpoints, which come once in a fixed number of steps. */
class ScalingTest {
    /** A row for each arc, with its cost looked up, and a row for each node, whose balance is two SUMIFs over whole columns. */
    static TestWorkbook network(int arcs) {
        int nodes = arcs / 5;
        TestWorkbook workbook = new TestWorkbook();
        for (int arc = 0; arc < arcs; arc++) {
            workbook.row("A" + (arc + 1), "n" + arc % nodes, "n" + (arc + 1 + arc / nodes) % nodes, 0);
        }
        for (int node = 0; node < nodes; node++) {
            workbook.row("F" + (node + 1), "n" + node, 1 + node % 7);
        }
        return workbook.shared("D1:D" + arcs, "=VLOOKUP(A1,$F:$G,2,FALSE)/SUM($G:$G)")
                .shared("H1:H" + nodes, "=SUMIF($A:$A,F1,$C:$C)-SUMIF($B:$B,F1,$C:$C)")
                .row("J1", "=SUMPRODUCT(C:C,D:D)")
                .maximise("J1", "C1:C" + arcs)
                .constrain("H1:H" + nodes, "=", 0)
                .constrain("C1:C" + arcs, "<=", 9);
    }

    /** Each cell adds a decision to the total of the cell below it, so the first needs all the others. */
    static TestWorkbook runningTotal(int cells) {
        return new TestWorkbook().shared("B1:B" + cells, "=B2+2*A1").maximise("B1", "A1:A" + cells);
    }

    static long work(NamedFile file) throws FormatException {
        AtomicLong checkpoints = new AtomicLong();
        Workbooks.translate(file, null, TestWorkbook.limitsWith(checkpoints::incrementAndGet));
        return checkpoints.get();
    }

    @Test
    void lookupsAndSumifsOverATableCostItsLength() throws FormatException {
        assertLinear(work(network(1000).file()), work(network(10_000).file()));
    }

    @Test
    void aRunningTotalOfFiftyThousandCellsCostsItsLengthAndNoStack() throws FormatException {
        assertLinear(work(runningTotal(5000).file()), work(runningTotal(50_000).file()));
    }

    @Test
    void aLongChainOverFewDecisionsCostsItsLengthThoughEveryLinkIsConstrained() throws FormatException {
        IntFunction<NamedFile> chain = cells -> new TestWorkbook()
                .shared("B2:B" + cells, "=0.999*B1+$A$1-$A$2")
                .maximise("B" + cells, "A1:A2")
                .constrain("B1:B" + cells, "<=", 5)
                .file();
        assertLinear(work(chain.apply(1000)), work(chain.apply(10_000)));
    }

    @Test
    void aSparseMatrixCostsItsEntries() throws FormatException {
        IntFunction<NamedFile> matrix = decisions -> {
            TestWorkbook workbook = new TestWorkbook();
            int rows = decisions / 10;
            for (int decision = 0; decision < decisions; decision++) {
                workbook.row(new Address(0, decision + 1, 1 + decision % rows).toString(), 2);
            }
            String sums = "B1:" + new Address(0, 0, rows);
            return workbook.shared(sums, "=SUMPRODUCT($A$2:$A$%d,B2:B%d)".formatted(decisions + 1, decisions + 1))
                    .maximise("B1", "A2:A" + (decisions + 1))
                    .constrain(sums, "<=", 1)
                    .file();
        };
        assertLinear(work(matrix.apply(1000)), work(matrix.apply(10_000)));
    }

    @Test
    void cellsThatShareCellsCostTheirNumberAndNotThatOfThePaths() throws FormatException {
        TestWorkbook workbook = new TestWorkbook()
                .row("B1", "=SUM(A1:A20)", "=SUM(A1:A20)")
                .shared("B2:C200", "=($B1+$C1)/2")
                .maximise("B200", "A1:A20");
        assertObjective("1 ".repeat(20) + "0", workbook.translate().model());
    }

    @Test
    void wholeColumnsCostWhatTheirFilledCellsCost() throws FormatException {
        TestWorkbook workbook = new TestWorkbook()
                .row("A1", "x", 0, 3)
                .row("A1048576", "y", 1, 4)
                .row("E1", "=SUMPRODUCT((A:A<>\"y\")*B:B*(C:C+1))+SUMIF(A:A,\"<>x\",B:B)+COUNTIF(A:A,\"\")")
                .maximise("E1", "B1")
                .constrain("$C:$C", "<=", 9);
        assertObjective("4 1048575", workbook.translate().model());
        assertTrue(work(workbook.file()) <= 2);
    }

    private static void assertLinear(long small, long tenfold) {
        assertTrue(tenfold > 7 * small && tenfold < 13 * small, small + " and " + tenfold + " checkpoints");
    }
}
