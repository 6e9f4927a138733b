package org.blockplex.modelling.workbook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.model.Model;
import org.junit.jupiter.api.Test;

class ExampleWorkbookTest {
    @Test
    void isReadWithoutANoticeAndIsTheSameEachTime() throws FormatException {
        assertEquals(List.of(), translate().notices());
        assertArrayEquals(ExampleWorkbook.bytes(), ExampleWorkbook.bytes());
    }

    @Test
    void hasABlockForEachWorkshopTiedByMaterialsThatAreScarce() throws FormatException {
        Model model = translate().model();
        Result result = Solver.solve(model);
        assertEquals(4, result.decomposition().orElseThrow().blockCount());
        assertEquals(
                List.of("Timber, board feet Total (F7)", "Fabric, metres Total (F8)"),
                List.of(model.rowName(0), model.rowName(1)));
        assertTrue(result.duals()[0] > 0 && result.duals()[1] > 0, Arrays.toString(result.duals()));
    }

    private static Translation translate() throws FormatException {
        return Workbooks.translate(new NamedFile("furniture.xlsx", ExampleWorkbook.bytes()), null, TestWorkbook.LIMITS);
    }
}
