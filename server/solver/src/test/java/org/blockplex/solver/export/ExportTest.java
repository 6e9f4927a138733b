package org.blockplex.solver.export;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.solver.structure.Decomposition;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @Test
    void csvGuardsFormulasAndMarksItsEncoding() throws IOException {
        assertEquals("\uFEFF" + """
                name,kind,block,value,marginal,lower,upper,basis,certificate
                "'=1+1",column,1,10,0,0,,basic,
                "рис;=2",column,2,3,0,0,,basic,
                "'@water",row,0,16,2,,16,at-upper,
                "a""b",row,1,10,1,,10,at-upper,
                "007",row,2,3,0,,8,basic,
                """, text(Export.CSV, farms(16)).replace("\r\n", "\n"));
    }

    @Test
    void theWorkbookKeepsNamesAsText() throws IOException {
        try (ReadableWorkbook workbook = workbook(farms(16))) {
            assertEquals(List.of("Summary", "Columns", "Rows", "Blocks", "Ranges"), titles(workbook));
            Cell formula = rows(workbook, "Columns").get(1).getCell(0);
            assertEquals(CellType.STRING, formula.getType());
            assertEquals("=1+1", formula.getText());
            assertEquals(
                    CellType.STRING, rows(workbook, "Rows").get(3).getCell(0).getType());
            assertEquals("Objective|42", line(workbook, "Summary", 4));
            assertEquals("1|1|1|30|20|10", line(workbook, "Blocks", 2));
            assertEquals("рис;=2|cost|4|0|6|4|2", line(workbook, "Ranges", 2));
            assertEquals("007|right-hand side|8|3|∞|5|∞", line(workbook, "Ranges", 5));
        }
    }

    @Test
    void theWorkbookCodesWhatExcelWouldMisreadAndSaysWhatItCuts(@TempDir Path folder) throws IOException {
        ModelBuilder model = Model.builder();
        for (String name : List.of("_x0041_", "bell\7", "n".repeat(40_000))) {
            int row = model.addRow("of " + name, 0, 1);
            model.addEntry(row, model.addColumn(name, 1, 0, 1), 1);
        }
        Path file = Files.write(
                folder.resolve("names.xlsx"),
                written(Export.XLSX, model.build()).toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String strings = Files.readString(zip.getPath("xl/sharedStrings.xml"));
            assertTrue(strings.contains(">_x005F_x0041_<") && strings.contains(">bell_x0007_<"));
        }
        try (ReadableWorkbook workbook = workbook(model.build())) {
            String cut = rows(workbook, "Columns").get(3).getCell(0).getText();
            assertEquals(32_767, cut.length());
            assertTrue(cut.endsWith("n… [cut from 40000 characters; the CSV export has all]"));
        }
    }

    @Test
    void theSolutionFileListsEveryColumn() throws IOException {
        assertEquals("# Objective value = 42\n=1+1 10\nрис;=2 3\n", text(Export.SOLUTION, farms(16)));
    }

    @Test
    void statisticsHoldTheCounts() throws IOException {
        List<String> lines = text(Export.STATISTICS, farms(16)).lines().toList();
        assertTrue(
                lines.contains(
                        "\"pivots\",total," + solve(farms(16)).statistics().pivots()),
                lines::toString);
        assertTrue(lines.contains("\"storage\",fullInverse,9"), lines::toString);
    }

    @Test
    void anInfeasibleResultHasItsProofButNoSolution() throws IOException {
        Model dry = farms(-1);
        assertFalse(Export.SOLUTION.suits(solve(dry)));
        assertThrows(IllegalArgumentException.class, () -> text(Export.SOLUTION, dry));
        assertTrue(text(Export.CSV, dry).lines().anyMatch(line -> line.matches("\"'@water\",row,0,,,,-1,.*,-1")));
        try (ReadableWorkbook workbook = workbook(dry)) {
            assertEquals(List.of("Summary", "Columns", "Rows"), titles(workbook));
        }
    }

    private static Model farms(double water) {
        ModelBuilder farms = Model.builder().sense(Sense.MAXIMIZE);
        farms.addColumn("=1+1", 3, 0, POSITIVE_INFINITY);
        farms.addColumn("рис;=2", 4, 0, POSITIVE_INFINITY);
        farms.addRow("@water", NEGATIVE_INFINITY, water);
        farms.addRow("a\"b", NEGATIVE_INFINITY, 10);
        farms.addRow("007", NEGATIVE_INFINITY, 8);
        return farms.addEntry(0, 0, 1)
                .addEntry(0, 1, 2)
                .addEntry(1, 0, 1)
                .addEntry(2, 1, 1)
                .build();
    }

    private static Result solve(Model model) {
        return Solver.solve(model, Options.defaults().withDecomposition(Decomposition.of(model, new int[] {0, 1, 2})));
    }

    private static ByteArrayOutputStream written(Export export, Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(model, solve(model), out);
        return out;
    }

    private static String text(Export export, Model model) throws IOException {
        return written(export, model).toString(UTF_8);
    }

    private static ReadableWorkbook workbook(Model model) throws IOException {
        return new ReadableWorkbook(
                new ByteArrayInputStream(written(Export.XLSX, model).toByteArray()));
    }

    private static List<String> titles(ReadableWorkbook workbook) {
        return workbook.getSheets().map(sheet -> sheet.getName()).toList();
    }

    private static List<Row> rows(ReadableWorkbook workbook, String sheet) throws IOException {
        return workbook.findSheet(sheet).orElseThrow().read();
    }

    private static String line(ReadableWorkbook workbook, String sheet, int row) throws IOException {
        List<String> cells = rows(workbook, sheet).get(row).stream()
                .map(cell -> cell.getRawValue().replaceFirst("\\.0$", ""))
                .toList();
        return String.join("|", cells);
    }
}
