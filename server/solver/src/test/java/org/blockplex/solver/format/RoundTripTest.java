package org.blockplex.solver.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.blockplex.solver.format.text.Numbers;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is written reads back to the same model, to the last bit and whatever its names. */
class RoundTripTest {
    private static final int SEEDS = Integer.getInteger("seeds", 400);

    /** Names are one or two of these. */
    private static final List<String> PIECES = List.of(
            ("x y e1 E 7 . , ; : ( ) [ ] + - < = * / \\ $ ! ' \" ^ # _ ≤ × ї é 😀 \t \n end st free gen int bin max inf nan"
                            + " subject to sos s.c. problem RHS ROWS RANGES BOUNDS ENDATA NAME MARKER 'MARKER' BLOCK"
                            + " BOUND RANGE objective _upper QUADOBJ")
                    .split(" ", -1));

    @ParameterizedTest
    @EnumSource(names = {"MPS", "CPLEX_LP"})
    void modelsComeBackUnchanged(Format format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = randomModel(new Random(seed));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            List<String> notices = ModelWriter.write(model, format, out);
            String context = "seed " + seed + "\n" + out.toString(UTF_8);
            Model back = assertDoesNotThrow(() -> Samples.read(out.toByteArray()), context)
                    .model();
            assertArrayEquals(numbers(model), numbers(back), context);
            boolean renamed = !Samples.describe(model).equals(Samples.describe(back));
            assertTrue(!renamed || notices.toString().contains("cannot hold"), context);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MPS", "CPLEX_LP"})
    void aDecompositionFitsTheModelAndItsCopy(Format format) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Model model = randomModel(random);
            int[] blocks = random.ints(model.rowCount(), 0, 2).toArray();
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            ByteArrayOutputStream listing = new ByteArrayOutputStream();
            ModelWriter.write(model, format, copy);
            DecFile.write(model, blocks, format, listing);
            DecFile dec = DecFile.read(listing.toByteArray(), "seed " + seed);
            Model back = Samples.read(copy.toByteArray()).model();
            assertArrayEquals(blocks, dec.rowBlocks(back).blocks(), "seed " + seed);
            assertArrayEquals(blocks, dec.rowBlocks(model).blocks(), "seed " + seed);
        }
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        for (int seed = 0; seed < 50 * SEEDS; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(new BigInteger(random.nextInt(80), random).toString());
            text.append("0".repeat(random.nextInt(6)));
            text.insert(random.nextInt(text.length() + 1), '.');
            text.append(random.nextBoolean() ? "" : "e" + random.nextInt(-40, 40));
            byte[] bytes = Samples.bytes(text.toString());
            assertEquals(Double.parseDouble(text.toString()), Numbers.parse(bytes, 0, bytes.length), "seed " + seed);
        }
    }

    private static Model randomModel(Random random) {
        Supplier<String> piece = () -> PIECES.get(random.nextInt(PIECES.size()));
        Supplier<String> name = () -> piece.get() + (random.nextBoolean() ? "" : piece.get());
        ModelBuilder model = Model.builder().name(name.get()).objectiveName(name.get());
        model.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE).offset(number(random));
        int rows = random.nextInt(7);
        for (int row = 0; row < rows; row++) {
            // Eighths, because MPS holds a second limit as a distance from the first.
            double lower = random.nextInt(-80, 80) / 8.0;
            double upper = lower + random.nextInt(4) * 1.375;
            model.addRow(
                    name.get(),
                    orInfinite(lower, NEGATIVE_INFINITY, random),
                    orInfinite(upper, POSITIVE_INFINITY, random));
        }
        for (int left = random.nextInt(9); left > 0; left--) {
            double lower = orInfinite(number(random), NEGATIVE_INFINITY, random);
            double upper = orInfinite(number(random), POSITIVE_INFINITY, random);
            int column = model.addColumn(name.get(), number(random), lower, upper);
            model.integer(column, random.nextInt(3) == 0);
            for (int row = 0; row < rows; row++) {
                model.addEntry(row, column, number(random));
            }
        }
        return model.build();
    }

    private static double orInfinite(double limit, double infinity, Random random) {
        return random.nextInt(3) == 0 ? infinity : limit;
    }

    private static double number(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> random.nextInt(-2, 3);
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(-25, 19));
        };
    }

    /** The model as a dense table, without its names. */
    private static double[][] numbers(Model model) {
        double[][] table = new double[1 + model.rowCount() + model.columnCount()][];
        table[0] = new double[] {model.sense().sign(), model.offset()};
        for (int row = 0; row < model.rowCount(); row++) {
            table[1 + row] = new double[] {model.rowLower(row) + 0.0, model.rowUpper(row) + 0.0};
        }
        for (int column = 0; column < model.columnCount(); column++) {
            double[] line = new double[4 + model.rowCount()];
            line[0] = model.cost(column) + 0.0;
            line[1] = model.columnLower(column) + 0.0;
            line[2] = model.columnUpper(column) + 0.0;
            line[3] = model.isInteger(column) ? 1 : 0;
            for (int entry = model.columnStart(column); entry < model.columnStart(column + 1); entry++) {
                line[4 + model.entryRow(entry)] = model.entryValue(entry);
            }
            table[1 + model.rowCount() + column] = line;
        }
        return table;
    }
}
