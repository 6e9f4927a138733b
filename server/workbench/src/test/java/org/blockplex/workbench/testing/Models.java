package org.blockplex.workbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.format.Format;
import org.blockplex.solver.format.ModelWriter;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.model.Sense;
import org.blockplex.workbench.library.Source;

/** Model files for tests. */
public final class Models {
    /**
     * Two farms share water. By hand: a unit of water earns 3 in wheat, 2.5 in rice, 2 in oats and 1 in corn, so wheat
     * fills the north (4), and rice takes the 6 units left (3 of the south's 5 fields). Water's price is rice's 2.5.
     */
    public static final String FARM = """
            Maximize
             profit: 3 wheat + 2 corn + 5 rice + 2 oats
            Subject To
             water: wheat + 2 corn + 2 rice + oats <= 10
             north: wheat + corn <= 4
             south: rice + oats <= 5
            End
            """;

    public static final double FARM_OPTIMUM = 27;
    public static final String FARM_DEC = "NBLOCKS\n2\nBLOCK 1\nnorth\nBLOCK 2\nsouth\nMASTERCONSS\nwater\n";
    /** Each plant makes up to its hours, within a shared power; with {@link #PLANTS_DATA}, Riga makes 4 and Oslo 2, for 26. */
    public static final String PLANTS_MOD = """
            set PLANT;
            param hours {PLANT};
            param gain {PLANT};
            var make {PLANT} >= 0;
            maximize profit: sum {p in PLANT} gain[p] * make[p];
            s.t. power: sum {p in PLANT} make[p] <= 6;
            s.t. time {p in PLANT}: make[p] <= hours[p];
            solve;
            printf {p in PLANT} "<b>%s</b> makes %g\\n", p, make[p];
            table out {p in PLANT} OUT "CSV" "../made.csv": p, make[p];
            end;
            """;

    public static final String PLANTS_DATA = "data;\nparam : PLANT : hours gain := Riga 4 5  Oslo 4 3;\nend;\n";

    public static final String INFEASIBLE =
            "Minimize\n cost: x\nSubject To\n low: x + y >= 2\n high: x + y <= 1\nEnd\n";
    public static final String UNBOUNDED = "Maximize\n gain: x + y\nSubject To\n near: x - y <= 1\nEnd\n";

    /** Its fourth line names a row that does not exist. */
    public static final String BROKEN = "ROWS\n N cost\nCOLUMNS\n x missing 1\nENDATA\n";

    /** With fractions, 2.5 big lorries earn 7.5; in whole numbers, 2 earn 6. */
    public static final String LORRIES = "max: 3 big + 2 small;\nfuel: 2 big + 2 small <= 5;\nint big, small;\n";

    /** With fractions there are 3.5 vans. */
    public static final String VANS_MOD = """
            var vans integer >= 0;
            maximize load: 4 * vans;
            s.t. drivers: 2 * vans <= 7;
            solve;
            printf "%g vans\\n", vans;
            printf "%g\\n", vans > "vans.txt";
            end;
            """;

    private Models() {}

    /** max 10 + 3 v0 + 2 v1 with 2 v0 + 2 v1 ≤ 5, in whole numbers. */
    public static final String LORRIES_NL = """
            g3 1 1 0
             2 1 1 0 0
             0 0
             0 0
             0 0 0
             0 0 0 1
             0 2 0 0 0
             2 2
             0 0
             0 0 0 0 0
            C0
            n0
            O0 1
            n10
            r
            1 5
            b
            2 0
            2 0
            k1
            1
            J0 2
            0 2
            1 2
            G0 2
            0 3
            1 2
            """;

    public static Source source(String fileName, String text) {
        return Source.of(fileName, text.getBytes(UTF_8));
    }

    /** The farm after comments of random text, which take about this many megabytes when deflated. */
    public static String bulky(int megabytes, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        byte[] noise = new byte[100];
        for (int line = 0; line < megabytes * 10_000; line++) {
            random.nextBytes(noise);
            text.append("\\ ").append(Base64.getEncoder().encodeToString(noise)).append('\n');
        }
        return text + FARM;
    }

    /** Solved at once, with a result of about 15 bytes for each column even when deflated. */
    public static Model unconstrained(int columns) {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int column = 0; column < columns; column++) {
            model.addColumn("x" + column, 1 + random.nextDouble(), 0, 1 + random.nextDouble());
        }
        return model.build();
    }

    /** Products with a limit each and nothing in common: a large result that takes little solving. */
    public static String separable(int products) {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int product = 0; product < products; product++) {
            model.addEntry(
                    model.addRow("limit" + product, Double.NEGATIVE_INFINITY, 1 + random.nextInt(9)),
                    model.addColumn("make" + product, 1 + random.nextInt(9), 0, Double.POSITIVE_INFINITY),
                    1);
        }
        return mps(model.build());
    }

    /** Plants of three rows and four products each, which share two resources. */
    public static String plants(int count, long seed) {
        Random random = new Random(seed);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        int[] shared = {
            model.addRow("shared0", Double.NEGATIVE_INFINITY, 5.0 * count),
            model.addRow("shared1", Double.NEGATIVE_INFINITY, 6.0 * count)
        };
        for (int plant = 0; plant < count; plant++) {
            int[] rows = {shared[0], shared[1], 0, 0, 0};
            for (int i = 2; i < rows.length; i++) {
                rows[i] = model.addRow("p" + plant + "r" + i, Double.NEGATIVE_INFINITY, 5 + random.nextInt(10));
            }
            for (int product = 0; product < 4; product++) {
                int column = model.addColumn(
                        "p" + plant + "x" + product, 1 + random.nextDouble(), 0, Double.POSITIVE_INFINITY);
                for (int row : rows) {
                    model.addEntry(row, column, 0.5 + random.nextDouble());
                }
            }
        }
        return mps(model.build());
    }

    /** A model without structure, which keeps the method {@code full} busy for longer than any test waits. */
    public static String laborious() {
        Random random = new Random(1);
        int rows = 2000;
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int row = 0; row < rows; row++) {
            model.addRow("r" + row, Double.NEGATIVE_INFINITY, 10 + random.nextDouble());
        }
        for (int column = 0; column < 3 * rows; column++) {
            model.addColumn("x" + column, 1 + 0.1 * random.nextDouble(), 0, Double.POSITIVE_INFINITY);
            for (int entry = 0; entry < 8; entry++) {
                model.addEntry(random.nextInt(rows), column, (8 + random.nextInt(5)) / 8.0);
            }
        }
        return mps(model.build());
    }

    /** A market split: any choice is a plan, and no search proves the best one while a test waits. */
    public static String marketSplit() {
        Random random = new Random(1);
        ModelBuilder model = Model.builder();
        int shops = 60;
        for (int shop = 0; shop < shops; shop++) {
            model.integer(model.addColumn("take[" + shop + "]", 0, 0, 1), true);
        }
        for (int product = 0; product < 7; product++) {
            int[] sales = random.ints(shops, 1, 100).toArray();
            int half = IntStream.of(sales).sum() / 2;
            int row = model.addRow("half" + product, half, half);
            IntStream.range(0, shops).forEach(shop -> model.addEntry(row, shop, sales[shop]));
            model.addEntry(row, model.addColumn("short" + product, 1, 0, Double.POSITIVE_INFINITY), 1);
            model.addEntry(row, model.addColumn("over" + product, 1, 0, Double.POSITIVE_INFINITY), -1);
        }
        return mps(model.build());
    }

    private static String mps(Model model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ModelWriter.write(model, Format.MPS, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }
}
