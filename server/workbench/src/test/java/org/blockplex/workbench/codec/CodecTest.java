package org.blockplex.workbench.codec;

import static org.blockplex.workbench.testing.LibraryFixture.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.solver.Method;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.workbench.json.JsonOutput;
import org.blockplex.workbench.json.SolveJson;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CodecTest {
    private static final String LONG_NAME = "поле🌾".repeat(20_000);

    @Test
    void aModelComesBackBitForBit() throws IOException {
        Model model = ModelCodec.read(new ByteArrayInputStream(storedModel()));

        assertEquals(
                List.of("ферма", "gain", Sense.MAXIMIZE, 0.1),
                List.of(model.name(), model.objectiveName(), model.sense(), model.offset()));
        assertEquals(
                List.of(LONG_NAME, Double.NEGATIVE_INFINITY, 1.0 / 3),
                List.of(model.rowName(0), model.rowLower(0), model.rowUpper(0)));
        assertEquals(
                List.of("x", Math.PI, -2.0, 7.0),
                List.of(model.columnName(0), model.cost(0), model.columnLower(0), model.columnUpper(0)));
        assertTrue(model.isInteger(0));
        assertEquals(Math.nextUp(1e-9), model.entryValue(0));
    }

    @Test
    void aLaterFormatOrAShortPayloadIsNotGuessedAt() throws IOException {
        byte[] stored = storedModel();
        byte[] cut = Arrays.copyOf(stored, stored.length - 1);
        stored[3]++;

        assertContains(
                "version 2",
                assertThrows(IOException.class, () -> ModelCodec.read(new ByteArrayInputStream(stored)))
                        .getMessage());
        assertContains(
                "ends too early",
                assertThrows(IOException.class, () -> ModelCodec.read(new ByteArrayInputStream(cut)))
                        .getMessage());
    }

    static Stream<String> models() {
        return Stream.of(Models.FARM, Models.INFEASIBLE, Models.UNBOUNDED, Models.plants(30, 1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void aStoredResultAnswersAsTheSolversOwn(String text) throws Exception {
        Model model = ModelReader.read(text.getBytes(StandardCharsets.UTF_8), "model", ReadLimits.defaults())
                .model();
        Result solved = Solver.solve(model, Options.defaults().withMethod(Method.BARRIER));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultCodec.write(solved, out);
        Result stored = ResultCodec.read(
                new ByteArrayInputStream(out.toByteArray()),
                solved.decomposition().orElseThrow());

        assertTrue(stored.status().isVerdict());
        assertEquals(json(model, solved), json(model, stored));
        assertArrayEquals(solved.values(), stored.values());
        assertEquals(solved.basis(), stored.basis());
        assertEquals(solved.storage(), stored.storage());
    }

    private static String json(Model model, Result result) {
        return JsonOutput.text(SolveJson.of(
                new SolveJson.Solved(model, result), List.of(), 0, List.of(result.seconds()))::writeFields);
    }

    private static byte[] storedModel() throws IOException {
        ModelBuilder model = Model.builder()
                .name("ферма")
                .objectiveName("gain")
                .sense(Sense.MAXIMIZE)
                .offset(0.1);
        int row = model.addRow(LONG_NAME, Double.NEGATIVE_INFINITY, 1.0 / 3);
        int column = model.addColumn("x", Math.PI, -2, 7);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelCodec.write(
                model.integer(column, true)
                        .addEntry(row, column, Math.nextUp(1e-9))
                        .build(),
                out);
        return out.toByteArray();
    }
}
