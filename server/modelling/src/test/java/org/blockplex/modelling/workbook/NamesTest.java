package org.blockplex.modelling.workbook;

import static org.blockplex.modelling.workbook.Expectations.assertMentions;
import static org.blockplex.modelling.workbook.SolverSettingsTest.workshop;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.text.WrittenNames;
import org.blockplex.solver.model.Model;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aNameIsTheLabelsBesideAndAboveWithTheAddress() throws FormatException {
        Model model = workshop().translate().model();
        assertEquals("Profit Used (D3)", model.objectiveName());
        assertEquals(
                List.of("Made Chairs (B2)", "Made Tables (C2)"), List.of(model.columnName(0), model.columnName(1)));
        assertEquals(List.of("Hours Used (D4)", "Boards Used (D5)"), rowNames(model));
    }

    @Test
    void aCellWithoutLabelsHasItsAddressAndOneElsewhereItsSheet() throws FormatException {
        TestWorkbook workbook = new TestWorkbook()
                .maximise("'Cost data'!B1", "A1")
                .sheet("Cost data")
                .row("A1", " Total\n cost: ", "=Model!A1");
        Model model = workbook.translate().model();
        assertEquals("A1", model.columnName(0));
        assertEquals("Total cost ('Cost data'!B1)", model.objectiveName());
    }

    @Test
    void aMergedHeadingNamesAllItsColumnsAndASignNamesNothing() throws FormatException {
        Model model = new TestWorkbook()
                .row("C1", "Shipped")
                .merge("C1:D1")
                .row("A2", "Riga", "->")
                .setting("adj", "D2")
                .translate()
                .model();
        assertEquals("Riga Shipped (D2)", model.columnName(0));
    }

    @Test
    void constraintsOnOneCellHaveDifferentNames() throws FormatException {
        Model model = workshop()
                .constrain("D4", ">=", 1)
                .constrain("D4", ">=", 1)
                .constrain("D3", "<=", "F4")
                .translate()
                .model();
        assertEquals(
                List.of("Hours Used (D4 >= 1)", "Hours Used (D4 >= 1) #2", "Profit Used (D3 <= F4)"),
                rowNames(model).subList(2, 5));
    }

    @Test
    void theAddressSurvivesInLpAndMpsFiles() throws FormatException {
        Model model = workshop()
                .row("A2", "Произведено ".repeat(30))
                .row("B1", "椅子".repeat(90))
                .translate()
                .model();
        for (Format format : List.of(Format.CPLEX_LP, Format.MPS)) {
            assertMentions(new WrittenNames(model, format).columns[0], "Произведено", "椅子", "(B2)");
        }
    }

    private static List<String> rowNames(Model model) {
        return IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toList();
    }
}
