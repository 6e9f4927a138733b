package org.blockplex.modelling.workbook;

import static org.blockplex.modelling.workbook.Expectations.assertMentions;
import static org.blockplex.modelling.workbook.Expectations.optimum;
import static org.blockplex.modelling.workbook.SolverSettingsTest.workshop;
import static org.blockplex.modelling.workbook.TestWorkbook.LIMITS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.junit.jupiter.api.Test;

class SolvedWorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet0.xml";

    @Test
    void theOptimumIsInTheDecisionCellsAndTheFormulasFollowIt() throws FormatException {
        NamedFile solved = solve(workshop()
                .saved("A7", "=IF(MAX(B2:C2)>4,\"many\",\"few\")", 0)
                .saved("B7", "=MEDIAN(B2:C2)", 1)
                .saved("C7", "=MEDIAN(B3:C3)", 4)
                .sheet("Summary")
                .saved("A1", "=ROUND(Model!D3/3,1)", 2.7));
        assertEquals("plan-solved.xlsx", solved.name());
        assertEquals(
                List.of("Made | 1 | 5", "Profit | 3 | 5 | 28"),
                lines(solved, "Model").subList(1, 3));
        assertEquals("many |  | 4", lines(solved, "Model").get(5));
        assertEquals(List.of("9.3"), lines(solved, "Summary"));
        Map<String, String> parts = Zips.unpack(solved.content());
        assertMentions(parts.get(SHEET), "<f>SUMPRODUCT($B$2:$C$2,B3:C3)</f>", "<f>MEDIAN(B2:C2)</f></c>");
        assertMentions(parts.get("xl/workbook.xml"), "</definedNames><calcPr fullCalcOnLoad=\"1\"/>");
    }

    @Test
    void manualCalculationBecomesAutomatic() throws FormatException {
        NamedFile solved = solve(workshop().calculation("calcMode=\"manual\" iterate=\"1\""));
        assertMentions(
                Zips.unpack(solved.content()).get("xl/workbook.xml"),
                "<calcPr calcMode=\"auto\" fullCalcOnLoad=\"1\" iterate=\"1\"/>");
    }

    @Test
    void theAnswerReportHasSolversTables() throws FormatException {
        assertEquals(
                List.of(
                        "Objective Cell (Max)",
                        "Cell | Name | Original Value | Final Value",
                        "$D$3 | Profit Used | 8 | 28",
                        "Variable Cells",
                        "Cell | Name | Original Value | Final Value | Integer",
                        "$B$2 | Made Chairs | 1 | 1 | Contin",
                        "$C$2 | Made Tables | 1 | 5 | Contin",
                        "Constraints",
                        "Cell | Name | Cell Value | Formula | Status | Slack",
                        "$D$4 | Hours Used | 12 | $D$4<=$F$4 | Binding | 0",
                        "$D$5 | Boards Used | 16 | $D$5<=$F$5 | Binding | 0",
                        "$C$2 | Made Tables | 5 | $C$2<=7 | Not Binding | 2"),
                lines(solve(workshop().constrain("C2", "<=", 7)), "Answer Report 1")
                        .subList(3, 15));
    }

    @Test
    void theSensitivityReportHasPricesAndAllowances() throws FormatException {
        TestWorkbook workbook = workshop()
                .row("D5", "=B2+3*C2+4")
                .row("F5", 20)
                .row("D6", "=B2")
                .constrain("D6", "<=", 9);
        List<String> lines = lines(solve(workbook), "Sensitivity Report 1");
        assertEquals(
                List.of(
                        "Cell | Name | Value | Cost | Coefficient | Increase | Decrease",
                        "$B$2 | Made Chairs | 1 | 0 | 3 | 2 | 1.333333",
                        "$C$2 | Made Tables | 5 | 0 | 5 | 4 | 2"),
                lines.subList(4, 7));
        assertEquals(
                List.of(
                        "$D$4 | Hours Used | 12 | 1 | 12 | 10.666667 | 1.333333",
                        "$D$5 | Boards Used | 20 | 1 | 20 | 2 | 10",
                        "$D$6 | Used | 1 | 0 | 9 | 1E+30 | 8"),
                lines.subList(10, 13));
    }

    @Test
    void usersTextStaysText() throws FormatException {
        NamedFile solved = solve(workshop().text("A2", "=1+1 <b>&").text("B1", "_x005F_x0041_"));
        assertMentions(lines(solved, "Answer Report 1").toString(), "$B$2 | =1+1 <b>& _x0041_ |");
        assertFalse(
                Zips.unpack(solved.content()).get("xl/worksheets/sheet1.xml").contains("<f>"));
    }

    @Test
    void aSolvedWorkbookCanBeSolvedAgain() throws FormatException {
        NamedFile once = solve(workshop().sheet("answer report 1"));
        Translation again = Workbooks.translate(once, null, LIMITS);
        assertEquals(List.of(), again.notices());
        NamedFile twice = solve(again);
        assertEquals("plan-solved.xlsx", twice.name());
        assertEquals(
                List.of(
                        "Model",
                        "answer report 1",
                        "Answer Report 2",
                        "Sensitivity Report 2",
                        "Answer Report 3",
                        "Sensitivity Report 3"),
                open(twice).sheetNames());
    }

    @Test
    void macrosAndUntouchedPartsAreKeptAndTheOrderOfCalculationIsNot() throws FormatException {
        TestWorkbook workbook = workshop()
                .withMacros("Sub Main")
                .linkedPart("calcChain", "calcChain.xml", "<calcChain/>")
                .sheet("Notes")
                .row("A1", "kept");
        NamedFile solved = solve(workbook);
        Map<String, String> before = Zips.unpack(workbook.file().content());
        Map<String, String> after = Zips.unpack(solved.content());
        assertEquals("plan-solved.xlsm", solved.name());
        assertEquals("Sub Main", after.get("xl/vbaProject.bin"));
        assertEquals(before.get("xl/worksheets/sheet1.xml"), after.get("xl/worksheets/sheet1.xml"));
        assertFalse(after.toString().contains("calcChain"));
    }

    @Test
    void blankDecisionCellsAreAddedInOrderWithTheFormatThatTheyShowed() throws FormatException {
        TestWorkbook workbook = new TestWorkbook()
                .maximise("B2", "A1:A3,C2")
                .constrain("A1:A3,C2", "<=", 2)
                .part(SHEET, """
                <worksheet><dimension ref="B2"/><cols><col min="1" max="1" style="7"/></cols><sheetData>
                <row r="2" s="5" customFormat="1"><c r="B2" s="3"><f>SUM(A1:A3,C2)</f></c></row>
                </sheetData><note text="two&#10;lines"/></worksheet>""");
        assertMentions(
                Zips.unpack(solve(workbook).content()).get(SHEET),
                "<dimension ref=\"A1:C3\"/>",
                "<row r=\"1\"><c r=\"A1\" s=\"7\"><v>2</v></c></row>",
                "<c r=\"A2\" s=\"5\"><v>2</v></c><c r=\"B2\" s=\"3\"><f>SUM(A1:A3,C2)</f><v>8</v></c><c r=\"C2\" s=\"5\">",
                "<row r=\"3\"><c r=\"A3\" s=\"7\"><v>2</v></c></row></sheetData><note text=\"two&#10;lines\"/>");
    }

    @Test
    void aSharedFormulaOutlivesTheDecisionCellThatHeldIt() throws FormatException {
        Translation translation = workshop().shared("B2:D2", "=B3+1").translate();
        assertMentions(translation.notices().toString(), "formula or text is ignored", "B2, C2");
        NamedFile solved = solve(translation);
        assertMentions(
                Zips.unpack(solved.content()).get(SHEET),
                "<c r=\"C2\"><v>5</v></c><c r=\"D2\"><f>D3+1</f><v>29</v></c>");
        assertEquals(28, optimum(Workbooks.translate(solved, null, LIMITS)), 1e-9);
    }

    @Test
    void anotherSheetThatCannotBeRecalculatedCostsOnlyANotice() throws FormatException {
        Translation translation =
                workshop().sheet("Huge").array("A1:XFD1048576", "=1").translate();
        Report report = translation.report(Solver.solve(translation.model()), () -> {});
        assertEquals("Made | 1 | 5", lines(report.files().get(0), "Model").get(1));
        assertMentions(report.notices().toString(), "keep their old values");
    }

    @Test
    void onlyAnOptimumGivesAWorkbook() throws FormatException {
        Translation unbounded = workshop().setting("num", 0).translate();
        assertEquals(Report.EMPTY, unbounded.report(Solver.solve(unbounded.model()), () -> {}));
    }

    @Test
    void writingCanBeCancelledAndHasALimit() throws FormatException {
        TranslationLimits small =
                new TranslationLimits(LIMITS.sizes(), LIMITS.time(), LIMITS.heapBytes(), 1000, () -> {});
        Translation translation = Workbooks.translate(workshop().file(), null, small);
        Result result = Solver.solve(translation.model());
        Report report = translation.report(result, () -> {});
        assertEquals(List.of(), report.files());
        assertMentions(report.notices().toString(), "limit of 1,000 bytes");
        AtomicLong checkpoints = new AtomicLong();
        assertThrows(
                CancellationException.class,
                () -> translation.report(result, () -> {
                    if (checkpoints.incrementAndGet() == 3) {
                        throw new CancellationException();
                    }
                }));
    }

    private static NamedFile solve(TestWorkbook workbook) throws FormatException {
        return solve(workbook.translate());
    }

    private static NamedFile solve(Translation translation) {
        Report report = translation.report(Solver.solve(translation.model()), () -> {});
        assertEquals(List.of(), report.notices());
        assertEquals(1, report.files().size());
        return report.files().get(0);
    }

    private static Workbook open(NamedFile file) {
        return XlsxFile.open(file.content(), new Budget(LIMITS));
    }

    /** The saved values of each row that has any, with numbers rounded. */
    static List<String> lines(NamedFile file, String sheet) {
        Workbook workbook = open(file);
        Map<Integer, String> lines = new TreeMap<>();
        for (Cell cell :
                workbook.sheet(workbook.sheetNumber(sheet).orElseThrow()).cells()) {
            Scalar value = cell.saved() instanceof Numeric saved
                    ? Scalar.of(Math.rint(1e6 * saved.number()) / 1e6)
                    : cell.saved();
            lines.merge(cell.address().row(), Coercion.shown(value), (left, right) -> left + " | " + right);
        }
        return List.copyOf(lines.values());
    }
}
