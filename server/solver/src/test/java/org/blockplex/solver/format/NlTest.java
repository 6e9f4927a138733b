package org.blockplex.solver.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blockplex.solver.Options;
import org.blockplex.solver.Solver;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlTest {
    private static final String HEADER = """
            g3 1 1 0\t# problem farm
             3 3 1 1 0\t# vars, constraints, objectives, ranges, eqns
             0 0
             0 0
             0 0 0
             0 0 0 1
             0 2 0 0 0
             7 3
             0 0
             0 0 0 0 0
            """;

    /** max 100 + z + 5x + 4y with 4z + 6x + 4y + 2 ≤ 26, 1 ≤ z + x + 2y ≤ 6 and a free row; x and y are whole. */
    private static final String FARM = HEADER + """
            C0\t#water
            n2
            C1
            n0
            C2
            n0
            O0 1
            n100
            x1
            1 2
            r
            1 26
            0 1 6
            3
            b
            2 0
            0 0 9
            2 0
            k2
            3
            5
            J0 3
            0 4
            1 6
            2 4
            J1 3
            0 1
            1 1
            2 2
            J2 1
            0 1
            G0 3
            0 1
            1 5
            2 4
            """;

    private static ModelFile read(byte[] content) throws FormatException {
        return ModelReader.read(content, "farm.nl", ReadLimits.defaults());
    }

    private static Model read(String text) throws FormatException {
        return read(text.getBytes(UTF_8)).model();
    }

    private static String asMps(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelWriter.write(model, Format.MPS, out);
        return out.toString(UTF_8);
    }

    /** The farm in binary: characters, integers, shorts and doubles, as their Java types say. */
    private static byte[] binaryFarm(ByteOrder order) {
        String arithmetic = order.equals(ByteOrder.BIG_ENDIAN) ? " 0 0 2 1" : " 0 0 1 1";
        ByteBuffer bytes = ByteBuffer.allocate(2000).order(order);
        bytes.put(HEADER.replaceFirst("g", "b").replace(" 0 0 0 1", arithmetic).getBytes(UTF_8));
        List<List<Object>> segments = List.of(
                List.of('b', '2', 0.0, '0', 0.0, 9.0, '2', 0.0),
                List.of('r', '1', 26.0, '0', 1.0, 6.0, '3'),
                List.of('C', 0, 's', (short) 2, 'C', 1, 'n', 0.0, 'C', 2, 'n', 0.0, 'O', 0, 1, 'l', 100),
                List.of('S', 0, 1, 2, 'p', 'r', 1, 5, 'k', 2, 3, 5),
                List.of('J', 0, 3, 0, 4.0, 1, 6.0, 2, 4.0, 'J', 1, 3, 0, 1.0, 1, 1.0, 2, 2.0, 'J', 2, 1, 0, 1.0),
                List.of('G', 0, 3, 0, 1.0, 1, 5.0, 2, 4.0));
        segments.stream().flatMap(List::stream).forEach(item -> {
            switch (item) {
                case Character letter -> bytes.put((byte) letter.charValue());
                case Short small -> bytes.putShort(small);
                case Integer whole -> bytes.putInt(whole);
                default -> bytes.putDouble((Double) item);
            }
        });
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Test
    void aTextFileGivesItsModel() throws FormatException {
        Model model = read(FARM);

        assertEquals(Sense.MAXIMIZE, model.sense());
        assertEquals(
                List.of(24.0, 6.0, POSITIVE_INFINITY),
                IntStream.range(0, 3).mapToObj(model::rowUpper).toList());
        assertEquals(
                List.of(NEGATIVE_INFINITY, 1.0, NEGATIVE_INFINITY),
                IntStream.range(0, 3).mapToObj(model::rowLower).toList());
        assertEquals(
                List.of(false, true, true),
                IntStream.range(0, 3).mapToObj(model::isInteger).toList());
        assertEquals(121, Solver.solve(model, Options.defaults()).objective().orElseThrow(), 1e-9);
        assertEquals(
                120,
                Solver.solve(model, Options.defaults().withIntegers(true))
                        .objective()
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void binaryFilesOfBothByteOrdersAndOtherLineEndsGiveTheSameModel() throws Exception {
        for (byte[] file : List.of(
                binaryFarm(ByteOrder.LITTLE_ENDIAN),
                binaryFarm(ByteOrder.BIG_ENDIAN),
                FARM.replace("\n", "\r\n").getBytes(UTF_8))) {
            assertEquals(Format.NL, read(file).format());
            assertEquals(asMps(read(FARM)), asMps(read(file).model()));
        }
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() {
        byte[] binary = binaryFarm(ByteOrder.LITTLE_ENDIAN);
        for (int length = 0; length < binary.length; length++) {
            byte[] part = Arrays.copyOf(binary, length);
            assertThrows(FormatException.class, () -> read(part), "binary, " + length);
        }
        for (int length = 0; length < FARM.length() - 1; length++) {
            String part = FARM.substring(0, length);
            assertThrows(FormatException.class, () -> read(part), part);
        }
    }

    @Test
    void definedVariablesAreExpanded() throws FormatException {
        // v3 = 2·v0 + 1, and the free row is (v3 − v1)/4 + v0.
        Model model = read(FARM.replace("C2\nn0", "V3 1 0\n0 2\nn1\nC2\no3\no1\nv3\nv1\nn4")
                .replace("0 1 6\n3", "0 1 6\n4 7"));

        assertEquals(6.75, model.rowLower(2));
        assertEquals(1.5, model.entryValue(model.columnStart(1) - 1));
        assertEquals(-0.25, model.entryValue(model.columnStart(2) - 1));
    }

    @Test
    void namesComeFromBesideTheFileOrFromItsArchive(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("farm.nl"), FARM);
        Files.writeString(folder.resolve("farm.row"), "water\nland['Riga east']\nspare\nprofit\n");
        Files.writeString(folder.resolve("farm.col"), "oats\nwheat\nrice\n");
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : List.of("farm.col", "farm.nl", "farm.row")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        for (ModelFile file : List.of(ModelReader.read(folder.resolve("farm.nl")), read(archive.toByteArray()))) {
            assertEquals("land['Riga east']", file.model().rowName(1));
            assertEquals("profit", file.model().objectiveName());
            assertEquals("rice", file.model().columnName(2));
            assertEquals(1, file.notices().size(), file.notices()::toString);
        }

        Files.writeString(folder.resolve("farm.col"), "oats\nwheat\n");
        ModelFile stale = ModelReader.read(folder.resolve("farm.nl"));
        assertEquals("v2", stale.model().columnName(2));
        assertTrue(stale.notices().getFirst().startsWith("farm.col does not hold"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C1;n0      | C1;o2;v0;v1             | a product of variables in the constraint c1
            n100       | o44;v0                  | exp in the objective o0
            n100       | o3;n1;v0                | a division by a variable
            n100       | o3;v0;n0                | divides by zero
            n100       | v7                      | neither counted
            x1         | S0 1 sosno;0 1;x1       | special ordered sets
            x1         | F0 1 -1 gamma;x1        | imported functions
            3 3 1 1 0  | 3 3 1 1 0 2             | logical constraints
            3 3 1 1 0  | 900000000 3 1 1 0       | too short
            0 2 0 0 0  | 0 4 0 0 0               | more variables
            J2 1;0 1   | J1 1;0 1                | given before
            J2 1;0 1   | J2 1;3 1                | no variable 3
            1 26       | 1 26 5                  | goes on after
            1 26       | 1 nan                   | not a number
            1 26       | 2 1e30                  | no value can meet
            """)
    void whatHasNoSafeReadingIsRefusedByName(String right, String wrong, String cause) {
        String text = FARM.replace(right.replace(';', '\n'), wrong.replace(';', '\n'));

        String message = assertThrows(FormatException.class, () -> read(text)).getMessage();

        assertTrue(message.contains(cause), message);
    }

    @Test
    void aDeepExpressionIsRefused() {
        assertTrue(assertThrows(FormatException.class, () -> read(FARM.replace("n100", "o16\n".repeat(100_000) + "n1")))
                .tooLarge());
    }
}
