package org.blockplex.workbench.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.workbench.intake.Allowance;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.refusal.Refusal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class ScenarioTableTest {
    private static final List<String> EXPECTED =
            List.of("Dry: demand[Riga,3] = 40, rhs water -10%", "Wet: rhs water +5");

    @Test
    void everyUsualSeparatorGivesTheSameScenarios() {
        for (String table : List.of(
                "Name,demand[Riga,3],rhs water\nDry,40,-10%\nWet,,+5",
                "\uFEFF,\"demand[Riga,3]\",rhs:water\r\n\r\nDry, 40 ,−10%\r\nWet,,+5\r\n,,\r\n",
                "Name;demand[Riga,3];RHS water\nDry;40;-10%\nWet;;+5",
                "Name\tdemand[Riga,3]\trhs water\t\nDry\t40\t-10%\nWet\t\t+5")) {
            assertEquals(EXPECTED, read(table.getBytes(UTF_8)));
        }
    }

    @Test
    void aWorkbooksPercentageIsNeverTakenForItsFraction() throws IOException {
        assertEquals(EXPECTED, read(workbook(-0.1)));
        byte[] unsigned = workbook(0.1);
        assertTrue(assertThrows(Refusal.class, () -> read(unsigned))
                .getMessage()
                .contains("“10%” in “Dry: rhs water” needs a sign"));
    }

    @Test
    void aDoubtfulTableIsRefusedWithItsReason() {
        Map.of(
                        "Name;a\nDry;1,5",
                        "“1,5” in “Dry: a” is not a number",
                        "Name,a\nDry,1,500",
                        "column without a heading",
                        "Name,a,a\nDry,1,2",
                        "two columns “a”",
                        "Name,a",
                        "a row for each scenario",
                        "Name,a\n\"Dry,1",
                        "not valid CSV",
                        "Name,a" + "\nx,1".repeat(2001),
                        "would have 2,001")
                .forEach((table, reason) -> {
                    String message = assertThrows(Refusal.class, () -> read(table.getBytes(UTF_8)))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }

    private static byte[] workbook(double share) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Cases");
            sheet.value(1, 2, "demand[Riga,3]");
            sheet.value(1, 3, "rhs water");
            sheet.value(2, 1, "Dry");
            sheet.value(2, 2, 40);
            sheet.value(2, 3, share);
            sheet.style(2, 3).format("0.0%").set();
            sheet.value(3, 1, "Wet");
            sheet.value(3, 3, "+5");
        }
        return out.toByteArray();
    }

    private static List<String> read(byte[] content) {
        return ScenarioTable.read(new NamedFile("cases", content), Allowance.FULL.within(ReadLimits.defaults()))
                .stream()
                .map(scenario -> scenario.adjustments().stream()
                        .map(Adjustment::text)
                        .collect(Collectors.joining(", ", scenario.name() + ": ", "")))
                .toList();
    }
}
