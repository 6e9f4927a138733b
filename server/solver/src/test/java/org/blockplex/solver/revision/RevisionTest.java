package org.blockplex.solver.revision;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.blockplex.solver.Options;
import org.blockplex.solver.Result;
import org.blockplex.solver.Solver;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.ModelReader;
import org.blockplex.solver.format.ReadLimits;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.revision.Edit.Kind;
import org.blockplex.solver.revision.PlanDifference.Move;
import org.blockplex.solver.structure.Decomposition;
import org.junit.jupiter.api.Test;

class RevisionTest {
    private static final String FARMS = """
            Maximize
             profit: 3 wheat + 2 corn + 5 rice + 2 oats
            Subject To
             water: wheat + 2 corn + 2 rice + oats <= 10
             north: wheat + corn <= 4
             south: rice + oats <= 5
            End
            """;

    private static Model read(String text) throws FormatException {
        return ModelReader.read(text.getBytes(StandardCharsets.UTF_8), "farms.lp", ReadLimits.defaults())
                .model();
    }

    private static Decomposition blocks(Model farms) {
        return Decomposition.of(farms, new int[] {0, 1, 2}).named(List.of("N", "S"));
    }

    @Test
    void modelsDifferByNameNotByPosition() throws FormatException {
        Model later = read("""
                Maximize
                 profit: 6 rice + 3 wheat + 2 corn + beans
                Subject To
                 north: wheat + rice <= 4
                 water: wheat + 2 corn + 3 rice + beans <= 12
                 east: beans <= 1
                End
                """);
        assertEquals(
                List.of(
                        new Edit(Kind.ROW_ADDED, "east", "", NaN, NaN),
                        new Edit(Kind.ROW_REMOVED, "south", "", NaN, NaN),
                        new Edit(Kind.COLUMN_ADDED, "beans", "", NaN, NaN),
                        new Edit(Kind.COLUMN_REMOVED, "oats", "", NaN, NaN),
                        new Edit(Kind.ROW_UPPER, "water", "", 10, 12),
                        new Edit(Kind.COST, "rice", "", 5, 6),
                        new Edit(Kind.COEFFICIENT, "rice", "north", 0, 1),
                        new Edit(Kind.COEFFICIENT, "rice", "water", 2, 3),
                        new Edit(Kind.COEFFICIENT, "corn", "north", 1, 0)),
                new ModelDifference(read(FARMS), later, 0, 99).page());
        ModelDifference paged = new ModelDifference(read(FARMS), later, 4, 1);
        assertEquals(
                List.of(9L, 3L, "water"),
                List.of(
                        paged.total(),
                        paged.counts().get(Kind.COEFFICIENT),
                        paged.page().get(0).name()));
        assertEquals(0, new ModelDifference(later, later, 0, 99).total());
    }

    @Test
    void plansDifferInValuesPricesAndWhatBinds() throws FormatException {
        Model dry = read(FARMS);
        Model wet = read(FARMS.replace("<= 10", "<= 30"));
        PlanDifference moved = PlanDifference.between(
                new PlanDifference.Plan(dry, Solver.solve(dry)),
                new PlanDifference.Plan(wet, Solver.solve(wet)),
                blocks(wet));
        assertEquals(List.of(new Move("rice", 2, 2, 3, 5)), moved.values());
        assertEquals(List.of(new Move("", PlanDifference.REMOVED, 2, 15, 25)), moved.blocks());
        assertEquals(List.of("south"), moved.began().stream().map(Move::name).toList());
        assertEquals(List.of("water"), moved.ceased().stream().map(Move::name).toList());
        assertEquals(5, moved.prices().get(0).change());
    }

    @Test
    void newRowsJoinLinkOrFormABlock() throws FormatException {
        String earlier = FARMS.replace("End", " a: corn <= 9\n b: oats <= 9\nEnd");
        Decomposition blocks =
                Decomposition.of(read(earlier), new int[] {0, 1, 2, 1, 2}).named(List.of("N", "S"));
        Model later = read(earlier.replace("End", """
                 seed: wheat + spelt <= 3
                 market: wheat + rice <= 6
                 east: beans <= 1
                 shed: peas <= 1
                 both: beans + peas <= 1
                End"""));
        Decomposition carried = CarriedBlocks.of(read(earlier), blocks, later).orElseThrow();
        assertArrayEquals(new int[] {0, 1, 2, 1, 2, 1, 0, 3, 3, 3}, carried.rowBlocks());
        assertEquals(List.of("N", "S", "east"), carried.blockNames());
    }

    @Test
    void blocksThatAColumnNowTiesDoNotFit() throws FormatException {
        Model tied = read(FARMS.replace("rice + oats <= 5", "rice + oats + corn <= 5"));
        assertEquals(Optional.empty(), CarriedBlocks.of(read(FARMS), blocks(read(FARMS)), tied));
    }

    @Test
    void aCarriedBasisSolvesAModelThatGainedAndLostParts() throws FormatException {
        Model farms = read(FARMS);
        Vertex basis = Solver.solve(farms).basis().orElseThrow();
        Model grown = read(FARMS.replace("north:", "spare: wheat + hay <= 99\n north:"));
        Result warm = Solver.solve(
                grown,
                Options.defaults()
                        .withStart(CarriedBasis.of(farms, basis, grown).orElseThrow()));
        assertEquals(
                List.of(27.0, 0L),
                List.of(warm.objective().orElseThrow(), warm.statistics().pivots()));

        // Without wheat too few columns are basic, and without the row north too many.
        for (String text :
                List.of(FARMS.replace("3 wheat + ", "").replace("wheat + ", ""), FARMS.replaceFirst(" north.*", ""))) {
            Model cut = read(text);
            Options carried = Options.defaults()
                    .withStart(CarriedBasis.of(farms, basis, cut).orElseThrow());
            assertEquals(
                    Solver.solve(cut).objective(), Solver.solve(cut, carried).objective());
        }
    }
}
