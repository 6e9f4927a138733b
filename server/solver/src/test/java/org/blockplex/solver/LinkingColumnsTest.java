package org.blockplex.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.RandomModels.Shape;
import org.blockplex.solver.format.DecFile;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.ModelBuilder;
import org.blockplex.solver.presolve.Presolve;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.solver.structure.Detector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkingColumnsTest {
    @Test
    void everyMethodAgreesOnBlocksWithBothBorders() {
        Seeds.each(600, seed -> {
            Random random = new Random(seed);
            Sample sample = RandomModels.of(
                    random,
                    new Shape(
                            random.nextInt(4), 2 + random.nextInt(6), 5, random.nextInt(4) > 0, 1 + random.nextInt(5)));
            Result plain = Solver.solve(sample.model(), Options.defaults().withMethod(Method.FULL));
            for (Method method : Method.values()) {
                Result result = Solver.solve(
                        sample.model(), Options.defaults().withMethod(method).withDecomposition(sample.blocks()));
                Proofs.check(sample.model(), result);
                assertEquals(plain.status(), result.status(), method::name);
                double optimum = plain.objective().orElse(0);
                assertEquals(optimum, result.objective().orElse(0), 1e-7 * (1 + Math.abs(optimum)));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void detectionFindsTheBordersInAnyOrder(boolean capped) {
        Model model = RandomModels.disguised(stores(80, capped), new Random(1), 0);
        Decomposition found = Detector.bestWithColumns(model, () -> {});
        assertEquals(
                List.of(80, 4, capped ? 2 : 1),
                List.of(found.blockCount(), found.linkingColumnCount(), found.linkingRowCount()));
        assertArrayEquals(
                found.rowBlocks(),
                Detector.detectWithColumns(model, () -> {}).best().rowBlocks());
    }

    @Test
    void whatWasReleasedStillMeansLinkingRowsAlone() {
        Model model = stores(12, false);
        assertEquals(
                0,
                Decomposition.of(model, Detector.detect(model).best().rowBlocks())
                        .linkingColumnCount());
        Decomposition tied = Detector.bestWithColumns(model, () -> {});
        assertThrows(IllegalArgumentException.class, () -> Decomposition.of(model, tied.rowBlocks()));
        assertEquals(Status.OPTIMAL, Solver.replay(model, tied, step -> true));
    }

    @Test
    void aLargeModelEndsOnBlockFactorsAndThePapersAreSmall() {
        Result auto = Solver.solve(stores(4000, true));
        assertEquals(Optional.of(HeldAs.BLOCK_FACTORS), auto.heldAs(), auto.strategy()::toString);
        assertTrue(auto.strategy().toString().contains("of 4 linking columns"), auto.strategy()::toString);

        Result paper = Solver.solve(stores(100, true), Options.defaults().withMethod(Method.PAPER));
        Storage storage = paper.storage().orElseThrow();
        assertEquals(6 * 6, storage.workingInverse());
        assertEquals(100 * 7 * 7, storage.blockInverses());
        assertTrue(paper.heldEntries() <= storage.paper() + 7 * 6, () -> paper.heldEntries() + " " + storage);
    }

    @Test
    void presolveTiesNoFurtherColumn() {
        Seeds.each(400, seed -> {
            Sample sample = RandomModels.of(new Random(seed), new Shape(2, 6, 4, true, 3));
            Program reduced = Presolve.run(Program.of(sample.model(), sample.blocks()), () -> {})
                    .reduced();
            long linking = IntStream.range(0, reduced.columns())
                    .filter(column -> reduced.blockOrLinking(column) < 0)
                    .count();
            assertTrue(linking <= sample.blocks().linkingColumnCount());
        });
    }

    @Test
    void aDecFileKeepsItsLinkingColumns() throws Exception {
        Model model = stores(12, true);
        Decomposition blocks = Detector.bestWithColumns(model, () -> {});
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        DecFile.write(model, blocks.rowBlocks(), text);
        DecFile.RowBlocks read = DecFile.read(text.toByteArray(), "stores.dec").rowBlocksWithLinkingColumns(model);
        assertArrayEquals(blocks.rowBlocks(), read.blocks());
        assertEquals(List.of(), read.notices());
        byte[] unlisted =
                text.toString(StandardCharsets.UTF_8).split("LINKINGVARS", 2)[0].getBytes(StandardCharsets.UTF_8);
        assertTrue(DecFile.read(unlisted, "stores.dec")
                .rowBlocksWithLinkingColumns(model)
                .notices()
                .get(0)
                .contains("size0"));
    }

    /** Four stores are sized under a budget, and then serve three towns each day; perhaps under one cap on all driving. */
    private static Model stores(int days, boolean capped) {
        Random random = new Random(days);
        ModelBuilder builder = Model.builder();
        int budget = builder.addRow("budget", NEGATIVE_INFINITY, 100);
        int driving = capped ? builder.addRow("driving", NEGATIVE_INFINITY, 150.0 * days) : -1;
        for (int store = 0; store < 4; store++) {
            builder.addEntry(
                    budget, builder.addColumn("size" + store, 2 + random.nextDouble(), 0, POSITIVE_INFINITY), 1);
        }
        for (int day = 0; day < days; day++) {
            int[] room = new int[4];
            for (int store = 0; store < 4; store++) {
                room[store] = builder.addRow("room" + store + "_" + day, NEGATIVE_INFINITY, 0);
                builder.addEntry(room[store], store, -1);
            }
            for (int town = 0; town < 3; town++) {
                int need = builder.addRow("need" + town + "_" + day, 10 + 30 * random.nextDouble(), POSITIVE_INFINITY);
                builder.addEntry(
                        need, builder.addColumn("short" + town + "_" + day, 40.0 / days, 0, POSITIVE_INFINITY), 1);
                for (int store = 0; store < 4; store++) {
                    int trip = builder.addColumn(
                            "trip" + store + town + "_" + day,
                            (1 + 5 * random.nextDouble()) / days,
                            0,
                            POSITIVE_INFINITY);
                    builder.addEntry(need, trip, 1).addEntry(room[store], trip, 1);
                    if (capped) {
                        builder.addEntry(driving, trip, 1 + 3 * random.nextDouble());
                    }
                }
            }
        }
        return builder.build();
    }
}
