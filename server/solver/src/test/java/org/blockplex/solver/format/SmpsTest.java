package org.blockplex.solver.format;

import static org.blockplex.solver.format.Samples.assertRefused;
import static org.blockplex.solver.format.Samples.describe;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.solver.Solver;
import org.blockplex.solver.analysis.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A baker bakes at 1 a loaf before the demand is known, and then sells at 3. */
class SmpsTest {
    private static final String CORE =
            "NAME b¶ROWS¶ N c¶ L oven¶ L stock¶ L demand¶COLUMNS¶ bake c 1 oven 1¶ bake stock -1¶"
                    + " sell c -3 stock 1¶ sell demand 1¶RHS¶ B oven 90 demand 5¶ENDATA";
    private static final String TIME = "TIME b¶PERIODS¶ bake c night¶ sell stock day¶ENDATA";
    private static final String TWO_DEMANDS = "INDEP DISCRETE¶ B demand 10 day 0.5¶ B demand 30 day 0.5";
    private static final String EQUIVALENT = "min 1*bake -1.5*sell@1 -1.5*sell@2; oven: 1*bake <= 90;"
            + " stock@1: -1*bake 1*sell@1 <= 0; demand@1: 1*sell@1 <= 10; stock@2: -1*bake 1*sell@2 <= 0; demand@2: 1*sell@2 <= 30";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                TWO_DEMANDS,
                "INDEP¶\tRHS\tdemand\t10\t0.5¶\tRHS\tdemand\t30\t0.5",
                "INDEP DISCRETE ADD¶ B demand 5 day 0.5¶ B demand 25 day 0.5",
                "BLOCKS DISCRETE MULTIPLY¶ BL d day 0.5¶  B demand 2¶ BL d day 0.5¶  B demand 6",
                "SCENARIOS¶ SC 1 'ROOT' 0.5 night¶  B demand 10¶ SC 2 1 0.5 day¶  B demand 30"
            })
    void everyDialectGivesTheSameModel(String sections) throws Exception {
        ModelFile file = ModelReader.read(write(sections));
        assertEquals(EQUIVALENT, describe(file.model()));
        assertEquals(List.of(), file.notices());
        assertEquals(
                List.of("Scenario 1", "Scenario 2"),
                file.scenarios().orElseThrow().blockNames());
        assertArrayEquals(
                new int[] {0, 1, 1, 2, 2}, file.scenarios().orElseThrow().rowBlocks());
    }

    @Test
    void anyOfTheThreeFilesStandsForAll() throws Exception {
        write(TWO_DEMANDS);
        for (String name : List.of("b.cor", "b.time", "b.sto")) {
            assertEquals(
                    EQUIVALENT, describe(ModelReader.read(folder.resolve(name)).model()));
        }
        Files.delete(folder.resolve("b.time"));
        assertRefused(() -> ModelReader.read(folder.resolve("b.sto")), 1, "lacks the time file");
    }

    @Test
    void aBlocksLaterOutcomesKeepWhatItsFirstSaid() throws Exception {
        ModelFile file = ModelReader.read(
                write("BLOCKS¶ BL d day 0.5¶  sell c -4¶  bake stock -0.5¶ BL d day 0.25¶  UP S sell 7"));
        assertEquals(
                "min 1*bake -2*sell@1 -1*sell@2; oven: 1*bake <= 90; stock@1: -0.5*bake 1*sell@1 <= 0; demand@1: 1*sell@1 <= 5;"
                        + " stock@2: -0.5*bake 1*sell@2 <= 0; demand@2: 1*sell@2 <= 5; sell@2 in [0,7]",
                describe(file.model()));
        Samples.assertNotice("add up to 0.75", file.notices());
    }

    @Test
    void aTreeSharesItsHistory() throws Exception {
        Path stoch = write("INDEP¶ B stock 1 0.5¶ B stock 2 0.5¶ B demand 3 0.25¶ B demand 4 0.75");
        Files.write(folder.resolve("b.cor"), Samples.bytes(CORE.replace("RHS", " keep c 8 demand -1¶RHS")));
        Files.write(folder.resolve("b.time"), Samples.bytes(TIME.replace("ENDATA", " keep demand later¶ENDATA")));
        ModelFile file = ModelReader.read(stoch);
        assertTrue(describe(file.model())
                .startsWith("min 1*bake -1.5*sell@1 1*keep@1.1 3*keep@1.2 -1.5*sell@2 1*keep@2.1 3*keep@2.2;"));
        assertTrue(describe(file.model()).endsWith("demand@2.2: 1*sell@2 -1*keep@2.2 <= 4"));
        assertArrayEquals(
                new int[] {0, 1, 1, 1, 2, 2, 2}, file.scenarios().orElseThrow().rowBlocks());
    }

    @Test
    void tooManyScenariosAreCountedAndCanBeSampled() throws Exception {
        Path stoch = write("INDEP"
                + Stream.of("B demand", "B stock", "sell c")
                        .map(cell -> IntStream.range(0, 100)
                                .mapToObj(k -> "¶ " + cell + " " + k + " 0.01")
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining()));
        assertRefused(() -> ModelReader.read(stoch), 2, "1,000,000 scenarios, too many");
        ReadOptions all = ReadOptions.within(ReadLimits.defaults());
        ModelFile sample = ModelReader.read(stoch, all.withSample(40, 7));
        assertEquals(1 + 2 * 40, sample.model().rowCount());
        Samples.assertNotice("This is a sample: 40 draws, with the seed 7", sample.notices());
        assertEquals(
                describe(sample.model()),
                describe(ModelReader.read(stoch, all.withSample(40, 7)).model()));
        assertNotEquals(
                describe(sample.model()),
                describe(ModelReader.read(stoch, all.withSample(40, 8)).model()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INDEP NORMAL¶ B demand 10 day 4          | 2 | "NORMAL" is a kind of INDEP section that is not supported
            CHANCE¶ demand 0.9                       | 2 | "CHANCE" is a section that is not supported
            INDEP¶ B demnad 10 1                     | 3 | not a row of the core
            INDEP¶ B oven 10 1                       | 3 | cannot be random
            INDEP¶ B demand 10 day 50                | 3 | not a probability
            SCENARIOS¶ SC a b 1 day                  | 3 | not a scenario above
            SCENARIOS¶ SC a ROOT 1 noon              | 3 | not a period
            BLOCKS¶ B demand 1                       | 3 | stands in no block
            """)
    void refusesWhatItCannotRead(String sections, int line, String cause) {
        assertEquals(
                "b.sto",
                assertRefused(() -> ModelReader.read(write(sections)), line, cause)
                        .fileName());
    }

    /** Knowing the demand earns 40 on average, and 30 loaves earn 30. The mean demand's 20 loaves earn 25. */
    @Test
    void valuesInformationAndTheStochasticSolution() throws Exception {
        ModelFile file = ModelReader.read(write(TWO_DEMANDS));
        Uncertainty values = Uncertainty.of(
                file.model(), file.scenarios().orElseThrow(), Solver.solve(file.model()), Duration.ofMinutes(1));
        assertEquals(-30, values.optimum(), 1e-9);
        assertEquals(10, values.perfectInformation(), 1e-9);
        assertEquals(5, values.stochasticSolution(), 1e-9);
    }

    private Path write(String sections) throws IOException {
        Files.write(folder.resolve("b.cor"), Samples.bytes(CORE));
        Files.write(folder.resolve("b.time"), Samples.bytes(TIME));
        return Files.write(folder.resolve("b.sto"), Samples.bytes("STOCH b¶" + sections + "¶ENDATA"));
    }
}
