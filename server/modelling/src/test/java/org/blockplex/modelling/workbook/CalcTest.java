package org.blockplex.modelling.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.workbook.evaluation.Evaluator;
import org.blockplex.modelling.workbook.function.Functions;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.model.ModelSheets;
import org.blockplex.modelling.workbook.model.SolverModel;
import org.blockplex.modelling.workbook.sheet.Cell;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Area;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.DateSystem;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Integrality;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.blockplex.modelling.workbook.xlsx.XlsxFile;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blockplex against LibreOffice Calc. {@code -Dseeds=10} tries ten times the formulas. */
@Tag("slow")
class CalcTest {
    private static final int FORMULAS_PER_FORM = 100;
    private static final int FORMULA_COLUMN = 11;
    private static final double TOLERANCE = 1e-9;

    @TempDir
    static Path folder;

    /** The same random formulas in two workbooks: as Blockplex gets them, and in terms that Calc has. */
    private record Trial(List<String> formulas, NamedFile ours, NamedFile theirs) {
        static Trial of(List<String> forms, long seed, DateSystem dates) {
            FormulaGrammar grammar = new FormulaGrammar(new Random(seed));
            TestWorkbook ours = grammar.data(dates);
            TestWorkbook theirs = new FormulaGrammar(new Random(seed)).data(dates);
            List<String> formulas = new ArrayList<>();
            for (String form : forms) {
                for (int count = 0; count < FORMULAS_PER_FORM; count++) {
                    String[] versions = grammar.fill(form).split(" ≡ ", -1);
                    put(ours, formulas.size(), versions[0]);
                    put(theirs, formulas.size(), versions[versions.length - 1]);
                    formulas.add(versions[0]);
                }
            }
            return new Trial(formulas, ours.file(), theirs.file());
        }

        private static void put(TestWorkbook workbook, int row, String formula) {
            String cell = new Address(0, row, FORMULA_COLUMN).toString();
            if (formula.startsWith("{")) {
                workbook.array(cell, "=" + formula.substring(1, formula.length() - 1));
            } else {
                workbook.row(cell, "=" + formula);
            }
        }
    }

    @Test
    void theFormulasUseEveryFunction() {
        String formulas = String.join(
                        " ",
                        Trial.of(FormulaGrammar.FORMS, 0, DateSystem.FROM_1900).formulas())
                .replace("_xlfn.", " ");
        assertEquals(
                List.of(),
                Functions.names().stream()
                        .filter(name -> !Pattern.compile("(?<![\\w.])" + Pattern.quote(name + "("))
                                .matcher(formulas)
                                .find())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void randomFormulasHaveCalcsValues(DateSystem dates) throws Exception {
        for (int round = 0; round < Integer.getInteger("seeds", 1); round++) {
            long seed = 2L * round + (dates == DateSystem.FROM_1900 ? 0 : 1);
            Trial trial = Trial.of(FormulaGrammar.FORMS, seed, dates);
            assertAgree(
                    trial,
                    open(trial.ours().content()),
                    open(Calc.saveAs("xlsx", trial.theirs().content(), folder)),
                    "seed " + seed);
        }
    }

    @Test
    void randomFormulasKeepTheirValuesInAnXlsFile() throws Exception {
        Trial trial = Trial.of(
                FormulaGrammar.FORMS.stream()
                        .filter(form -> !form.contains("≡"))
                        .toList(),
                -1,
                DateSystem.FROM_1904);
        ByteArrayOutputStream uncalculated = new ByteArrayOutputStream();
        try (POIFSFileSystem whole = new POIFSFileSystem(new ByteArrayInputStream(
                        Calc.saveAs("xls", trial.theirs().content(), folder)));
                POIFSFileSystem bare = new POIFSFileSystem()) {
            // To write the file's properties, POI would need a library that is left out.
            bare.createDocument(whole.createDocumentInputStream("Workbook"), "Workbook");
            HSSFWorkbook book = new HSSFWorkbook(bare);
            // Otherwise Calc's saved values would win over what is read, and hide a difference.
            book.getSheetAt(0).setForceFormulaRecalculation(true);
            book.write(uncalculated);
        }
        assertAgree(
                trial,
                open(uncalculated.toByteArray()),
                open(Calc.saveAs("xlsx", trial.theirs().content(), folder)),
                "xls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void calcFindsTheReportedObjectiveInASolvedWorkbook(String ending) throws Exception {
        byte[] given =
                ending.equals("xls") ? Calc.saveAs(ending, ExampleWorkbook.bytes(), folder) : ExampleWorkbook.bytes();
        Translation translation =
                Workbooks.translate(new NamedFile("plan." + ending, given), null, TestWorkbook.LIMITS);
        Result optimum = Solver.solve(translation.model());
        byte[] solved = translation.report(optimum, () -> {}).files().get(0).content();

        // With every saved value wrong, only a recalculation can give the objective.
        Map<String, String> parts = Zips.unpack(solved);
        parts.replaceAll((name, xml) -> xml.replaceAll("</f><v>[^<]*</v>", "</f><v>-1</v>"));
        Workbook written = open(solved);
        Address objective = SolverModel.read(
                        written, new ModelSheets(written).choose(null), Map.of(), new Budget(TestWorkbook.LIMITS))
                .objective()
                .orElseThrow()
                .place()
                .address();
        assertEquals(Scalar.of(-1), open(Zips.pack(parts)).cell(objective).saved());

        Workbook recalculated = open(Calc.saveAs("xlsx", Zips.pack(parts), folder));
        assertEquals(written.sheetNames(), recalculated.sheetNames());
        assertTrue(agree(
                Scalar.of(optimum.objective().orElseThrow()),
                recalculated.cell(objective).saved()));
        for (Cell cell : written.sheet(objective.sheet()).cells()) {
            assertTrue(
                    cell.formula() == null
                            || agree(
                                    cell.saved(),
                                    recalculated.cell(cell.address()).saved()),
                    cell.address().toString());
        }
    }

    /** The decision cells are variables here, and their linear expressions are taken at the values that Calc had. */
    private static void assertAgree(Trial trial, Workbook ours, Workbook theirs, String label) {
        Budget budget = new Budget(TestWorkbook.LIMITS);
        Map<Address, Linear> variables = new LinkedHashMap<>();
        Area.parse(0, FormulaGrammar.DECISIONS)
                .cells()
                .forEach(cell -> variables.put(cell, Linear.variable(variables.size(), Integrality.NONE)));
        Area.parse(0, FormulaGrammar.BINARIES)
                .cells()
                .forEach(cell -> variables.put(cell, Linear.variable(variables.size(), Integrality.BINARY)));
        double[] plan = variables.keySet().stream()
                .mapToDouble(cell -> Coercion.number(ours.cell(cell).saved()))
                .toArray();
        Evaluator evaluator = new Evaluator(ours, variables, budget);
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < trial.formulas().size(); row++) {
            Address cell = new Address(0, row, FORMULA_COLUMN);
            Scalar value = evaluator.outcome(ours.cell(cell)).value();
            Scalar found = value instanceof Linear linear
                    ? Scalar.of(linear.expand(budget).at(plan))
                    : value;
            Scalar expected = theirs.cell(cell).saved();
            if (!agree(found, expected)) {
                differences.add(cell + " " + trial.formulas().get(row) + " is " + Coercion.shown(found)
                        + ", and in Calc " + Coercion.shown(expected));
            }
        }
        // A saved value that stood in would hide a difference.
        evaluator.notices(0).stream()
                .filter(notice -> notice.contains("takes their saved values"))
                .forEach(differences::add);
        assertTrue(
                differences.isEmpty(),
                () -> label + ", of " + trial.formulas().size() + " formulas:\n" + String.join("\n", differences));
    }

    /** To Calc a truth value is a number, and it tells only #N/A from other errors as Excel does. */
    private static boolean agree(Scalar ours, Scalar theirs) {
        if (ours instanceof Fault one) {
            return one.isError() && theirs instanceof Fault other && one.isNotAvailable() == other.isNotAvailable();
        } else if (ours instanceof Text || theirs instanceof Text || theirs instanceof Fault) {
            return ours.equals(theirs);
        }
        double expected = Coercion.number(theirs);
        return Math.abs(Coercion.number(ours) - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
    }

    private static Workbook open(byte[] content) {
        return XlsxFile.open(content, new Budget(TestWorkbook.LIMITS));
    }
}
