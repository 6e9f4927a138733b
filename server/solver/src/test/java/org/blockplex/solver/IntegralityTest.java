package org.blockplex.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.blockplex.solver.export.Export;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegralityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max: a + b; r: 2 a <= 3; s: b <= 2; int a, b;          | only an upper bound for the integer model: 1 of 2 integer variables came out fractional
            min: a; r: 2 a >= 3; int a;                            | only a lower bound
            max: a + b; r: 2 a <= 4; s: 2 b <= 1; int a;           | it solves the integer model too
            min: open; r: a - 1e9 open <= 0; s: a >= 1; bin open;  | 1 of 1 integer variable came out fractional
            min: a; r: a <= -1; int a;                             | so the integer model is too
            max: a; r: a >= 1; int a;                              | unbounded or has no integer point
            """)
    void aVerdictSaysWhatItMeansForTheIntegerModel(String text, String meaning) throws Exception {
        Model model = ModelReader.read(text.getBytes(StandardCharsets.UTF_8), "typed", ReadLimits.defaults())
                .model();
        Result result = Solver.solve(model);
        String said = Integrality.of(model, result).orElseThrow().describe(result.status(), model.sense());
        assertTrue(said.contains(meaning), said);
        if (Export.SOLUTION.suits(result)) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Export.SOLUTION.write(model, result, file);
            assertTrue(file.toString(StandardCharsets.UTF_8).contains("# " + said));
        }
    }
}
