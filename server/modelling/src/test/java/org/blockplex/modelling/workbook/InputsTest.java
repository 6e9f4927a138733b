package org.blockplex.modelling.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.InputTrace;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.revision.ModelDifference;
import org.junit.jupiter.api.Test;

class InputsTest {
    private static final double[] USUAL = {3, 5, 2, 4, 12, 1.5};

    /** The wage enters every profit through a formula, and the hours are both a limit and half of another. */
    private static TestWorkbook workshop(double... given) {
        return new TestWorkbook()
                .sheet("Model")
                .row("B1", "Chairs", "Tables", "Used", "Limit")
                .row("A2", "Made", 0, 0)
                .row("A3", "Price", given[0], given[1])
                .row("A4", "Hours", given[2], given[3], "=SUMPRODUCT(B2:C2,B4:C4)", given[4])
                .row("A5", "Profit", null, null, "=SUMPRODUCT(B2:C2,B6:C6)")
                .row("A6", "Margin")
                .saved("B6", "=4*B3-Rates!B1*B4", 4 * given[0] - given[5] * given[2])
                .saved("C6", "=4*C3-Rates!B1*C4", 4 * given[1] - given[5] * given[3])
                .row("A7", "Wood", null, null, "=2*B2+C2", 7)
                .row("A8", "Unused", 99)
                .maximise("Model!$D$5", "Model!$B$2:$C$2")
                .constrain("Model!$D$4", "<=", "Model!$E$4")
                .constrain("Model!$D$7", "<=", "Model!$E$7")
                .name("Wage", "Rates!$B$1")
                .sheet("Rates")
                .row("A1", "Wage", given[5]);
    }

    @Test
    void aChangedInputGivesTheModelOfTheFileEditedByHand() throws FormatException {
        Translation base = workshop(USUAL).translate();
        List<String> names = List.of("B3", "C3", "B4", "C4", "E4", "Rates!B1");
        Random random = new Random(27);
        for (int trial = 0; trial < 20; trial++) {
            double[] edited = USUAL.clone();
            List<InputChange> changes = new ArrayList<>();
            for (int input = 0; input < edited.length; input++) {
                if (random.nextBoolean()) {
                    edited[input] = random.nextInt(1, 40) / 4.0;
                    changes.add(new InputChange(base.inputs(names.get(input)).getFirst(), edited[input]));
                }
            }
            Translation changed = base.with(changes, TestWorkbook.LIMITS);
            Translation byHand = workshop(edited).translate();
            assertEquals(List.of(), new ModelDifference(byHand.model(), changed.model(), 0, 9).page());
            assertEquals(
                    Solver.solve(byHand.model()).objective(),
                    Solver.solve(changed.model()).objective());
            assertEquals(changes.isEmpty() ? base.notices() : List.of(), changed.notices());
        }
    }

    @Test
    void inputsAreFoundByCellRangeNameLabelAndPattern() throws FormatException {
        Translation base = workshop(USUAL).translate();
        assertEquals(List.of("B3", "C3", "B4", "C4", "E4", "E7", "Rates!B1"), names(base.inputs()));
        for (String name : List.of("E4", "$e$4", "Model!E4", "Hours Limit")) {
            assertEquals(List.of(new Input("E4", "Hours Limit", 12)), base.inputs(name));
        }
        assertEquals(List.of("Rates!B1"), names(base.inputs("wage")));
        assertEquals(List.of("B3", "C3"), names(base.inputs("B3:C3")));
        assertEquals(List.of("B3", "C3"), names(base.inputs("Price*")));
        Map.of(
                        "B6",
                        "is computed",
                        "B2",
                        "decision cell",
                        "B8",
                        "does not depend",
                        "Z9",
                        "holds no number",
                        "Rent",
                        "has no input",
                        "a b(",
                        "has no input")
                .forEach((name, reason) -> {
                    String message = assertThrows(InputRefusal.class, () -> base.inputs(name))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }

    @Test
    void aChangedLimitIsWrittenIntoItsCell() throws FormatException {
        Translation base = workshop(USUAL).translate();
        Model solved = base.model().toBuilder()
                .rowLimits(0, Double.NEGATIVE_INFINITY, 16)
                .build();
        NamedFile file = solvedWorkbook(base, solved);
        assertTrue(SolvedWorkbookTest.lines(file, "Model").contains("Hours | 2 | 4 | 16 | 16"));
        List<String> report = SolvedWorkbookTest.lines(file, "Answer Report 1");
        assertTrue(report.contains("E4 | Hours Limit | 12 | 16"), report::toString);
        assertTrue(report.contains("$D$4 | Hours Used | 16 | $D$4<=$E$4 | Binding | 0"), report::toString);
    }

    @Test
    void aChangeWithoutACellIsListedAndNothingIsClaimedAgainstTheCells() throws FormatException {
        Translation base = workshop(USUAL).translate();
        // The hours for a chair also enter its margin, so that cell cannot take the change.
        Model solved = base.model().toBuilder().cost(1, 20).addEntry(0, 0, -1).build();
        List<String> report = SolvedWorkbookTest.lines(solvedWorkbook(base, solved), "Answer Report 1");
        String text = String.join("\n", report);
        assertFalse(text.contains("satisfied"), text);
        assertTrue(text.contains("Objective coefficient of Made Tables (C2) | 14 | 20"), text);
        assertTrue(text.contains("$D$4<=$E$4 | Changed"), text);
        assertTrue(text.contains("$D$5 | Profit Used | 0 | 69.142857"), text);
    }

    @Test
    void aSavedValueDoesNotStandForAFormulaThatAChangeReaches() throws FormatException {
        Translation base =
                workshop(USUAL).sheet("Model").saved("E7", "=GAMMA(B8)", 7).translate();
        List<InputChange> change = List.of(new InputChange(base.inputs("B8").getFirst(), 5));
        String message = assertThrows(FormatException.class, () -> base.with(change, TestWorkbook.LIMITS))
                .getMessage();
        assertTrue(message.contains("depends on a changed input"), message);
    }

    private static NamedFile solvedWorkbook(Translation base, Model solved) {
        return InputTrace.towards(solved, base, TestWorkbook.LIMITS)
                .report(solved, Solver.solve(solved), () -> {})
                .files()
                .getFirst();
    }

    private static List<String> names(List<Input> inputs) {
        return inputs.stream().map(Input::name).toList();
    }
}
