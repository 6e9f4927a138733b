package org.blockplex.modelling.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.blockplex.solver.format.FormatException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceModelTest {
    @TempDir
    Path folder;

    private String page;
    private Path model;

    @BeforeEach
    void writeTheDocumentedModel() throws IOException {
        page = Files.readString(Path.of("../../docs/java.md"));
        model = Files.writeString(folder.resolve("plan.mod"), lastFenced("ampl"));
    }

    private String lastFenced(String language) {
        int start = page.indexOf('\n', page.lastIndexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theExampleInTheDocsPrintsWhatTheDocsSay() throws Exception {
        Files.writeString(folder.resolve("Plan.java"), lastFenced("java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Plan.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertTrue(printed.endsWith("4 vans\n") && page.contains("prints `4 vans`"), printed);
    }

    @Test
    void settingInputsLeavesTheFirstModelAsItWas() throws Exception {
        SourceModel first = SourceModel.read(model);
        SourceModel second = first.withInputs(Map.of("h*", 12));

        assertEquals(Map.of("hours", 7.0), first.inputs());
        assertEquals(Map.of("hours", 12.0), second.inputs());
        assertEquals(15, first.solve().objective().orElseThrow());
        assertEquals(30, second.solve().objective().orElseThrow());
    }

    @Test
    void anUnknownInputAndAnotherFormatAreRefusedByName() throws Exception {
        SourceModel source = SourceModel.read(model);
        Path other = Files.writeString(folder.resolve("plan.lp"), "max: x;\nc: x <= 1;\n");

        assertTrue(assertThrows(IllegalArgumentException.class, () -> source.withInputs(Map.of("huors", 1)))
                .getMessage()
                .contains("huors"));
        assertThrows(IllegalArgumentException.class, () -> source.withInputs(Map.of("hours", Double.NaN)));
        assertTrue(assertThrows(FormatException.class, () -> SourceModel.read(other))
                .getMessage()
                .contains("ModelReader"));
    }
}
